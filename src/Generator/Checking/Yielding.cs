using DiscreteBeamforming.Generator.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>Decides which of the members that <see cref="PublicMember.Yields"/> marks are left out, because the name already means something in the user's type.</summary>
internal static class Yielding
{
    /// <summary>The members to leave out. The compilation is the user's own, without the generated files.</summary>
    public static IEnumerable<PublicMember> LeftOut(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) => PublicMembers.All.Where(member =>
        member.Yields
        && (Declares(type, member.Name)
            || Inherits(type, member.Name, compilation)
            || IsExtendedWith(type, member.Name, compilation)
            || UsesFromOutside(type, member.Name, compilation, cancellation)));

    /// <summary>Whether a symbol is a yielding member that the generator wrote, in this assembly or in another.</summary>
    public static bool IsGenerated(ISymbol symbol) => symbol.GetAttributes().Any(attribute =>
        attribute.AttributeClass?.Name == "GeneratedCodeAttribute" && attribute.ConstructorArguments.Any(argument => argument is { Kind: TypedConstantKind.Primitive, Value: PublicMembers.Tool }));

    /// <summary>The members of this name in the nearest base type that has any.</summary>
    public static IEnumerable<ISymbol> Inherited(INamedTypeSymbol type, string name, Compilation compilation)
    {
        for (INamedTypeSymbol? ancestor = type.BaseType; ancestor is not null; ancestor = ancestor.BaseType)
        {
            ISymbol[] members = [.. ancestor.GetMembers(name).Where(member => compilation.IsSymbolAccessibleWithin(member, type))];
            if (members.Length > 0)
            {
                return members;
            }
        }

        return [];
    }

    /// <summary>An overload counts too: a generated method beside it could take over its calls.</summary>
    private static bool Declares(INamedTypeSymbol type, string name) =>
        type.Name == name || type.TypeParameters.Any(parameter => parameter.Name == name) || !type.GetMembers(name).IsEmpty;

    /// <summary>What a base solver generated is hidden as usual, since it would answer for another array.</summary>
    private static bool Inherits(INamedTypeSymbol type, string name, Compilation compilation) => Inherited(type, name, compilation).Any(member => !IsGenerated(member));

    /// <summary>Whether a static extension member of C# 14, in scope where the type is declared, gives it the name.</summary>
    private static bool IsExtendedWith(INamedTypeSymbol type, string name, Compilation compilation) => type.DeclaringSyntaxReferences.Any(reference =>
        compilation.GetSemanticModel(reference.SyntaxTree)
            .LookupSymbols(reference.Span.Start, type, name, includeReducedExtensionMethods: true)
            .Any(symbol => symbol is { IsStatic: true, ContainingType.Name: "" } && !IsGenerated(symbol)));

    /// <summary>Whether the type's own code uses the bare name for something else, such as a member of a type around it or of a <c>using static</c>.</summary>
    private static bool UsesFromOutside(INamedTypeSymbol type, string name, Compilation compilation, CancellationToken cancellation) => (
        from reference in type.DeclaringSyntaxReferences
        from use in reference.GetSyntax(cancellation).DescendantNodes().OfType<SimpleNameSyntax>()
        where use.Identifier.ValueText == name && IsBare(use)
        from symbol in compilation.GetSemanticModel(use.SyntaxTree).LookupSymbols(use.SpanStart, name: name)
        select symbol).Any(symbol => !IsGenerated(symbol));

    private static bool IsBare(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name != name,
        QualifiedNameSyntax qualified => qualified.Right != name,
        _ => name.Parent is not MemberBindingExpressionSyntax,
    };
}

using DiscreteBeamforming.Generator.Emit;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>What a type needs to receive a solver, for the analyzer and the generator alike.</summary>
internal static class TargetRules
{
    /// <summary>The generated tables are collection expressions.</summary>
    public const LanguageVersion OldestLanguage = LanguageVersion.CSharp12;

    /// <summary>C# 14, which the oldest supported compiler has no name for.</summary>
    private const LanguageVersion StaticExtensions = (LanguageVersion)1400;

    /// <summary>An older compiler's preview has a higher number too.</summary>
    public static bool HasStaticExtensions(LanguageVersion language) => language >= StaticExtensions && Enum.IsDefined(typeof(LanguageVersion), StaticExtensions);

    /// <summary>One partial declaration is enough: the compiler itself reports any other that lacks the word.</summary>
    public static bool IsPartial(INamedTypeSymbol type, CancellationToken cancellation) => type.DeclaringSyntaxReferences.Any(reference =>
        reference.GetSyntax(cancellation) is not TypeDeclarationSyntax declaration || declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    /// <summary>The user's symbols that cannot stand beside a generated member. An overload with other parameters can.</summary>
    public static IEnumerable<(ISymbol Symbol, PublicMember Member)> Collisions(INamedTypeSymbol type) =>
        from symbol in type.GetMembers().Concat(type.TypeParameters).Append(type)
        where PublicMembers.ByName.Contains(symbol.Name) && !IsGenerated(symbol)
        from member in PublicMembers.ByName[symbol.Name]
        where !member.Yields && (symbol is not IMethodSymbol method || member.IsConstant || member.Signature == SignatureOf(method))
        select (symbol, member);

    /// <summary>The method in the form of <see cref="PublicMember.Signature"/>.</summary>
    public static string SignatureOf(IMethodSymbol method)
    {
        IEnumerable<string> parameters = method.Parameters.Select(parameter =>
            (parameter.RefKind == RefKind.None ? "" : "ref ") + parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));
        return $"{method.Name}{(method.IsGenericMethod ? "<>" : "")}({string.Join(", ", parameters)})";
    }

    private static bool IsGenerated(ISymbol symbol) =>
        symbol.Locations.All(location => location.SourceTree?.FilePath.EndsWith(TargetReader.HintSuffix, StringComparison.Ordinal) == true);
}

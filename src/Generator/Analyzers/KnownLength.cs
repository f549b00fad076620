using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>The length of a buffer, where the source leaves no doubt of it.</summary>
/// <param name="Length">The number of items.</param>
/// <param name="Origin">The expression that makes the buffer.</param>
/// <param name="Size">The expression to change for another length, or null where the items are listed.</param>
internal sealed record KnownLength(int Length, SyntaxNode Origin, SyntaxNode? Size)
{
    /// <summary>Ends the search in code that is being typed, where a local may be defined by itself.</summary>
    private const int MaxSteps = 16;

    public static KnownLength? Of(IOperation buffer) => Of(buffer, MaxSteps);

    private static KnownLength? Of(IOperation buffer, int steps) => buffer switch
    {
        _ when steps == 0 => null,
        IConversionOperation conversion when conversion.OperatorMethod is null || IsSpan(conversion.OperatorMethod.ContainingType) => Of(conversion.Operand, steps - 1),
        IConversionOperation => null,
        ILocalReferenceOperation local => OnlyValueOf(local) is { } value ? Of(value, steps - 1) : null,
        IArrayCreationOperation { Initializer: { } items } => new(items.ElementValues.Length, buffer.Syntax, null),
        IArrayCreationOperation { DimensionSizes.Length: 1 } array => Sized(buffer, array.DimensionSizes[0]),
        ICollectionExpressionOperation list when !list.Elements.OfType<ISpreadOperation>().Any() => new(list.Elements.Length, buffer.Syntax, null),
        IInvocationOperation call when IsSlicing(call.TargetMethod) => call.Arguments.LastOrDefault()?.Parameter?.Name switch
        {
            "array" => Of(call.Arguments[0].Value, steps - 1),
            "length" => Sized(buffer, call.Arguments.Last().Value),
            _ => null,
        },
        _ => OfStackAlloc(buffer),
    };

    /// <summary>Roslyn has no operation for stackalloc, so this reads the syntax.</summary>
    private static KnownLength? OfStackAlloc(IOperation buffer) => buffer.Syntax switch
    {
        ImplicitStackAllocArrayCreationExpressionSyntax { Initializer: var items } => new(items.Expressions.Count, buffer.Syntax, null),
        StackAllocArrayCreationExpressionSyntax { Initializer: { } items } => new(items.Expressions.Count, buffer.Syntax, null),
        StackAllocArrayCreationExpressionSyntax => buffer.ChildOperations.FirstOrDefault() is { } size ? Sized(buffer, size) : null,
        _ => null,
    };

    private static KnownLength? Sized(IOperation buffer, IOperation size) =>
        size.ConstantValue.Value is int length and >= 0 ? new(length, buffer.Syntax, size.Syntax) : null;

    /// <summary>What a local was declared with, if nothing can write it later.</summary>
    public static IOperation? OnlyValueOf(ILocalReferenceOperation use)
    {
        IOperation? value = null;
        foreach (IOperation operation in Guards.RootOf(use).Descendants())
        {
            if (operation is IVariableDeclaratorOperation declarator && SymbolEqualityComparer.Default.Equals(declarator.Symbol, use.Local))
            {
                value = declarator.GetVariableInitializer()?.Value;
            }
            else if (operation is ILocalReferenceOperation other && SymbolEqualityComparer.Default.Equals(other.Local, use.Local) && MayWrite(other))
            {
                return null;
            }
        }

        return use.Local.IsRef ? null : value;
    }

    private static bool MayWrite(ILocalReferenceOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment when assignment.Target == use => true,
        IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
        ITupleOperation or IAddressOfOperation or IInvalidOperation => true,
        _ => use.Syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) is RefExpressionSyntax or MakeRefExpressionSyntax,
    };

    private static bool IsSlicing(IMethodSymbol method) =>
        method.Name == "Slice" ? IsSpan(method.ContainingType) : method.Name == "AsSpan" && IsSystem(method.ContainingType, "MemoryExtensions");

    private static bool IsSpan(INamedTypeSymbol type) => IsSystem(type, "Span") || IsSystem(type, "ReadOnlySpan");

    private static bool IsSystem(INamedTypeSymbol type, string name) =>
        type.Name == name && type.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true };
}

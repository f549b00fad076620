using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Recognises code that tests a size before it calls, as code for several builds of a panel does. Such a call is never reported.</summary>
internal static class Guards
{
    /// <summary>Whether a branch at or before the call depends on a constant, on one of the solver's sizes or on an argument's length.</summary>
    public static bool MaySkip(IInvocationOperation call)
    {
        HashSet<ISymbol> locals = LocalsBehind(call);
        bool IsSize(IOperation operation) => operation switch
        {
            IInvocationOperation { TargetMethod.Name: "StateCount" } => true,
            IPropertyReferenceOperation { Property.Name: "Length" or "IsEmpty", Instance: ILocalReferenceOperation buffer } => locals.Contains(buffer.Local),
            IBinaryOperation or IFieldReferenceOperation or ILocalReferenceOperation => operation.ConstantValue.Value is bool,
            _ => false,
        };

        return RootOf(call).Descendants()
            .Select(ConditionOf)
            .Any(condition => condition is not null && condition.Syntax.Span.End <= call.Syntax.SpanStart && Decides(condition));

        bool Decides(IOperation condition) => condition.ConstantValue.HasValue || condition.DescendantsAndSelf().Any(IsSize);
    }

    public static IOperation RootOf(IOperation operation) => operation.Parent is { } parent ? RootOf(parent) : operation;

    /// <summary>The locals that a call names, and those that they were made from.</summary>
    private static HashSet<ISymbol> LocalsBehind(IInvocationOperation call)
    {
        static IEnumerable<ISymbol> LocalsIn(IOperation operation) => operation.Descendants().OfType<ILocalReferenceOperation>().Select(reference => reference.Local);

        // A local is declared after those that it is made from, so one pass backwards finds them all.
        var locals = new HashSet<ISymbol>(LocalsIn(call), SymbolEqualityComparer.Default);
        foreach (IVariableDeclaratorOperation declarator in RootOf(call).Descendants().OfType<IVariableDeclaratorOperation>().Reverse().Where(found => locals.Contains(found.Symbol)))
        {
            locals.UnionWith(LocalsIn(declarator));
        }

        return locals;
    }

    private static IOperation? ConditionOf(IOperation operation) => operation switch
    {
        IConditionalOperation branch => branch.Condition,
        ISwitchOperation branch => branch.Value,
        ISwitchExpressionOperation branch => branch.Value,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } branch => branch.LeftOperand,
        _ => null,
    };
}

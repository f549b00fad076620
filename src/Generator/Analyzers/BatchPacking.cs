using DiscreteBeamforming.Generator.Checking;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Finds a <c>Pack</c> of the very buffer that a batch has just filled, on a generated or a run-time solver. That call is legal, but packs one beam.</summary>
internal static class BatchPacking
{
    /// <summary>Ends the search in code that is being typed, where a local may be defined by itself.</summary>
    private const int MaxSteps = 16;

    public static Diagnostic? Check(IInvocationOperation call)
    {
        if (call.TargetMethod.Name != "Pack" || !HasPackBatch(call.TargetMethod.ContainingType) || Argument(call, "states") is not { } states || Whole(states) is not { } buffer)
        {
            return null;
        }

        IOperation[] operations = [.. Guards.RootOf(call).Descendants()];
        IOperation? lastWrite = operations.LastOrDefault(operation => operation.Syntax.Span.End <= call.Syntax.SpanStart && Writes(operation, buffer));
        if (lastWrite is not IInvocationOperation { TargetMethod.Name: "SolveBatch" or "SolveBatchParallel" } batch
            || HoldsOneBeam(batch)
            || operations.Any(operation => MovesOn(operation, buffer, batch) || PacksAPart(operation, buffer)))
        {
            return null;
        }

        return Diagnostic.Create(
            Rules.BatchPackedAsOne,
            states.Syntax.GetLocation(),
            $"'{buffer.Name}' holds the beams of a whole {batch.TargetMethod.Name}, but Pack packs only the first. Call PackBatch to pack them all, or pass a slice of N states.");
    }

    private static bool HasPackBatch(INamedTypeSymbol type) =>
        type is { Name: "Beamformer", ContainingNamespace: { Name: "DiscreteBeamforming", ContainingNamespace.IsGlobalNamespace: true } }
        || type.GetMembers("PackBatch").Any(Yielding.IsGenerated);

    private static IOperation? Argument(IInvocationOperation call, string name) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    /// <summary>The variable of which an expression is the whole, through conversions and through locals that are only another view of it.</summary>
    private static ISymbol? Whole(IOperation? value, int steps = MaxSteps) => value switch
    {
        _ when steps == 0 => null,
        IConversionOperation conversion => Whole(conversion.Operand, steps - 1),
        IInvocationOperation { TargetMethod.Name: "AsSpan" or "AsMemory", Arguments.Length: 1, Instance: null } view => Whole(view.Arguments[0].Value, steps - 1),
        IPropertyReferenceOperation { Property: { Name: "Span", ContainingType.Name: "Memory" or "ReadOnlyMemory" } } view => Whole(view.Instance, steps - 1),
        ILocalReferenceOperation local => Whole(KnownLength.OnlyValueOf(local), steps - 1) ?? local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } member and not IPropertyReferenceOperation { Property.IsIndexer: true } => member.Member,
        _ => null,
    };

    private static bool Is(IOperation? value, ISymbol buffer) => SymbolEqualityComparer.Default.Equals(Whole(value), buffer);

    private static bool Writes(IOperation operation, ISymbol buffer) => operation switch
    {
        IInvocationOperation { TargetMethod.Name: "Solve" or "TrySolve" or "Unpack" or "SolveBatch" or "SolveBatchParallel" } call => Is(Argument(call, "states"), buffer),
        IAssignmentOperation assignment => Is(assignment.Target, buffer),
        _ => false,
    };

    private static bool HoldsOneBeam(IInvocationOperation batch)
    {
        int? LengthOf(string name) => Argument(batch, name) is { } value ? KnownLength.Of(value)?.Length : null;
        int? n = batch.TargetMethod.ContainingType.GetMembers("N").OfType<IFieldSymbol>().FirstOrDefault()?.ConstantValue as int?;
        return LengthOf("beams") <= 1 || LengthOf("states") < 2 * n;
    }

    /// <summary>A loop that packs a beam and then drops it from the front of the span.</summary>
    private static bool MovesOn(IOperation operation, ISymbol buffer, IInvocationOperation batch) =>
        operation is IAssignmentOperation assignment && assignment.Syntax.SpanStart > batch.Syntax.SpanStart && Is(assignment.Target, buffer);

    /// <summary>Code that packs the later beams from slices knows what the first call does.</summary>
    private static bool PacksAPart(IOperation operation, ISymbol buffer) =>
        operation is IInvocationOperation { TargetMethod.Name: "Pack" } call
        && Argument(call, "states") is { } states
        && !Is(states, buffer)
        && states.Descendants().Any(part => Is(part, buffer));
}

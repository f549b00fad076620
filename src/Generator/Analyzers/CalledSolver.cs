using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Reading;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>What is known at a call about a solver of this or of another assembly.</summary>
/// <param name="N">Its generated constant.</param>
/// <param name="PackedBytes">Its generated constant.</param>
/// <param name="Layout">Null where the weights came from files of another project.</param>
internal sealed record CalledSolver(int N, int PackedBytes, ArrayLayout? Layout)
{
    /// <summary>Null for a wrong spec: its constants mean nothing, and it has its own diagnostic.</summary>
    public static CalledSolver? Read(INamedTypeSymbol type, OperationBlockAnalysisContext context)
    {
        if (SpecReader.Read(type, context.CancellationToken) is not { } spec
            || TargetRules.Collisions(type).Any(collision => collision.Symbol.Locations.Any(location => location.IsInSource))
            || Constant(type, "N") is not { } n
            || Constant(type, "PackedBytes") is not { } packedBytes)
        {
            return null;
        }

        if (!SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, context.Compilation.Assembly) && spec.Files.Any(file => file is not null))
        {
            return new(n, packedBytes, null);
        }

        SpecCheck check = SpecCheck.Of(spec, ProjectFiles.For(spec, context.Options, context.Compilation), context.CancellationToken);
        return check.Solver is { } solver ? new(n, packedBytes, solver.Plan.Layout) : null;
    }

    /// <summary>The number of states of an element or, where that is unknown, the most that any has.</summary>
    public int MostStates(int? element) => Layout?.Runs
        .Where(run => element is not (>= 0 and int known) || known >= N || (known >= run.First && known < run.First + run.Count))
        .Max(run => Layout.Alphabets[run.Alphabet].Weights.Length) ?? Limits.MaxStates;

    private static int? Constant(INamedTypeSymbol type, string name) => type.GetMembers(name).OfType<IFieldSymbol>().FirstOrDefault()?.ConstantValue as int?;
}

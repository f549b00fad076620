using System.Numerics;
using DiscreteBeamforming.Generator.Emit;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Generator.Reading;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator;

/// <summary>Generates a solver for each type with <c>[BeamformerSpec]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class BeamformerGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var specs = context.SyntaxProvider.ForAttributeWithMetadataName(
            SpecReader.SpecAttribute,
            static (node, _) => node is TypeDeclarationSyntax,
            static (found, cancellation) => (Target: TargetReader.Read((INamedTypeSymbol)found.TargetSymbol), Spec: SpecReader.Read((INamedTypeSymbol)found.TargetSymbol, cancellation)!));
        context.RegisterSourceOutput(specs, static (output, input) =>
        {
            var runs = new List<(int, Complex[])>();
            int next = 0;
            foreach (RangeSpec range in input.Spec.Ranges.OrderBy(range => range.First))
            {
                runs.Add((range.First!.Value - next, Weights(input.Spec.Alphabet)));
                runs.Add((range.Count ?? 1, Weights(range.Alphabet)));
                next = range.First.Value + (range.Count ?? 1);
            }

            runs.Add((input.Spec.N!.Value - next, Weights(input.Spec.Alphabet)));
            var plan = new SolverPlan(new ArrayLayout(runs.Where(run => run.Item1 > 0)), input.Spec.MaxStackBytes ?? Limits.DefaultMaxStackBytes);
            output.AddSource(input.Target.HintName, SolverFile.Write(input.Target, plan));
        });
    }

    private static Complex[] Weights(AlphabetSpec spec)
    {
        Complex[] weights = spec.PhasesDegrees?.Value is { } phases
            ? [.. phases.Select((phase, k) => Phasor.FromDegrees(phase, spec.Magnitudes?.Value?[k] ?? Phasor.MagnitudeFromDb(spec.MagnitudesDb?.Value?[k] ?? 0)))]
            : Phasor.Uniform(spec.Levels ?? (1 << spec.Bits!.Value));
        return spec.AllowOff ? [.. weights, Complex.Zero] : weights;
    }
}

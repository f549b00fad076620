using System.Numerics;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>Turns the alphabet properties of one attribute into weights, or into their first error.</summary>
/// <param name="spec">The properties.</param>
/// <param name="attribute">The attribute, numbered as in <see cref="Place"/>.</param>
/// <param name="hasGains">Whether the attribute has a GainsFile, which may be what FrequencyHz, Parameter and Columns are for.</param>
/// <param name="errors">Receives the error.</param>
internal sealed class AlphabetCheck(AlphabetSpec spec, int attribute, bool hasGains, List<Finding> errors)
{
    private const string Kinds = "Bits, Levels, PhasesDegrees or AlphabetFile";

    /// <summary>The alphabets with their off states, or null after an error.</summary>
    /// <param name="files">What AlphabetFile names.</param>
    /// <param name="elements">The number of elements that the attribute covers, where that is valid.</param>
    /// <param name="cancellation">Stops the reading of files.</param>
    public Calibration? Resolve(AlphabetFiles? files, int? elements, CancellationToken cancellation)
    {
        var request = new CalibrationRequest(spec.FrequencyHz, spec.Parameter, elements)
        {
            Columns = spec.Columns,
            HullOnly = spec.HullOnly,
            MayIgnoreFrequency = hasGains,
            MayIgnoreParameter = hasGains,
        };
        Calibration? declared = Fails(CheckCombination()) ? null
            : spec.AlphabetFile is not null ? new FileCheck(FileSource.Of(spec), attribute, files, cancellation).Read(request, errors)
            : Typed() is { } weights ? new([new(weights, [], null)], IsPerElement: false)
            : null;
        if (declared is null || !spec.AllowOff)
        {
            return declared;
        }

        return declared.Alphabets.Any(alphabet => Fails(AlphabetValidator.CheckOff(alphabet.Weights)))
            ? null
            : declared with { Alphabets = [.. declared.Alphabets.Select(alphabet => alphabet with { Weights = [.. alphabet.Weights, Complex.Zero] })] };
    }

    private Finding? CheckCombination()
    {
        string[] kinds = Named(("Bits", spec.Bits), ("Levels", spec.Levels), (AlphabetValidator.Phases, spec.PhasesDegrees), ("AlphabetFile", spec.AlphabetFile));
        string[] magnitudes = Named((AlphabetValidator.Magnitudes, spec.Magnitudes), (AlphabetValidator.MagnitudesDb, spec.MagnitudesDb));
        string[] selectors =
        [
            .. hasGains ? [] : Named(("FrequencyHz", spec.FrequencyHz), ("Parameter", spec.Parameter), ("Columns", spec.Columns)),
            .. Named(("HullOnly", spec.HullOnly ? true : null)),
        ];
        return kinds.Length switch
        {
            0 => new(Rules.NoAlphabet, $"No alphabet is declared. Set {Kinds}.", new(attribute)),
            > 1 => new(Rules.SeveralAlphabets, $"{kinds[0]} and {kinds[1]} each declare an alphabet. Keep one of them.", new(attribute, kinds[1])),
            _ when magnitudes.Length > 0 && spec.PhasesDegrees is null =>
                new(Rules.StrayProperty, $"{magnitudes[0]} goes with PhasesDegrees, not with {kinds[0]}. List the phases, or remove it.", new(attribute, magnitudes[0])),
            _ when selectors.Length > 0 && spec.AlphabetFile is null =>
                new(Rules.StrayProperty, $"{selectors[0]} goes with AlphabetFile, not with {kinds[0]}. Remove it.", new(attribute, selectors[0])),
            _ when magnitudes.Length > 1 =>
                new(Rules.BothMagnitudes, "Magnitudes and MagnitudesDb give the same thing in two units. Keep one of them.", new(attribute, magnitudes[1])),
            _ => null,
        };
    }

    private Complex[]? Typed()
    {
        if (spec.Bits is { } bits)
        {
            return Fails(AlphabetValidator.CheckBits(bits)) ? null : Phasor.Uniform(1 << bits);
        }

        if (spec.Levels is { } levels)
        {
            return Fails(AlphabetValidator.CheckLevels(levels)) ? null : Phasor.Uniform(levels);
        }

        IReadOnlyList<double> phases = Items(spec.PhasesDegrees)!;
        IReadOnlyList<double>? magnitudes = Items(spec.Magnitudes ?? spec.MagnitudesDb);
        bool decibels = spec.MagnitudesDb is not null;
        return Fails(AlphabetValidator.CheckPolar(phases, magnitudes, decibels)) ? null : AlphabetValidator.Polar(phases, magnitudes, decibels);
    }

    private bool Fails(AlphabetProblem? problem) => Fails(problem is null ? null : Finding.Of(problem, attribute));

    private bool Fails(Finding? finding)
    {
        if (finding is not null)
        {
            errors.Add(finding);
        }

        return finding is not null;
    }

    /// <summary>A list that is given as null is as wrong as an empty one.</summary>
    private static EquatableArray<double>? Items(Given<EquatableArray<double>?>? list) => list is null ? null : list.Value ?? new([]);

    private static string[] Named(params (string Name, object? Value)[] properties) =>
        [.. properties.Where(property => property.Value is not null).Select(property => property.Name)];
}

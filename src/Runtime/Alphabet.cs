using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>The weights that one element can take, by state. It is immutable.</summary>
public sealed partial class Alphabet
{
    internal Alphabet(Complex[] weights, string?[]? sources = null)
    {
        Shape = new AlphabetShape(weights);
        Sources = sources;
    }

    /// <summary>The number of states.</summary>
    public int Count => WeightArray.Length;

    /// <summary>The weight of each state.</summary>
    public ReadOnlySpan<Complex> Weights => WeightArray;

    internal Complex[] WeightArray => Shape.Weights;

    /// <summary>The hull is found once, here, so that a solver can check its limits before it does any work.</summary>
    internal AlphabetShape Shape { get; }

    /// <summary>The file or row of each state, where the alphabet was read from files.</summary>
    internal string?[]? Sources { get; }

    /// <summary>The hardware code of each state, where a file gave them. <see cref="Beamformer.Pack"/> writes these.</summary>
    internal FileCodes? Codes { get; init; }

    /// <summary>M-PSK: state k is exp(+j2πk/M).</summary>
    /// <param name="levels">M, from 2 to 256.</param>
    /// <returns>The alphabet.</returns>
    /// <exception cref="ArgumentException"><paramref name="levels"/> is out of range.</exception>
    public static Alphabet Uniform(int levels)
    {
        AlphabetValidator.CheckLevels(levels).ThrowIfAny(nameof(levels));
        return new(Phasor.Uniform(levels));
    }

    /// <summary>An alphabet of any complex weights.</summary>
    /// <param name="weights">The weight of each state.</param>
    /// <returns>The alphabet.</returns>
    /// <exception cref="ArgumentException">There are no weights or more than 256, one is not finite, or the largest is out of range.</exception>
    public static Alphabet FromWeights(ReadOnlySpan<Complex> weights)
    {
        Complex[] copy = weights.ToArray();
        AlphabetValidator.CheckWeights(copy).ThrowIfAny(nameof(weights));
        return new(copy);
    }

    /// <summary>An alphabet of phases and linear magnitudes.</summary>
    /// <param name="phasesDegrees">The phase of each state.</param>
    /// <param name="magnitudes">The magnitude of each state, or nothing for all 1.</param>
    /// <returns>The alphabet.</returns>
    /// <exception cref="ArgumentException">The lists make no valid alphabet. The message is that of the compile error.</exception>
    public static Alphabet FromPolar(ReadOnlySpan<double> phasesDegrees, ReadOnlySpan<double> magnitudes = default) =>
        FromPolar(phasesDegrees.ToArray(), magnitudes.IsEmpty ? null : magnitudes.ToArray(), decibels: false);

    /// <summary>An alphabet of phases and magnitudes in decibels.</summary>
    /// <param name="phasesDegrees">The phase of each state.</param>
    /// <param name="magnitudesDb">20·log10 of the magnitude of each state.</param>
    /// <returns>The alphabet.</returns>
    /// <exception cref="ArgumentException">The lists make no valid alphabet. The message is that of the compile error.</exception>
    public static Alphabet FromPolarDb(ReadOnlySpan<double> phasesDegrees, ReadOnlySpan<double> magnitudesDb) =>
        FromPolar(phasesDegrees.ToArray(), magnitudesDb.ToArray(), decibels: true);

    /// <summary>This alphabet with a last state of weight 0.</summary>
    /// <returns>The longer alphabet.</returns>
    /// <exception cref="ArgumentException">The alphabet has 256 states already, or no weight but 0.</exception>
    public Alphabet WithOff() => AlphabetValidator.CheckOff(WeightArray) is { } problem
        ? throw new ArgumentException(problem.Message)
        : new([.. WeightArray, Complex.Zero], Sources is null ? null : [.. Sources, null]) { Codes = Codes };

    private static Alphabet FromPolar(double[] phasesDegrees, double[]? magnitudes, bool decibels)
    {
        AlphabetProblem? problem = AlphabetValidator.CheckPolar(phasesDegrees, magnitudes, decibels);
        problem.ThrowIfAny(problem?.Property == AlphabetValidator.Phases ? nameof(phasesDegrees) : decibels ? "magnitudesDb" : nameof(magnitudes));
        return new(AlphabetValidator.Polar(phasesDegrees, magnitudes, decibels));
    }
}

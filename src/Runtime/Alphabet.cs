using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>The weights that one element can take, by state. It is immutable.</summary>
public sealed partial class Alphabet
{
    internal Alphabet(Complex[] weights, string?[]? sources = null)
    {
        WeightArray = weights;
        Sources = sources;
    }

    /// <summary>The number of states.</summary>
    public int Count => WeightArray.Length;

    /// <summary>The weight of each state.</summary>
    public ReadOnlySpan<Complex> Weights => WeightArray;

    internal Complex[] WeightArray { get; }

    /// <summary>The file or row of each state, where the alphabet was read from files.</summary>
    internal string?[]? Sources { get; }

    /// <summary>M-PSK: state k is exp(+j2πk/M).</summary>
    /// <param name="levels">M, from 2 to 256.</param>
    /// <returns>The alphabet.</returns>
    public static Alphabet Uniform(int levels) => new(Phasor.Uniform(levels));

    /// <summary>An alphabet of any complex weights.</summary>
    /// <param name="weights">The weight of each state.</param>
    /// <returns>The alphabet.</returns>
    public static Alphabet FromWeights(ReadOnlySpan<Complex> weights) => new(weights.ToArray());

    /// <summary>An alphabet of phases and linear magnitudes.</summary>
    /// <param name="phasesDegrees">The phase of each state.</param>
    /// <param name="magnitudes">The magnitude of each state, or nothing for all 1.</param>
    /// <returns>The alphabet.</returns>
    public static Alphabet FromPolar(ReadOnlySpan<double> phasesDegrees, ReadOnlySpan<double> magnitudes = default)
    {
        var weights = new Complex[phasesDegrees.Length];
        for (int k = 0; k < weights.Length; k++)
        {
            weights[k] = Phasor.FromDegrees(phasesDegrees[k], magnitudes.IsEmpty ? 1 : magnitudes[k]);
        }

        return new(weights);
    }

    /// <summary>An alphabet of phases and magnitudes in decibels.</summary>
    /// <param name="phasesDegrees">The phase of each state.</param>
    /// <param name="magnitudesDb">20·log10 of the magnitude of each state.</param>
    /// <returns>The alphabet.</returns>
    public static Alphabet FromPolarDb(ReadOnlySpan<double> phasesDegrees, ReadOnlySpan<double> magnitudesDb) =>
        FromPolar(phasesDegrees, Array.ConvertAll(magnitudesDb.ToArray(), Phasor.MagnitudeFromDb));

    /// <summary>This alphabet with a last state of weight 0.</summary>
    /// <returns>The longer alphabet.</returns>
    public Alphabet WithOff() => new([.. WeightArray, Complex.Zero], Sources is null ? null : [.. Sources, null]);
}

using System.Numerics;
using DiscreteBeamforming;

namespace Codebook.Solving;

[BeamformerSpec(N = 32, Bits = 1)]
internal sealed partial class OneBit;

[BeamformerSpec(N = 32, Bits = 2)]
internal sealed partial class TwoBits;

[BeamformerSpec(N = 32, Bits = 3)]
internal sealed partial class ThreeBits;

/// <summary>The alphabet that the options ask for, before the number of elements is known.</summary>
/// <param name="ForElements">Gives the alphabet of each of so many elements.</param>
/// <param name="AllowOff">Whether each gets an off state too.</param>
/// <param name="Levels">The number of phases, if they are uniform.</param>
internal sealed record AlphabetChoice(Func<int, Alphabet[]> ForElements, bool AllowOff, int? Levels);

/// <summary>The best beam of a channel, its states, and the beam that rounding reaches.</summary>
internal sealed record Solution(Beam Best, byte[] States, Beam Rounded);

/// <summary>Solves channels with a generated solver where one fits, and with the run-time solver otherwise.</summary>
internal sealed class RowSolver
{
    /// <summary>Below this, converting to floats loses the channel's digits, and at last leaves zeros.</summary>
    private const double SmallestSingle = 1e-36;

    private readonly Alphabet[] _alphabets;
    private readonly Solver<Complex> _solveDouble;
    private readonly Solver<ComplexF> _solveSingle;
    private readonly bool _single;

    public RowSolver(AlphabetChoice choice, int n, bool single)
    {
        _single = single;
        _alphabets = choice.AllowOff ? WithOff(choice.ForElements(n)) : choice.ForElements(n);
        string kind = "generated";
        switch (n, choice.AllowOff ? null : choice.Levels)
        {
            case (OneBit.N, 2):
                (_solveDouble, _solveSingle) = (OneBit.Solve, OneBit.Solve);
                break;
            case (TwoBits.N, 4):
                (_solveDouble, _solveSingle) = (TwoBits.Solve, TwoBits.Solve);
                break;
            case (ThreeBits.N, 8):
                (_solveDouble, _solveSingle) = (ThreeBits.Solve, ThreeBits.Solve);
                break;
            default:
                var beamformer = new Beamformer(_alphabets);
                (_solveDouble, _solveSingle) = (beamformer.Solve, beamformer.Solve);
                kind = "run-time";
                break;
        }

        Description = $"N = {n}, {kind} solver, {(single ? "single" : "double")} precision";
    }

    private delegate Beam Solver<T>(ReadOnlySpan<T> channel, Span<byte> states, T direct);

    public string Description { get; }

    /// <exception cref="ArgumentException">The channel is out of the solver's range.</exception>
    public Solution Solve(Complex[] channel, Complex direct)
    {
        if (_single && channel.Append(direct).Max(h => h.Magnitude) is > 0 and < SmallestSingle)
        {
            throw new ArgumentException("The channel is too small for single precision. Scale it up, or leave out --single.");
        }

        byte[] states = new byte[channel.Length];
        Beam best = _single
            ? _solveSingle(Array.ConvertAll(channel, h => (ComplexF)h), states, (ComplexF)direct)
            : _solveDouble(channel, states, direct);
        return double.IsFinite(best.Magnitude)
            ? new Solution(best, states, Rounding.NearestPhases(_alphabets, channel, direct))
            : throw new ArgumentException("The channel is too large for this precision. Scale it down.");
    }

    /// <summary>Elements that shared an alphabet still do.</summary>
    private static Alphabet[] WithOff(Alphabet[] alphabets)
    {
        Dictionary<Alphabet, Alphabet> extended = alphabets.Distinct().ToDictionary(alphabet => alphabet, alphabet => alphabet.WithOff());
        return Array.ConvertAll(alphabets, alphabet => extended[alphabet]);
    }
}

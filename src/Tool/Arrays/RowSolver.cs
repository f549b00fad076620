using System.Numerics;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>The best beam of a channel, the states of the solver that reach it, and the beam that rounding reaches.</summary>
internal sealed record Solution(Beam Best, byte[] States, Beam Rounded);

/// <summary>Solves the channels of a file, which may be the elements' or already the groups'.</summary>
internal sealed class RowSolver(Hardware hardware, bool single)
{
    /// <summary>Below this, converting to floats loses the channel's digits, and at last leaves zeros.</summary>
    private const double SmallestSingle = 1e-36;

    private readonly IBeamformer _solver = hardware.Solver;

    public string Description => $"{hardware.Description}, {(hardware.Elements is Beamformer ? "run-time" : "generated")} solver, {(single ? "single" : "double")} precision";

    /// <exception cref="ArgumentException">The channel is out of the solver's range.</exception>
    public Solution Solve(ReadOnlySpan<Complex> row, Complex direct)
    {
        Complex[] channel = (row.Length == _solver.N ? row : hardware.ForSolver(row, new Complex[_solver.N])).ToArray();
        if (single && channel.Append(direct).Max(h => h.Magnitude) is > 0 and < SmallestSingle)
        {
            throw new ArgumentException("The channel is too small for single precision. Scale it up, or leave out --single.");
        }

        byte[] states = new byte[channel.Length];
        Beam best = single
            ? _solver.Solve(Array.ConvertAll(channel, h => (ComplexF)h), states, (ComplexF)direct)
            : _solver.Solve(channel, states, direct);
        return double.IsFinite(best.Magnitude)
            ? new Solution(best, states, Rounding.NearestPhases(_solver, channel, direct))
            : throw new ArgumentException("The channel is too large for this precision. Scale it down.");
    }
}

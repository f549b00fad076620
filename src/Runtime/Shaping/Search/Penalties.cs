using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>What a walk pays for power above each limit. The limits that are often broken grow dearer than the rest, and all rise and fall together.</summary>
internal sealed class Penalties(OutputMatrix matrix, BestStates best)
{
    private const double FirstPrice = 0.2;
    private const double CommonGrowth = 1.04;
    private const double RelativeGrowth = 1.02;
    private const double LeastRelative = 0.1;

    private readonly double[] _relative = new double[matrix.Rows.Length];
    private double _common;
    private double _leeway;
    private bool _aimAtLimits;

    /// <param name="leeway">How far past a limit the walk may be without all prices rising, in that limit's swings.</param>
    /// <param name="aimAtLimits">False to aim only a little under the best excess so far, which evens out limits that cannot be met.</param>
    public void Reset(double leeway, bool aimAtLimits)
    {
        Array.Fill(_relative, 1);
        (_common, _leeway, _aimAtLimits) = (FirstPrice, leeway, aimAtLimits);
    }

    public void Score(MoveTable moves, ReadOnlySpan<Complex> sums)
    {
        for (int k = matrix.Beams; k < sums.Length; k++)
        {
            Row row = matrix.Rows[k];
            double level = Level(row);
            double allowed = row.Ceiling * row.Ceiling * best.Excess;
            double step = row.Swing * (row.Swing + (2 * Math.Sqrt(level)));

            // No move takes a limit with this much room to its level.
            if (sums[k].Size() + (2 * row.LargestSwing) >= Math.Sqrt(level))
            {
                // A move that lands on a limit is marked, and one that only equals a miss is not.
                moves.AddExcess(k, sums[k], level, _common * _relative[k] / (step + 1e-25), allowed + ((best.MeetsLimits ? 1e-6 : -1e-6) * step));
            }
        }
    }

    /// <summary>Follows a move.</summary>
    /// <param name="sums">The sums after it.</param>
    /// <param name="behind">Whether the goal is now so poorly served that the limits should give way, even if they are broken.</param>
    public void Adapt(ReadOnlySpan<Complex> sums, bool behind)
    {
        (double total, bool broken) = (0, false);
        for (int k = matrix.Beams; k < sums.Length; k++)
        {
            if (sums[k].Power() > Level(matrix.Rows[k]))
            {
                _relative[k] *= RelativeGrowth;
                broken |= sums[k].Size() > Math.Sqrt(Level(matrix.Rows[k])) + (_leeway * matrix.Rows[k].Swing);
            }

            total += _relative[k];
        }

        double scale = (sums.Length - matrix.Beams) / total;
        for (int k = matrix.Beams; k < sums.Length; k++)
        {
            _relative[k] = double.MaxNative(_relative[k] * scale, LeastRelative);
        }

        _common = Math.Clamp(broken && !behind ? _common * CommonGrowth : _common / CommonGrowth, 1e-5, 1e5);
    }

    private double Level(Row row) => row.Ceiling * row.Ceiling * (_aimAtLimits ? 1 : double.MaxNative(1, 0.8 * best.Excess));
}

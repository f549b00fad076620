using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>One exact solve of a mix of the rows, which is the step that every bound but the spectral one rests on.</summary>
/// <remarks>
/// Let y be the beams' sums, z the limits' and ε their ceilings. For any coefficients x, and any states within the limits,
/// <code>|Σ x·y| ≤ |Σ x·y + Σ x·z| + Σ |x|·ε.</code>
/// The first term on the right is the beam of one channel, so one solve gives its largest value over all states. The same holds with the
/// real part in place of the magnitude. A solve gives that too: for a real D, Re s ≤ |D + s| − D, and a large D makes the two sides meet.
/// The solver's errors, the mixing's, and those of the sums by which a user judges the states are all shares of Σ |x|·reach, plus D, and
/// <see cref="OutputMatrix.Tolerance"/> of that is added.
/// </remarks>
internal sealed class MixedSolver(OutputMatrix matrix, Meter meter)
{
    /// <summary>D over the array's reach. This loses 4e-6 of that reach to the curve of the circle, and 1e-6 to the tolerance.</summary>
    private const double FarAway = 1 << 17;

    private readonly Complex[] _channel = matrix.NewChannel();
    private Complex _sum = Complex.One;

    public OutputMatrix Matrix => matrix;

    public Meter Meter => meter;

    /// <summary>The states of the last solve.</summary>
    public byte[] States { get; } = new byte[matrix.Elements.N];

    /// <summary>The unit factor that turns the last solve's sum to the direction in which it was measured.</summary>
    public Complex Turn => _sum.Unturn();

    public long Solves { get; private set; }

    /// <summary>A value that Σ x·y cannot exceed for states within the limits.</summary>
    /// <param name="mix">The coefficients x of the first rows. The others are zero.</param>
    /// <param name="anyPhase">True to bound the magnitude, and false to bound the real part.</param>
    public double Solve(ReadOnlySpan<Complex> mix, bool anyPhase)
    {
        meter.Step();
        Solves++;
        (double reach, double arrayReach, double allowed) = (0, 0, 0);
        for (int k = 0; k < mix.Length; k++)
        {
            (double size, Row row) = (mix[k].Size(), matrix.Rows[k]);
            reach += size * row.Reach;
            arrayReach += size * row.ArrayReach;
            allowed += size * row.Ceiling;
        }

        // A descent that runs away or dies out leaves the range in which these sums can be trusted.
        if (reach is not (> 1e-100 and < 1e100))
        {
            return double.PositiveInfinity;
        }

        Complex direct = matrix.Mix(mix, _channel);
        ReadOnlySpan<Complex> channel = _channel.AsSpan(0, States.Length);
        IBeamformer solver = matrix.Elements.Solver;
        if (anyPhase)
        {
            _sum = solver.Solve(channel, States, direct).Sum;
            return _sum.Size() + allowed + (matrix.Tolerance * reach);
        }

        double far = FarAway * arrayReach;
        _sum = Complex.One;
        return solver.Solve(channel, States, far).Sum.Size() - far + direct.Real + allowed + (matrix.Tolerance * (reach + far));
    }

    /// <summary>A value that the amplitude of one beam cannot exceed, whatever the limits.</summary>
    public double SolveAlone(Row beam)
    {
        meter.Step();
        Beam best = matrix.Elements.Solver.Solve(beam.Channel.AsSpan(0, States.Length), States, beam.Direct);
        return best.Magnitude + (matrix.Tolerance * beam.Reach);
    }
}

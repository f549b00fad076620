using System.Numerics;

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>Solves a run of a codebook's beams, in buffers that it uses again for the next run.</summary>
internal sealed class BeamBlock(CodebookPlan plan, int capacity)
{
    private readonly IBeamformer _solver = plan.Hardware.Solver;
    private readonly byte[] _states = new byte[capacity * plan.Hardware.Solver.N];
    private readonly double[] _figures = new double[capacity * plan.Figures.Length];
    private readonly Complex[] _channel = new Complex[plan.Single ? 0 : plan.Hardware.N];
    private readonly ComplexF[] _channelSingle = new ComplexF[plan.Single ? plan.Hardware.N : 0];
    private readonly Complex[] _combined = new Complex[plan.Single ? 0 : plan.Hardware.Groups?.N ?? 0];
    private readonly ComplexF[] _combinedSingle = new ComplexF[plan.Single ? plan.Hardware.Groups?.N ?? 0 : 0];

    /// <summary>The index of the first beam in the codebook.</summary>
    public long First { get; private set; }

    public int Count { get; private set; }

    public Span<byte> States(int beam) => _states.AsSpan(beam * _solver.N, _solver.N);

    public Span<double> Figures(int beam) => _figures.AsSpan(beam * plan.Figures.Length, plan.Figures.Length);

    public double GainDb(int beam) => Figures(beam)[3];

    public bool MeetsNulls(int beam) => plan.Nulls is null || Figures(beam)[^1] == 1;

    /// <summary>Solves the beams from <paramref name="first"/> on, as many as fit and as there are.</summary>
    public BeamBlock Solve(long first)
    {
        (First, Count) = (first, (int)Math.Min(capacity, plan.Directions.Count - first));
        for (int beam = 0; beam < Count; beam++)
        {
            Span<double> figures = Figures(beam);
            (figures[0], figures[1]) = plan.Directions[first + beam];
            Vector3D direction = plan.Directions.Toward((figures[0], figures[1]));
            Beam best = plan.Single ? SolveSingle(direction, States(beam)) : SolveDouble(direction, States(beam), figures[4..]);
            (figures[2], figures[3]) = (best.Magnitude, best.PowerDb);
        }

        return this;
    }

    private Beam SolveSingle(Vector3D direction, Span<byte> states)
    {
        plan.Scene.Steer(direction, _channelSingle);
        return _solver.Solve(plan.Hardware.ForSolver(_channelSingle, _combinedSingle), states);
    }

    private Beam SolveDouble(Vector3D direction, Span<byte> states, Span<double> nullFigures)
    {
        plan.Scene.Steer(direction, _channel);
        ReadOnlySpan<Complex> channel = plan.Hardware.ForSolver(_channel, _combined);
        Beam free = _solver.Solve(channel, states);
        if (plan.Nulls is not Nulls nulls)
        {
            return free;
        }

        var shaper = new BeamShaper(_solver);
        shaper.Effort = nulls.Effort ?? shaper.Effort;
        shaper.AddBeam(channel);

        // Groups may cancel altogether in some direction, and a limit must be finite.
        double limitDb = Math.Max(free.PowerDb, -1000) - nulls.DepthDb;
        foreach (Complex[] quiet in plan.NullChannels)
        {
            shaper.AddLimit(quiet, limitDb);
        }

        ShapedBeam shaped = shaper.MaximizeTotal(states);
        (nullFigures[0], nullFigures[1], nullFigures[2]) = (shaped.BoundDb, limitDb + shaped.ExcessDb, shaped.MeetsLimits ? 1 : 0);
        return _solver.Evaluate(channel, states);
    }
}

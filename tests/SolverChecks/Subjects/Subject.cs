using System.Numerics;

namespace DiscreteBeamforming.Checks;

internal delegate Beam Solve<TItem, TDirect>(ReadOnlySpan<TItem> channel, Span<byte> states, TDirect direct);

internal delegate Beam SolveOn<TItem, TDirect>(ReadOnlySpan<TItem> channel, Span<byte> states, Span<byte> workspace, TDirect direct);

internal delegate bool TrySolve<TItem, TDirect>(ReadOnlySpan<TItem> channel, Span<byte> states, out Beam beam, TDirect direct);

internal delegate Beam Evaluate<TItem, TDirect>(ReadOnlySpan<TItem> channel, ReadOnlySpan<byte> states, TDirect direct);

internal delegate void SolveBatch<TItem, TDirect>(ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs);

internal delegate void SolveParallel<TItem, TDirect>(ReadOnlyMemory<TItem> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<TDirect> directs, CancellationToken token);

/// <summary>A solver's members for one kind of input, most of which <see cref="IBeamformer"/> does not have.</summary>
internal sealed record Members<TItem, TDirect>(
    Solve<TItem, TDirect> Solve,
    SolveOn<TItem, TDirect> SolveOn,
    TrySolve<TItem, TDirect> TrySolve,
    Evaluate<TItem, TDirect> Evaluate,
    SolveBatch<TItem, TDirect> SolveBatch,
    SolveParallel<TItem, TDirect> SolveParallel);

/// <summary>The generated members for one kind of input.</summary>
internal interface IGenerated<TItem, TDirect>
{
    static abstract Beam Solve(ReadOnlySpan<TItem> channel, Span<byte> states, TDirect direct);

    static abstract Beam Solve(ReadOnlySpan<TItem> channel, Span<byte> states, Span<byte> workspace, TDirect direct);

    static abstract bool TrySolve(ReadOnlySpan<TItem> channel, Span<byte> states, out Beam beam, TDirect direct);

    static abstract Beam Evaluate(ReadOnlySpan<TItem> channel, ReadOnlySpan<byte> states, TDirect direct);

    static abstract void SolveBatch(ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs);

    static abstract void SolveBatchParallel(ReadOnlyMemory<TItem> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<TDirect> directs, CancellationToken token);
}

internal interface IGenerated : IGenerated<Complex, Complex>, IGenerated<ComplexF, ComplexF>, IGenerated<short, ComplexF>
{
    static abstract IBeamformer AsBeamformer();
}

/// <summary>A generated or a run-time solver, beside the alphabets that it should have. One suite thus runs through both.</summary>
internal sealed record Subject(
    string Name,
    Complex[][] Alphabets,
    int StackBytes,
    int WorkspaceBytes,
    IBeamformer Solver,
    Members<Complex, Complex> Double,
    Members<ComplexF, ComplexF> Single,
    Members<short, ComplexF> Iq)
{
    public int N => Alphabets.Length;

    /// <summary>What multiplies each element's weights, or null for nothing.</summary>
    public Complex[]? Gains { get; init; }

    public static Subject Generated<T>(int stackBytes, int workspaceBytes, Complex[][] alphabets)
        where T : IGenerated => new(
        typeof(T).Name, alphabets, stackBytes, workspaceBytes, T.AsBeamformer(), MembersOf<T, Complex, Complex>(), MembersOf<T, ComplexF, ComplexF>(), MembersOf<T, short, ComplexF>());

    public static Subject AtRunTime(string name, Complex[][] alphabets, Complex[]? gains = null)
    {
        Dictionary<Complex[], Alphabet> built = alphabets.Distinct().ToDictionary(weights => weights, weights => Alphabet.FromWeights(weights));
        Beamformer s = built.Count == 1 ? new(alphabets.Length, built[alphabets[0]]) : new(Array.ConvertAll(alphabets, weights => built[weights]));
        s = gains is null ? s : s.WithGains(gains);
        return new(
            name + " at run time",
            alphabets,
            s.StackBytes,
            s.WorkspaceBytes,
            s,
            new(s.Solve, s.Solve, s.TrySolve, s.Evaluate, s.SolveBatch, s.SolveBatchParallel),
            new(s.Solve, s.Solve, s.TrySolve, s.Evaluate, s.SolveBatch, s.SolveBatchParallel),
            new(s.Solve, s.Solve, s.TrySolve, s.Evaluate, s.SolveBatch, s.SolveBatchParallel))
        {
            Gains = gains,
        };
    }

    /// <summary>The run-time solver of the same array.</summary>
    public Subject AtRunTime() => AtRunTime(Name, Alphabets, Gains);

    /// <summary>This solver and the run-time one.</summary>
    public Subject[] Twins() => [this, AtRunTime()];

    public Complex Gain(int element) => Gains is null ? Complex.One : Gains[element];

    /// <summary>R = Σ |h|·max|w|.</summary>
    public double Reach(Complex[] channel)
    {
        double reach = 0, peak = 0;
        for (int n = 0; n < channel.Length; n++)
        {
            peak = n > 0 && Alphabets[n] == Alphabets[n - 1] ? peak : Outline.Of(Alphabets[n]).Peak;
            reach += (channel[n] * Gain(n)).Magnitude * peak;
        }

        return reach;
    }

    private static Members<TItem, TDirect> MembersOf<T, TItem, TDirect>()
        where T : IGenerated<TItem, TDirect> => new(T.Solve, T.Solve, T.TrySolve, T.Evaluate, T.SolveBatch, T.SolveBatchParallel);
}

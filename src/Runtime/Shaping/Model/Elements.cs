using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Shaping;

/// <summary>The weights of every state of an array, those inside the hulls included, and a disc around each element's.</summary>
internal sealed class Elements
{
    /// <summary>Past this many weights, each is asked of the solver when it is needed.</summary>
    private const int MaxTable = 1 << 22;

    private readonly int[] _first;
    private readonly Complex[]? _table;

    public Elements(IBeamformer solver)
    {
        Solver = solver;
        N = solver.N;
        _first = new int[N + 1];
        for (int n = 0; n < N; n++)
        {
            _first[n + 1] = _first[n] + solver.StateCount(n);
            MostStates = Math.Max(MostStates, StateCount(n));
        }

        _table = _first[N] <= MaxTable ? new Complex[_first[N]] : null;
        (Peaks, Centres, Radii) = (new double[N], new Complex[N], new double[N]);
        var spare = new Complex[MostStates];
        for (int n = 0; n < N; n++)
        {
            Span<Complex> weights = _table is null ? spare.AsSpan(0, StateCount(n)) : _table.AsSpan(_first[n], StateCount(n));
            Complex mean = Complex.Zero;
            for (int state = 0; state < weights.Length; state++)
            {
                mean += weights[state] = solver.Weight(n, state);
            }

            mean /= weights.Length;
            Peaks[n] = Farthest(weights, Complex.Zero);
            double around = Farthest(weights, mean);
            (Centres[n], Radii[n]) = around < Peaks[n] ? (mean, around) : (Complex.Zero, Peaks[n]);
        }
    }

    public IBeamformer Solver { get; }

    public int N { get; }

    public int MostStates { get; }

    /// <summary>The largest magnitude among each element's weights.</summary>
    public double[] Peaks { get; }

    /// <summary>The centre of a disc that holds each element's weights.</summary>
    public Complex[] Centres { get; }

    /// <summary>The radius of that disc. It is zero for an element that has nothing to choose.</summary>
    public double[] Radii { get; }

    public int StateCount(int element) => _first[element + 1] - _first[element];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex Weight(int element, int state) => _table is null ? Solver.Weight(element, state) : _table[_first[element] + state];

    public void Weights(ReadOnlySpan<byte> states, Span<Complex> weights)
    {
        for (int n = 0; n < states.Length; n++)
        {
            weights[n] = Weight(n, states[n]);
        }
    }

    private static double Farthest(ReadOnlySpan<Complex> weights, Complex from)
    {
        double most = 0;
        foreach (Complex weight in weights)
        {
            most = double.MaxNative(most, (weight - from).Power());
        }

        if (most is > 1e-280 and < 1e280)
        {
            return Math.Sqrt(most);
        }

        most = 0;
        foreach (Complex weight in weights)
        {
            most = Math.Max(most, (weight - from).Magnitude);
        }

        return most;
    }
}

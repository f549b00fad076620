using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>The steps for regular hulls, whose sum has M-fold symmetry: one edge per element, and one sector to walk. Not for direct use.</summary>
/// <typeparam name="TSpec">The array.</typeparam>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct SectorWalk<TSpec, T>
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    private readonly TSpec _spec;
    private readonly Problem<T> _problem;
    private readonly ScratchLayout _layout;

    // The true sum is _direct + _gain·Σ ω^k·_turn·_channel[n] / scale. The walk sees the direct path at _seenDirect·ω.
    private T* _channel;
    private Complex _direct;
    private Complex _gain;
    private Complex _turn;
    private double _seenDirect;
    private bool _isInRange;
    private Vertex _best;

    /// <summary>Starts a walk.</summary>
    /// <param name="spec">The array.</param>
    /// <param name="problem">The call.</param>
    [MethodImpl(Compile.Inline)]
    public SectorWalk(TSpec spec, Problem<T> problem)
    {
        _spec = spec;
        _problem = problem;
        _layout = Problem<T>.Layout(spec);
        _channel = (T*)problem.Channel;
        _direct = problem.Direct;
        _gain = spec.Peak;
        _turn = problem.Scale;
    }

    private readonly int* Positions => (int*)_problem.Scratch;

    private readonly byte* Slots => _problem.Scratch + _layout.Slots;

    private readonly byte* Work => _problem.Scratch + _layout.Work;

    /// <summary>Makes M-PSK of hulls c + r·ω^k: c·h joins the direct path, and r the channel.</summary>
    [MethodImpl(Compile.Inline)]
    public void ReduceHulls()
    {
        ReadOnlySpan<double> centres = _spec.Centres, radii = _spec.Radii;
        double unit = _spec.Peak;
        if (radii.Length > 2)
        {
            var reduced = (T*)(_problem.Scratch + _layout.Channel);
            _direct += RegularHulls.Reduce(_spec, _channel, _problem.Scale, reduced).ToComplex() * unit * (1 / _problem.Scale);
            _channel = reduced;
            _turn = 1;
            return;
        }

        if (!centres.IsEmpty)
        {
            _direct += RegularHulls.Sum(_channel, _spec.N, _problem.Scale).ToComplex() * new Complex(centres[0] * unit, centres[1] * unit) * (1 / _problem.Scale);
        }

        if (!radii.IsEmpty)
        {
            _gain = new Complex(radii[0] * unit, radii[1] * unit);
        }
    }

    /// <summary>The optimum lies within half a sector of the direct path, so this turns the plane until that is the sector walked.</summary>
    [MethodImpl(Compile.Inline)]
    public void TurnToDirectPath()
    {
        if (_direct == Complex.Zero)
        {
            return;
        }

        double size = Scaling.Size(_direct), inverseGain = 1 / Scaling.Size(_gain);
        Complex heading = _direct / size;
        Complex turn = Complex.Conjugate(heading) * ((_spec.Chord + 1) * _gain * inverseGain);
        _seenDirect = double.MinNative(size * _problem.Scale * Norm(heading) * inverseGain, Scaling.StrongestDirect);
        _gain *= Complex.Conjugate(turn) * (1 / Norm(turn));
        _turn = turn * _turn.Real;
    }

    /// <summary>Turns each channel back into the first sector, where it is its element's edge.</summary>
    [MethodImpl(Compile.Inline)]
    public void FoldIntoSector()
    {
        int count = Math.Max(_spec.N, Vector<float>.Count);
        _isInRange = Scaling.IsInRange(SectorFold.Fold(_spec, _channel, count, _turn != Complex.One, _turn, Positions, (T*)(_problem.Scratch + _layout.Edges), (T*)Slots));
    }

    /// <summary>Orders the folded edges by counting, for each, those with a smaller angle.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly void RankEdges() => SectorEdges.Rank<T>(Positions, _spec.N, (int*)Work, (int*)Work + ScratchLayout.Padded(_spec.N));

    /// <summary>Takes the edges in the order of their ranks, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepRanks()
    {
        int rows = Ranks.Place((int*)Work + ScratchLayout.Padded(_spec.N), _spec.N, (T*)(_problem.Scratch + _layout.Edges), (T*)Slots);
        _best = Sweep.Best((T*)Slots, rows, Start(), _spec.InverseChord);
    }

    /// <summary>Turns each channel back into the first sector, and adds it to the bucket of its angle.</summary>
    [MethodImpl(Compile.Inline)]
    public void FoldIntoBuckets() => _isInRange = SectorEdges.FillBuckets(_spec, _channel, _turn, _problem.Scratch);

    /// <summary>Takes the buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepBuckets()
    {
        int bits = Problem<T>.BucketBits(_spec);
        _best = Sweep.Best((double*)Slots, Buckets.Rows(bits), Start(), _spec.InverseChord);
        _best.Threshold <<= Angles.SectorBits - bits;
    }

    /// <summary>Walks edge by edge through the buckets that could hide a farther vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void RefineBuckets()
    {
        if (!IsSound(Sum()))
        {
            return;
        }

        int bits = Problem<T>.BucketBits(_spec);
        double width = (Angles.Unevenness * 2 * Math.PI / (_spec.Levels << bits)) + Refinement.KeyError;
        int keyBits = Angles.SectorBits - BitOperations.Log2((uint)_spec.Levels);
        Vertex best = _best;
        if (Refinement.Improve(new SectorEdges.Source<TSpec, T>(_spec, _channel, _turn, Positions), ref best, (double*)Slots, bits, width, keyBits, _spec.N, Work))
        {
            _best = best with { Threshold = best.Threshold >> (32 - Angles.SectorBits) };
        }
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly bool TryWriteStates(out Complex sum)
    {
        sum = Sum();
        if (!IsSound(sum))
        {
            return false;
        }

        Decode.Sectors(Positions, _spec.N, _spec.Levels, _best.Threshold, _problem.States);
        if (!_spec.RenumberedRuns.IsEmpty)
        {
            RegularHulls.Renumber(_spec, _problem.States);
        }

        return true;
    }

    [MethodImpl(Compile.Inline)]
    private static double Norm(Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);

    /// <summary>A vertex is d + Σ z + (ω − 1)·P. Divided by ω − 1, it is P plus a constant, of which this is the direct path's part.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly Complex Start() => (_spec.InverseChord + 1) * _seenDirect;

    [MethodImpl(Compile.Inline)]
    private readonly Complex Sum() => _direct + ((_best.Total.ToComplex() + (_spec.Chord * _best.Taken.ToComplex())) * _gain * (1 / _problem.Scale));

    /// <summary>NaN or infinity anywhere in the input reaches the sum, so no pass looks for them.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly bool IsSound(Complex sum) => (_isInRange && double.IsFinite(sum.Real + sum.Imaginary)) || _problem.IsChecked;
}

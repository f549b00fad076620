using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

// The steps for regular hulls, whose sum has M-fold symmetry: one edge per element, and one sector to walk.
public unsafe ref partial struct Walk<TSpec, T>
{
    // The true sum is _direct + _gain·Σ ω^k·_turn·_channel[n] / _scale. The walk sees the direct path at _seenDirect·ω.
    private Vector128<double> _gain;
    private Vector128<double> _turn;
    private double _seenDirect;
    private bool _isTurned;

    /// <summary>The bits of a position below its sector.</summary>
    private int _sectorBits;

    /// <summary>Makes M-PSK of hulls c + r·ω^k: c·h joins the direct path, and r the channel.</summary>
    [MethodImpl(Inlining.Always)]
    public void ReduceHulls()
    {
        ReadOnlySpan<double> centres = _spec.Centres, radii = _spec.Radii;
        if (radii.Length > 2)
        {
            var reduced = (T*)(_scratch + _layout.Channel);
            _direct += RegularHulls.Reduce(_spec, _channel, _scale, reduced) * (_spec.Peak / _scale);
            _channel = reduced;
            _turn = Vector128.CreateScalar(1.0);
            return;
        }

        if (!centres.IsEmpty)
        {
            _direct += RegularHulls.Sum(_spec, _channel, _scale).Times(Vector128.Create(centres) * (_spec.Peak / _scale));
        }

        if (!radii.IsEmpty)
        {
            _gain = Vector128.Create(radii) * _spec.Peak;
        }
    }

    /// <summary>The optimum lies within half a sector of the direct path, so this turns the plane until that is the sector walked.</summary>
    [MethodImpl(Inlining.Always)]
    public void TurnToDirectPath()
    {
        Vector128<double> size = _direct.PowerOfTwo();
        if (size[0] == 0)
        {
            return;
        }

        // The turn is conj(direct)·ω·gain, brought near 1. Everything waits for it, so it takes no division; the quarter keeps the product finite.
        bool isReal = _spec.Radii.Length != 2;
        double unit = 0.25 / (isReal ? _spec.Peak : _gain.Size());
        Vector128<double> omega = ComplexRegister.Of(_spec.Chord) + Vector128.CreateScalar(1.0);
        Vector128<double> twiceInverse = (Vector128.Create(double.PositiveInfinity).AsInt64() - size.AsInt64()).AsDouble();
        Vector128<double> turn = _direct.Conjugate().Times(isReal ? omega * 0.25 : omega.Times(_gain * unit)) * twiceInverse;
        _seenDirect = double.MinNative(size[0] * _scale * (_direct * twiceInverse).Norm() * (unit / 2), ChannelRange.StrongestDirect);
        Vector128<double> back = turn.Conjugate() / turn.Norm();
        _gain = isReal ? back * _spec.Peak : _gain.Times(back);
        _turn = _isRescaled ? turn * _turn[0] : turn;
        _isTurned = true;
    }

    /// <summary>Turns each channel back into the first sector, where it is its element's edge.</summary>
    [MethodImpl(Inlining.Always)]
    public void FoldIntoSector()
    {
        int count = Math.Max(_spec.N, Vector<float>.Count);
        _isInRange = ChannelRange.IsInRange(SectorFold.Fold(_spec, _channel, count, _isTurned, _turn, Positions, (T*)Edges, (T*)Slots, addsSizes: false));
    }

    /// <summary>In single precision: adds up, for each folded edge, all those at no greater angle, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SumAllPairs() => _best = UnorderedSums.Best(Positions, (float*)Edges, _spec.N, SectorStart(), ComplexRegister.Of(_spec.InverseChord), (int*)Work, (float*)Slots);

    /// <summary>Sorts the folded edges by angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void SortSector()
    {
        SectorSort.Sort<TSpec, T>(_spec, Positions, (int*)Work);
        _sectorBits = SectorSort.Bits<T>(_spec.Levels);
    }

    /// <summary>Takes the sorted edges in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepSector()
    {
        int* keys = (int*)Work;
        Scratch.PadEdges((T*)Edges, _spec.N);
        _best = typeof(T) == typeof(float)
            ? SortedSweep.Best((short*)keys, (T*)Edges, _spec.N, SectorStart(), ComplexRegister.Of(_spec.InverseChord), (T*)Slots)
            : SortedSweep.Best((float*)keys, (T*)Edges, _spec.N, SectorStart(), ComplexRegister.Of(_spec.InverseChord), (T*)Slots);
        _best.Threshold = SectorSort.Threshold<T>(keys, _best.Threshold);
    }

    /// <summary>In single precision: turns each channel back into the first sector, and adds it to the bucket of its angle as a pair of integers.</summary>
    [MethodImpl(Inlining.Always)]
    public void FoldIntoIntegerBuckets()
    {
        IntegerBuckets.Clear((long*)Slots, _spec.SingleBucketBits);
        float reach = Vector.Sum(SectorFold.Fold(_spec, _channel, _spec.N, _isTurned, _turn, Positions, (T*)Edges, (T*)Listed, addsSizes: true));
        _isInRange = ChannelRange.IsInRange(reach);
        _factor = FixedPoint.Factor(reach);
        _unit = 1.0 / _factor;
        IntegerBuckets.FillFromSector(_spec, Positions, (float*)Edges, _factor, (long*)Slots, (uint*)Listed);
    }

    /// <summary>Takes those buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepSectorIntegerBuckets()
    {
        int bits = _spec.SingleBucketBits;
        float width = (float)((Angles.Unevenness * 2 * Math.PI / (_spec.Levels << IntegerBuckets.GroupBits(bits))) + Angles.Error<T>());
        _best = IntegerSweep.Best((long*)Slots, bits, null, 0, width, FixedPoint.Direct(SectorStart(), _factor), ComplexRegister.Of(_spec.InverseChord), (long*)Work);
        _best.Threshold <<= Angles.SectorBits - bits;
        _best.Total *= _unit;
        _best.Taken *= _unit;
    }

    /// <summary>Turns each channel back into the first sector, and adds it to the bucket of its angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void FoldIntoBuckets() => _isInRange = SectorBuckets.Fill(_spec, _channel, _isTurned, _turn, _scratch);

    /// <summary>Takes the buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepSectorBuckets()
    {
        SweepBuckets(SectorBucketWidth(), SectorStart(), ComplexRegister.Of(_spec.InverseChord));
        _best.Threshold <<= Angles.SectorBits - PlanFor<T>.BucketBits(_spec);
    }

    /// <summary>Walks edge by edge through the buckets that could hide a farther vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void RefineSectorBuckets()
    {
        if (!IsSound(SectorSum()))
        {
            return;
        }

        int bits = PlanFor<T>.BucketBits(_spec);
        int keyBits = Angles.SectorBits - BitOperations.Log2((uint)_spec.Levels);
        Vertex best = _best;
        if (Refinement.Improve(new SectorEdgeSource<TSpec, T>(_spec, _channel, _isTurned, _turn, Positions), ref best, (Vector128<double>*)Slots, bits, SectorBucketWidth(), keyBits, _spec.N, Work))
        {
            _best = best with { Threshold = best.Threshold >> (32 - Angles.SectorBits) };
        }
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Inlining.Always)]
    public readonly bool TryDecodeSector(out Complex sum)
    {
        Vector128<double> best = SectorSum();
        ComplexRegister.Store(best, out sum);
        if (!IsSound(best))
        {
            return false;
        }

        SectorStates.Write(Positions, _spec.N, _spec.Levels, _sectorBits, _best.Threshold, _states);
        if (!_spec.RenumberedRuns.IsEmpty)
        {
            SectorStates.Renumber(_spec, _states);
        }

        return true;
    }

    [MethodImpl(Inlining.Always)]
    private readonly double SectorBucketWidth() => (Angles.Unevenness * 2 * Math.PI / (_spec.Levels << PlanFor<T>.BucketBits(_spec))) + Angles.Error<T>();

    /// <summary>A vertex is d + Σ z + (ω − 1)·P. Divided by ω − 1, it is P plus a constant, of which this is the direct path's part.</summary>
    [MethodImpl(Inlining.Always)]
    private readonly Vector128<double> SectorStart() => (ComplexRegister.Of(_spec.InverseChord) + Vector128.CreateScalar(1.0)) * _seenDirect;

    [MethodImpl(Inlining.Always)]
    private readonly Vector128<double> SectorSum()
    {
        Vector128<double> sum = _best.Total + _best.Taken.Times(ComplexRegister.Of(_spec.Chord));
        return !_isTurned && _spec.Radii.IsEmpty ? _direct + (sum * _spec.Peak) : _direct + (_isRescaled ? sum.Times(_gain) / _scale : sum.Times(_gain));
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

// The steps for any alphabets in single precision, which take a vector of elements at a time.
public unsafe ref partial struct Walk<TSpec, T>
{
    /// <summary>What the edges were multiplied by, to fill 32 bits.</summary>
    private float _factor;

    /// <summary>What one of their units is in the sum.</summary>
    private double _unit;

    /// <summary>Parts the channel into real and imaginary parts, and finds the angle by which each element's channel turns its hull.</summary>
    [MethodImpl(Inlining.Always)]
    public void SplitChannel()
    {
        float reach = RotatedCorners.Split(_spec, (float*)_channel, (float)_scale, (float*)Positions, (float*)Edges);
        _isInRange = ChannelRange.IsInRange(reach);

        // Two vertices are at most 2R apart.
        _factor = FixedPoint.Factor(reach + reach);
        _unit = _spec.Peak / (_scale * _factor);
    }

    /// <summary>Turns the corners of all hulls, and sorts their edges by angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void SortCornerEdges() => _first = CornerSort.Sort(_spec, (float*)Edges, _factor, Positions, (long*)Slots, (short*)Work);

    /// <summary>Takes the sorted edges in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepHalfTurns() =>
        _best = HalfTurnSweep.Best((short*)Work, (long*)Slots, _spec.N * _spec.MostCorners, CornerStart(), (Vector128<int>*)(Work + (MethodChoice.MaxSorted * sizeof(short))));

    /// <summary>Turns the corners of all hulls, and adds each edge to the bucket of its angle as a pair of integers.</summary>
    [MethodImpl(Inlining.Always)]
    public void FillCornerIntegerBuckets() => _first = IntegerBuckets.FillFromCorners(_spec, (float*)Edges, _factor, Positions, (long*)Slots, (uint*)Listed);

    /// <summary>Takes those buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepCornerIntegerBuckets()
    {
        const int Bits = MethodChoice.SingleCircleBits;
        float width = (float)((2 * Math.PI / (1 << IntegerBuckets.GroupBits(Bits))) + Angles.Error<T>());
        _best = IntegerSweep.Best((long*)Slots, Bits, (uint*)Listed, IntegerBuckets.KeptEdges(_spec), width, CornerStart(), default, (long*)Work);
        _best.Threshold = (_best.Threshold << (32 - Bits)) - 1;
    }

    /// <summary>Turns the corners of all hulls, and adds each edge to the bucket of its angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void FillCornerBuckets() => _first = CornerBuckets.Fill(_spec, (float*)Edges, _factor, Positions, (double*)Slots, (uint*)Listed);

    /// <summary>Takes those buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepCornerBuckets()
    {
        BucketSweep.BestByGroups((Vector128<double>*)Slots, MethodChoice.SingleCircleBits, BucketWidth(), CornerStart(), default, Work, out _best);
        _best.Threshold = (_best.Threshold << (32 - MethodChoice.SingleCircleBits)) - 1;
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Inlining.Always)]
    public readonly bool TryDecodeCorners(out Complex sum)
    {
        Vector128<double> best = _direct + ((_first + _best.Taken) * _unit);
        ComplexRegister.Store(best, out sum);
        if (!IsSound(best))
        {
            return false;
        }

        if (_spec.SingleMethod == (int)SingleMethod.CornersSorted)
        {
            CornerStates.Write(_spec, Positions, CornerSort.Keys((long*)Slots), isSorted: true, _best.Threshold, _states);
        }
        else
        {
            CornerStates.Write(_spec, Positions, null, isSorted: false, _best.Threshold, _states);
        }

        return true;
    }

    [MethodImpl(Inlining.Always)]
    private readonly Vector128<double> CornerStart() => _first + FixedPoint.Direct(_direct, _scale * _factor / _spec.Peak);
}

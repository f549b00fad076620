using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.CompilerServices;

// The steps for many elements that share one hull, in single precision. The square of any float fits a double, so only the angles need the scale.
public unsafe ref partial struct Walk<TSpec, T>
{
    /// <summary>Adds each channel to the bucket of its angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void FillChannelBuckets() => _isInRange = ChannelRange.IsInRange(ChannelBuckets.Fill(_spec, (float*)_channel, (float)_scale, Positions, (int*)Edges, (double*)Slots));

    /// <summary>Convolves the buckets' running sums with the hull's edges, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void Convolve()
    {
        if (_isInRange || _isRescaled)
        {
            _first = ChannelBuckets.AddUp((Vector128<double>*)Slots, _spec.Rows, (Vector128<double>*)Work).Times(Vector128.Create(_spec.Sides[^2..]));
            Convolution.Best(_spec, (Vector128<double>*)Slots, _first + _direct, (Vector128<double>*)Work, out Vertex best);
            _best = best;
        }
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Inlining.Always)]
    public readonly bool TryDecodeConvolution(out Complex sum)
    {
        Vector128<double> best = _direct + _first + _best.Taken;
        ComplexRegister.Store(best, out sum);
        if (!IsSound(best))
        {
            return false;
        }

        ConvolutionStates.Write(_spec, Positions, _best.Threshold, Slots, _states);
        return true;
    }
}

using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>
/// One call on its way around the Minkowski sum, with the steps that a spec may take. All of them are inlined into one method,
/// where the fields are registers and the spec is constants. Not for direct use.
/// </summary>
/// <typeparam name="TSpec">The array.</typeparam>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[StructLayout(LayoutKind.Auto)]
public unsafe ref partial struct Walk<TSpec, T>
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    private TSpec _spec;
    private ScratchLayout _layout;
    private T* _channel;
    private byte* _states;
    private byte* _scratch;
    private Vector128<double> _direct;
    private double _scale;
    private bool _isRescaled;
    private bool _isInRange;
    private Vertex _best;

    /// <summary>The angle of each element.</summary>
    private readonly int* Positions => (int*)_scratch;

    private readonly byte* Edges => _scratch + _layout.Edges;

    private readonly byte* Slots => _scratch + _layout.Slots;

    private readonly byte* Listed => _scratch + _layout.Totals;

    private readonly byte* Work => _scratch + _layout.Work;

    /// <summary>The one place where a spec's steps are compiled.</summary>
    /// <param name="spec">The array.</param>
    /// <param name="channel">N pairs, and at least one vector of floats' worth.</param>
    /// <param name="states">Receives N states.</param>
    /// <param name="scratch">Aligned, and laid out by <see cref="ScratchLayout"/>.</param>
    /// <param name="real">The direct path's real part.</param>
    /// <param name="imaginary">Its imaginary part.</param>
    /// <param name="scale">The power of two by which the walk multiplies the channel. It is 1 in the first pass.</param>
    /// <param name="isRescaled">Whether this is the second pass, in which the input is known to be finite and the scale suits it.</param>
    /// <param name="sum">The best sum.</param>
    [MethodImpl(Inlining.Never)]
    internal static bool Try(TSpec spec, T* channel, byte* states, byte* scratch, double real, double imaginary, double scale, bool isRescaled, out Complex sum)
    {
        // A constructor would first zero the struct, by a call under NativeAOT.
        Unsafe.SkipInit(out Walk<TSpec, T> walk);
        walk._spec = spec;
        walk._layout = PlanFor<T>.Layout(spec);
        walk._channel = channel;
        walk._states = states;
        walk._scratch = scratch;
        walk._direct = Vector128.Create(real, imaginary);
        walk._scale = scale;
        walk._isRescaled = isRescaled;
        walk._gain = Vector128.CreateScalar(spec.Peak);
        walk._turn = Vector128.CreateScalar(scale);
        walk._isTurned = isRescaled;
        walk._seenDirect = 0;
        walk._sectorBits = Angles.SectorBits;
        return spec.TryWalk(ref walk, out sum);
    }

    /// <summary>Leaves the number of buckets taken as the threshold.</summary>
    [MethodImpl(Inlining.Always)]
    private void SweepBuckets(double width, Vector128<double> start, Vector128<double> share)
    {
        if (typeof(T) == typeof(double) || PlanFor<T>.IsCoarse(_spec))
        {
            BucketSweep.Best((Vector128<double>*)Slots, PlanFor<T>.BucketBits(_spec), start, share, out _best);
        }
        else
        {
            BucketSweep.BestByGroups((Vector128<double>*)Slots, PlanFor<T>.BucketBits(_spec), width, start, share, Work, out _best);
        }
    }

    /// <summary>NaN or infinity anywhere in the input reaches the sum, so no pass looks for them.</summary>
    [MethodImpl(Inlining.Always)]
    private readonly bool IsSound(Vector128<double> sum) => (_isInRange && sum.IsFinite()) || _isRescaled;
}

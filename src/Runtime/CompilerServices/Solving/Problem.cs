using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>One call's checked and pinned arguments, on their way to a walk. Not for direct use.</summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct Problem<T>
{
    /// <summary>N pairs of <typeparamref name="T"/>, and at least one vector of floats' worth.</summary>
    internal void* Channel;

    internal byte* States;

    /// <summary>Aligned, and laid out by <see cref="Layout"/>.</summary>
    internal byte* Scratch;

    internal Vector128<double> Direct;

    /// <summary>The power of two by which the walk multiplies the channel.</summary>
    internal double Scale;

    /// <summary>Whether the input is known to be finite and <see cref="Scale"/> to suit it.</summary>
    internal bool IsChecked;

    [MethodImpl(Compile.Inline)]
    internal static int BucketBits<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => typeof(T) == typeof(float) ? spec.SingleBucketBits : spec.DoubleBucketBits;

    [MethodImpl(Compile.Inline)]
    internal static bool IsCoarse<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => MethodChoice.IsCoarse(spec.Levels, BucketBits(spec), typeof(T) == typeof(double));

    [MethodImpl(Compile.Inline)]
    internal static ScratchLayout Layout<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => new(spec.N, spec.Edges, spec.Levels, BucketBits(spec), typeof(T) == typeof(double));
}

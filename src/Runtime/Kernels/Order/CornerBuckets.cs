using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Adds the edges of <see cref="RotatedCorners"/> to <see cref="Buckets"/>. It is chosen for too many elements to round to integers,
/// unless they share a hull and are enough for a convolution. A turn has 2,048 buckets, which meets the bound of single precision.
/// </summary>
internal static unsafe class CornerBuckets
{
    /// <summary>Adds the edges, and returns the first vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Fill<TSpec>(TSpec spec, float* parts, float factor, int* angles, double* buckets, uint* list)
        where TSpec : struct, ISolverSpec
    {
        Buckets.Clear(buckets, MethodChoice.SingleCircleBits);
        return RotatedCorners.Visit<TSpec, float, ToBuckets>(spec, parts, factor, angles, new ToBuckets(buckets, (int*)list));
    }

    [method: MethodImpl(Inlining.Always)]
    private readonly struct ToBuckets(double* buckets, int* work) : IEdgeVectorSink<float>
    {
        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<float> x, Vector<float> y, nint number)
        {
            ((keys >>> (32 - MethodChoice.SingleCircleBits)) << 1).Store(work);
            Lanes.Interleave(x, y, (Vector<float>*)work + 1);
            AddFour(0);
            if (Vector<int>.Count > 4)
            {
                AddFour(4);
            }

            if (Vector<int>.Count > 8)
            {
                AddFour(8);
                AddFour(12);
            }
        }

        [MethodImpl(Inlining.Always)]
        private void AddFour(nint lane)
        {
            Buckets.AddAt(buckets, (uint)work[lane], (float*)work + Vector<int>.Count + lane);
            Buckets.AddAt(buckets, (uint)work[lane + 1], (float*)work + Vector<int>.Count + lane + 2);
            Buckets.AddAt(buckets, (uint)work[lane + 2], (float*)work + (2 * Vector<int>.Count) + lane);
            Buckets.AddAt(buckets, (uint)work[lane + 3], (float*)work + (2 * Vector<int>.Count) + lane + 2);
        }
    }
}

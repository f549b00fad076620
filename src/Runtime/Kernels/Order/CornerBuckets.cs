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
    private const int Lag = IntegerBuckets.Lag;

    /// <summary>Adds the edges, and returns the first vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Fill<TSpec>(TSpec spec, float* parts, float factor, int* angles, double* buckets, uint* list)
        where TSpec : struct, ISolverSpec
    {
        Buckets.Clear(buckets, MethodChoice.SingleCircleBits);
        Scratch.ClearVectors((byte*)list, Lag * (sizeof(uint) + (2 * sizeof(float))));
        Vector128<double> first = RotatedCorners.Visit<TSpec, float, ToBuckets>(spec, parts, factor, angles, new ToBuckets(buckets, (int*)list));
        Buckets.AddAll((int*)list, (float*)list + Lag, Lag, buckets);
        return first;
    }

    /// <summary>The list is a ring of offsets and then one of pairs, and each edge is added when another takes its place.</summary>
    [method: MethodImpl(Inlining.Always)]
    private struct ToBuckets(double* buckets, int* list) : IEdgeVectorSink<float>
    {
        private nint _next;

        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<float> x, Vector<float> y, nint number)
        {
            int* offsets = list + _next;
            float* pairs = (float*)list + Lag + (2 * _next);
            Buckets.AddFour(offsets, pairs, buckets);
            if (Vector<int>.Count > 4)
            {
                Buckets.AddFour(offsets + 4, pairs + 8, buckets);
            }

            if (Vector<int>.Count > 8)
            {
                Buckets.AddFour(offsets + 8, pairs + 16, buckets);
                Buckets.AddFour(offsets + 12, pairs + 24, buckets);
            }

            Lanes.InOrder((keys >>> (32 - MethodChoice.SingleCircleBits)) << 1).Store(offsets);
            Lanes.Interleave(x, y, (Vector<float>*)pairs);
            _next = (_next + Vector<int>.Count) & (Lag - 1);
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Lists the edges of <see cref="RotatedCorners"/> in <see cref="FixedPoint"/> and sorts them. It is chosen for up to 64 edges.
/// The bound needs 11 bits of angle and the edge's number takes 6, which is one too many for the fastest sort.
/// So the edges are sorted by their angle within a half turn, and <see cref="HalfTurnSweep"/> walks both halves at once.
/// </summary>
internal static unsafe class CornerSort
{
    /// <summary>A key is 11 bits of angle and then the edge's number, above this many zeros.</summary>
    public const int NumberShift = 32 - MethodChoice.SingleCircleBits - 6;

    /// <summary>The list holds each edge in the first or in the second of two arrays, by its half turn, with zero in the other. The keys follow.</summary>
    [MethodImpl(Inlining.Always)]
    public static int* Keys(long* list) => (int*)(list + (2 * ScratchLayout.ListedEdges));

    /// <summary>Writes the list, and the sorted middle 16 bits of its keys, signed. Returns the first vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Sort<TSpec>(TSpec spec, float* parts, float factor, int* angles, long* list, short* sorted)
        where TSpec : struct, ISolverSpec
    {
        Vector128<double> first = RotatedCorners.Visit<TSpec, int, ToList>(spec, parts, factor, angles, new ToList(list));
        int count = spec.N * spec.MostCorners;
        int* keys = Keys(list);
        for (nint i = count; i < MethodChoice.MaxSorted; i += Vector<int>.Count)
        {
            Vector<int>.AllBitsSet.Store(keys + i);
        }

        var sign = Vector128.Create(short.MinValue);
        for (nint i = 0; i < MethodChoice.MaxSorted; i += Vector128<short>.Count)
        {
            (Lanes.ToShorts((Vector128.Load(keys + i) << 1) >> 16, (Vector128.Load(keys + i + 4) << 1) >> 16) ^ sign).Store(sorted + i);
        }

        BitonicNetwork.SortBlock(sorted);
        return first;
    }

    [method: MethodImpl(Inlining.Always)]
    private readonly struct ToList(long* list) : IEdgeVectorSink<int>
    {
        /// <summary>Lanes past the last element land on edges that are written later.</summary>
        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<int> x, Vector<int> y, nint number)
        {
            Vector<int> numbers = (Vector<int>.Indices + new Vector<int>((int)number)) << NumberShift;
            ((keys & new Vector<int>(-1 << (32 - MethodChoice.SingleCircleBits))) | numbers).Store(Keys(list) + number);
            Vector<float> isSecond = Lanes.AsEvens(keys >> 31).As<int, float>(), real = Lanes.AsEvens(x).As<int, float>(), imaginary = Lanes.AsEvens(y).As<int, float>();
            Lanes.Interleave(Vector.AndNot(real, isSecond), Vector.AndNot(imaginary, isSecond), (Vector<float>*)(list + number));
            Lanes.Interleave(real & isSecond, imaginary & isSecond, (Vector<float>*)(list + ScratchLayout.ListedEdges + number));
        }
    }
}

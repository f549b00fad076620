using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>What is done with a vector of edges: the same one of the hulls of neighbouring elements.</summary>
/// <typeparam name="TPart"><see cref="int"/> or <see cref="float"/>.</typeparam>
internal interface IEdgeVectorSink<TPart>
{
    /// <summary>A key is the edge's direction, with 2³² to a turn. The first lane's edge has the number c · N + element, where it leaves corner c.</summary>
    void Add(Vector<int> keys, Vector<TPart> x, Vector<TPart> y, nint number);
}

/// <summary>
/// The edges of the rotated hulls in single precision, for a vector of elements at a time. It is chosen without symmetry where the hulls have about equally many corners.
/// Each corner w·h is rounded once, by about 1e-7 of itself, and an edge is the difference of two corners. So errors do not pile up along the walk.
/// </summary>
internal static unsafe class RotatedCorners
{
    private const int Block = CornerTables.BlockElements;

    /// <summary>
    /// Writes each element's angle, and its scaled channel as real parts and then, <see cref="ScratchLayout.Padded"/> later, imaginary parts, up to a whole vector.
    /// Returns a bound on R / Peak that is at most 9% above it, or NaN for a channel that is not finite.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static float Split<TSpec>(TSpec spec, float* channel, float scale, int* angles, float* parts)
        where TSpec : struct, ISolverSpec
    {
        nint lanes = Vector<float>.Count, count = Math.Max(spec.N, lanes);
        float* imaginary = parts + ScratchLayout.Padded(spec.N);
        if (count % lanes != 0)
        {
            Vector<float>.Zero.Store(parts + (count & -lanes));
            Vector<float>.Zero.Store(imaginary + (count & -lanes));
        }

        Vector<float> reach = default, size = default, scales = new(scale);
        fixed (float* peaks = spec.ElementPeaks)
        {
            for (nint first = 0; first < count; first += lanes)
            {
                // The last vector overlaps the one before it. An element that is always off may have a channel that the scale would overflow.
                nint n = Math.Min(first, count - lanes);
                Vector<float> peak = spec.ElementPeaks.IsEmpty ? Vector<float>.One : Vector.Load(peaks + n);
                Vector<float> factor = spec.ElementPeaks.IsEmpty ? scales : scales & Vector.GreaterThan<float>(peak, default);
                Vector<float> low = Vector.Load(channel + (2 * n)), high = Vector.Load(channel + (2 * n) + lanes);
                Vector<float> x = Lanes.InOrder(Lanes.Evens(low, high)) * factor, y = Lanes.InOrder(Lanes.Odds(low, high)) * factor;
                x.Store(parts + n);
                y.Store(imaginary + n);
                Angles.PositionsOfParts<float>(x, y, Angles.WholeTurn, isEven: true, ref size).Store(angles + n);

                // An octagon around the circle. The sum, unlike the minimum, keeps NaN.
                Vector<float> magnitude = (Vector.Abs(x) + Vector.Abs(y) - (Vector.MinNative(Vector.Abs(x), Vector.Abs(y)) * 0.5857f)) * peak;
                reach += n == first ? magnitude : magnitude & Vector.GreaterThanOrEqual(Vector<int>.Indices, new Vector<int>((int)(first - n))).As<int, float>();
            }
        }

        return Vector.Sum(reach);
    }

    /// <summary>
    /// Gives every edge, times <paramref name="factor"/>, to the sink, from the last elements to the first. Each angle becomes the key of its hull's first edge plus half a turn.
    /// Returns the vertex at which the walk starts.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Visit<TSpec, TPart, TSink>(TSpec spec, float* parts, float factor, int* angles, TSink sink)
        where TSpec : struct, ISolverSpec
        where TSink : struct, IEdgeVectorSink<TPart>
    {
        nint count = spec.N, corners = spec.MostCorners, imaginary = ScratchLayout.Padded(spec.N);
        bool isShared = spec.ElementPeaks.IsEmpty;
        Vector<int> startX = default, startY = default;
        Vector<double> wideX = default, wideY = default;
        fixed (float* allWeights = spec.CornerWeights)
        fixed (uint* allEdges = spec.CornerEdges)
        {
            for (nint n = (count - 1) & -Vector<float>.Count; n >= 0; n -= Vector<float>.Count)
            {
                float* weights = isShared ? allWeights : allWeights + (2 * (n & -Block) * corners) + (n & (Block - 1));
                int* edges = EdgesOf(n, corners, isShared, allEdges);
                Vector<float> x = Vector.Load(parts + n) * factor, y = Vector.Load(parts + imaginary + n) * factor;
                Vector<int> firstKey = Vector.AndNot(Vector.Load(angles + n) + Row(edges, isShared), new Vector<int>(byte.MaxValue)), angle = firstKey ^ new Vector<int>(int.MinValue);
                angle.Store(angles + n);
                Turn(x, y, weights, isShared, out Vector<TPart> firstX, out Vector<TPart> firstY);
                Vector<TPart> fromX = firstX, fromY = firstY, atX = firstX, atY = firstY;
                nint number = n;
                for (; number < (corners - 1) * count; number += count)
                {
                    weights += isShared ? 2 : 2 * Block;
                    edges += isShared ? 1 : Block;
                    Turn(x, y, weights, isShared, out Vector<TPart> toX, out Vector<TPart> toY);
                    Vector<int> edge = Row(edges, isShared);
                    sink.Add(angle + edge, toX - fromX, toY - fromY, number);

                    // The edges whose keys wrap around are a hull's last ones, and the walk starts at the corner before them.
                    Vector<TPart> wraps = Vector.GreaterThan(edge, ~angle).As<int, TPart>();
                    atX = Vector.ConditionalSelect(wraps, atX, toX);
                    atY = Vector.ConditionalSelect(wraps, atY, toY);
                    (fromX, fromY) = (toX, toY);
                }

                sink.Add(firstKey, firstX - fromX, firstY - fromY, number);
                if (typeof(TPart) == typeof(int))
                {
                    (startX, startY) = (startX + atX.As<TPart, int>(), startY + atY.As<TPart, int>());
                }
                else
                {
                    wideX += Vector.WidenLower(atX.As<TPart, float>()) + Vector.WidenUpper(atX.As<TPart, float>());
                    wideY += Vector.WidenLower(atY.As<TPart, float>()) + Vector.WidenUpper(atY.As<TPart, float>());
                }
            }
        }

        return typeof(TPart) == typeof(int) ? Lanes.Sums(startX, startY) : Vector128.Create(Vector.Sum(wideX), Vector.Sum(wideY));
    }

    /// <summary>Where the table has the first edges of a vector of elements.</summary>
    [MethodImpl(Inlining.Always)]
    public static int* EdgesOf(nint n, nint corners, bool isShared, uint* table) => isShared ? (int*)table : (int*)table + ((n & -Block) * corners) + (n & (Block - 1));

    /// <summary>One entry of a table for each lane.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Row<T>(T* at, bool isShared)
        where T : unmanaged => isShared ? Vector.Create(*at) : Vector.Load(at);

    [MethodImpl(Inlining.Always)]
    private static void Turn<TPart>(Vector<float> x, Vector<float> y, float* weights, bool isShared, out Vector<TPart> toX, out Vector<TPart> toY)
    {
        Vector<float> real = Row(weights, isShared), imaginary = Row(weights + (isShared ? 1 : Block), isShared);
        Vector<float> cornerX = (x * real) - (y * imaginary), cornerY = Lanes.MultiplyAdd(x, imaginary, y * real);
        toX = typeof(TPart) == typeof(int) ? Lanes.Nearest(cornerX).As<int, TPart>() : cornerX.As<float, TPart>();
        toY = typeof(TPart) == typeof(int) ? Lanes.Nearest(cornerY).As<int, TPart>() : cornerY.As<float, TPart>();
    }
}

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
    /// Writes each element's <see cref="Angles.Tangent"/>, and its scaled channel as real parts and then, <see cref="ScratchLayout.Padded"/> later, imaginary parts,
    /// with zeros up to a whole vector. Returns a bound on R / Peak that is at most 9% above it, or NaN for a channel that is not finite.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static float Split<TSpec>(TSpec spec, float* channel, float scale, float* tangents, float* parts)
        where TSpec : struct, ISolverSpec
    {
        nint lanes = Vector<float>.Count, last = Math.Max(spec.N - lanes, 0);
        float* imaginary = parts + ScratchLayout.Padded(spec.N);
        bool isWhole = (last & (lanes - 1)) == 0;
        if (!isWhole)
        {
            Vector<float>.Zero.Store(parts + ((last + lanes) & -lanes));
            Vector<float>.Zero.Store(imaginary + ((last + lanes) & -lanes));
        }

        Vector<float> reach = default, scales = new(scale);
        fixed (float* peaks = spec.ElementPeaks)
        {
            bool isShared = spec.ElementPeaks.IsEmpty;
            for (nint first = 0; first < last + lanes; first += lanes)
            {
                // The last vector overlaps the one before it. An element that is always off may have a channel that the scale would overflow.
                nint n = isWhole ? first : Math.Min(first, last);
                Vector<float> factor = isShared ? scales : scales & Vector.GreaterThan<float>(Vector.Load(peaks + n), default);
                Vector<float> low = Vector.Load(channel + (2 * n)), high = Vector.Load(channel + (2 * n) + lanes);
                Vector<float> x = Lanes.InOrder(Lanes.Evens(low, high)) * factor, y = Lanes.InOrder(Lanes.Odds(low, high)) * factor, a = Vector.Abs(x), b = Vector.Abs(y);
                x.Store(parts + n);
                y.Store(imaginary + n);
                Angles.Tangent(x, y, a, b).Store(tangents + n);

                // An octagon around the circle. The sum, unlike the minimum, keeps NaN.
                Vector<float> magnitude = Lanes.MultiplyAdd(Vector.MinNative(a, b), new Vector<float>(-0.5857f), a + b);
                if (!isShared)
                {
                    magnitude *= Vector.Load(peaks + n);
                }

                if (!isWhole && n != first)
                {
                    magnitude &= Vector.GreaterThanOrEqual(Vector<int>.Indices, new Vector<int>((int)(first - n))).As<int, float>();
                }

                reach += magnitude;
            }
        }

        return Vector.Sum(reach);
    }

    /// <summary>
    /// Gives every edge, times <paramref name="factor"/>, to the sink, from the last elements to the first. Each tangent becomes the key of its hull's first edge plus half a turn.
    /// Returns the vertex at which the walk starts.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> Visit<TSpec, TPart, TSink>(TSpec spec, float* parts, float factor, int* angles, TSink sink)
        where TSpec : struct, ISolverSpec
        where TSink : struct, IEdgeVectorSink<TPart>
    {
        nint count = spec.N, corners = spec.MostCorners, imaginary = ScratchLayout.Padded(spec.N), stride = BlockStride(spec);
        Vector<float> factors = new(factor);
        Vector<int> startX = default, startY = default;
        Vector<double> wideX = default, wideY = default;
        fixed (float* allWeights = spec.CornerWeights)
        fixed (uint* allEdges = spec.CornerEdges)
        {
            for (nint n = (count - 1) & -Vector<float>.Count; n >= 0; n -= Vector<float>.Count)
            {
                Vector<float> x = Vector.Load(parts + n), y = Vector.Load(parts + imaginary + n);
                int* edges = (int*)allEdges + ((n & -Block) * stride) + (n & (Block - 1));
                Vector<int> angle = Angles.Diagonal(x, y) + Vector.Load(edges) + new Vector<int>(int.MinValue) + Angles.FromDiagonal(Vector.Load((float*)angles + n));
                angle = Vector.AndNot(angle, new Vector<int>(byte.MaxValue));
                angle.Store(angles + n);
                (x, y) = (x * factors, y * factors);

                float* weights = allWeights + (2 * (n & -Block) * stride) + (n & (Block - 1));
                Turn(x, y, weights, out Vector<TPart> firstX, out Vector<TPart> firstY);
                Vector<TPart> fromX = firstX, fromY = firstY;
                Vector<TPart> atX = typeof(TPart) == typeof(int) ? startX.As<int, TPart>() : firstX, atY = typeof(TPart) == typeof(int) ? startY.As<int, TPart>() : firstY;
                Vector<int> left = ~angle;
                nint number = n;
                for (int* end = edges + ((corners - 1) * Block); edges < end; number += count)
                {
                    weights += 2 * Block;
                    edges += Block;
                    Turn(x, y, weights, out Vector<TPart> toX, out Vector<TPart> toY);
                    Vector<TPart> edgeX = toX - fromX, edgeY = toY - fromY;
                    Vector<int> edge = Vector.Load(edges);

                    // The edges whose keys wrap around are a hull's last ones, and the walk starts at the corner before them. Only integers add up exactly.
                    Vector<TPart> wraps = Vector.GreaterThan(edge, left).As<int, TPart>();
                    atX = typeof(TPart) == typeof(int) ? atX - (edgeX & wraps) : Vector.ConditionalSelect(wraps, atX, toX);
                    atY = typeof(TPart) == typeof(int) ? atY - (edgeY & wraps) : Vector.ConditionalSelect(wraps, atY, toY);
                    sink.Add(angle + edge, edgeX, edgeY, number);
                    fromX = toX;
                    fromY = toY;
                }

                sink.Add(angle ^ new Vector<int>(int.MinValue), firstX - fromX, firstY - fromY, number);
                if (typeof(TPart) == typeof(int))
                {
                    (startX, startY) = ((atX + fromX).As<TPart, int>(), (atY + fromY).As<TPart, int>());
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

    /// <summary>The edges of the table for each element: none where all share one block.</summary>
    [MethodImpl(Inlining.Always)]
    public static nint BlockStride<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => spec.ElementPeaks.IsEmpty ? 0 : spec.MostCorners;

    [MethodImpl(Inlining.Always)]
    private static void Turn<TPart>(Vector<float> x, Vector<float> y, float* weights, out Vector<TPart> toX, out Vector<TPart> toY)
    {
        Vector<float> real = Vector.Load(weights), imaginary = Vector.Load(weights + Block);
        Vector<float> cornerX = (real * x) - (imaginary * y), cornerY = Lanes.MultiplyAdd(imaginary, x, real * y);
        toX = typeof(TPart) == typeof(int) ? Lanes.Nearest(cornerX).As<int, TPart>() : cornerX.As<float, TPart>();
        toY = typeof(TPart) == typeof(int) ? Lanes.Nearest(cornerY).As<int, TPart>() : cornerY.As<float, TPart>();
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>
/// The whole symmetric walk with one channel of a batch in each lane. It is chosen for up to 16 elements of 1 or 2 bits without a direct path,
/// which are too few to keep a vector busy. It sorts by keys as fine as the channel itself, and so misses no vertex.
/// An edge is held as its size s = |x| + |y| and a key t from −1 to 1 that rises with its angle; see <see cref="Edge"/>.
/// </summary>
internal static unsafe class ChannelPerLane
{
    /// <summary>Two vectors for each element, twice over, and those of the states and the sum.</summary>
    public const int WalkBytes = ((4 * MaxElements) + 7) * ScratchLayout.Alignment;

    private const int MaxElements = 16;

    /// <summary>The walk's scratch, then the channels times any gains, and room to align it.</summary>
    [MethodImpl(Inlining.Always)]
    public static int ScratchBytes<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => WalkBytes + (((ElementGains.AreIn(spec) ? 2 * MaxElements : 0) + 1) * ScratchLayout.Alignment);

    [MethodImpl(Inlining.Always)]
    public static bool Serves<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => spec.N <= MaxElements && spec.Levels is 2 or 4 && spec.Centres.IsEmpty && ScratchBytes(spec) <= spec.MaxStackBytes;

    /// <summary>Solves one vector of finite channels. Returns a bit for each whose size is out of range, and whose result is thus void.</summary>
    [MethodImpl(Inlining.Never)]
    public static uint Solve<TSpec, T, TPart>(TSpec spec, TPart* channels, byte* states, Vector128<double>* sums, Vector<T>* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TPart : unmanaged
    {
        int n = spec.N, levels = spec.Levels;
        Vector<T>* edges = scratch, sorted = edges + (2 * MaxElements), sum = sorted + (2 * MaxElements), words = sum + 2;

        // Fold. A lane of a word holds a byte for each of its elements: first the sector, later the state. Summing word by word rounds less.
        Vector<T> totalX = default, totalY = default, largest = default, signs = ComplexLanes.Repeat<T>(-0.0);
        Vector<T>* end = edges + (2 * n);
        for (Vector<T>* edge = edges, word = words; edge < end; word++)
        {
            Vector<T> sectors = default, wordX = default, wordY = default, bit = FirstByte<T>();
            for (int i = 0; i < sizeof(T) && (n % sizeof(T) == 0 || edge < end); i++, edge += 2, channels += 2, bit = NextByte(bit))
            {
                Vector<T> first = Gather<T, TPart>(channels, 2 * n), second = Gather<T, TPart>(channels + (n * Vector<T>.Count), 2 * n);
                Vector<T> x = Lanes.Evens(first, second), y = Lanes.Odds(first, second);
                Vector<T> odd = x ^ y, s = Vector.Abs(x) + Vector.Abs(y);
                Vector<T> t = (levels == 4 ? (Vector.Abs(y) - Vector.Abs(x)) ^ (odd & signs) : x ^ Vector.AndNot(signs, y)) / Vector.MaxNative(s, ComplexLanes.Repeat<T>(Angles.SmallestNormal));
                edge[0] = t;
                edge[1] = s;
                PerLaneNetwork.Put(edge + (2 * MaxElements), t, s);
                Edge(t, s, levels, out Vector<T> edgeX, out Vector<T> edgeY);
                (wordX, wordY) = (wordX + edgeX, wordY + edgeY);
                largest = Vector.MaxNative(largest, s);
                sectors |= levels == 4 ? (Lanes.SignMask(y) & (bit.As<T, int>() << 1).As<int, T>()) | (Lanes.SignMask(odd) & bit) : Lanes.SignMask(y) & bit;
            }

            *word = sectors;
            (totalX, totalY) = (totalX + wordX, totalY + wordY);
        }

        Vector<T> isInRange = Vector.GreaterThanOrEqual(largest, ComplexLanes.Repeat<T>(ChannelRange.Smallest)) & Vector.LessThanOrEqual(largest, ComplexLanes.Repeat<T>(ChannelRange.Largest));
        uint outOfRange = Lanes.Bits(Lanes.InOrder(~isInRange));

        // The edges add up to (ω − 1)·Σ z, and are held negated, so the first vertex Σ z is their total over 1 − ω.
        Vector<T> half = ComplexLanes.Repeat<T>(0.5);
        Vector<T> startX = (levels == 4 ? totalX - totalY : totalX) * half, startY = (levels == 4 ? totalX + totalY : totalY) * half;
        PerLaneNetwork.Sort(sorted, n);
        Vector<T> threshold = BestThreshold(sorted, n, levels, startX, startY);

        // Decode, and add up the edges taken afresh.
        Vector<T> takenX = default, takenY = default;
        for (Vector<T>* edge = edges, word = words; edge < end; word++)
        {
            Vector<T> taken = default, wordX = default, wordY = default, bit = FirstByte<T>();
            for (int i = 0; i < sizeof(T) && (n % sizeof(T) == 0 || edge < end); i++, edge += 2, bit = NextByte(bit))
            {
                Vector<T> isTaken = Vector.LessThan(edge[0], threshold);
                Edge(edge[0], edge[1] & isTaken, levels, out Vector<T> edgeX, out Vector<T> edgeY);
                (wordX, wordY) = (wordX + edgeX, wordY + edgeY);
                taken |= isTaken & bit;
            }

            *word = ((taken.As<T, byte>() - (*word).As<T, byte>()) & new Vector<byte>((byte)(levels - 1))).As<byte, T>();
            (takenX, takenY) = (takenX + wordX, takenY + wordY);
        }

        sum[0] = startX - takenX;
        sum[1] = startY - takenY;
        Write(spec, (T*)sum, (T*)words, states, sums);
        return outOfRange;
    }

    /// <summary>(1 − ω)·z, the negated edge. For 2 bits t = (y − x)/s, and for 1 bit t = −x/s, of the folded z = x + jy.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Edge<T>(Vector<T> t, Vector<T> s, int levels, out Vector<T> x, out Vector<T> y)
    {
        s = levels == 4 ? s : s + s;
        x = levels == 4 ? s : -(s * t);
        y = levels == 4 ? s * t : s - Vector.Abs(x);
    }

    /// <summary>The key of the first edge that the best vertex has not taken. A threshold cannot part equal keys, so no vertex between two counts.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> BestThreshold<T>(Vector<T>* sorted, int count, int levels, Vector<T> x, Vector<T> y)
        where T : unmanaged
    {
        Vector<T> t = PerLaneNetwork.Key(sorted), threshold = t, best = Lanes.MultiplyAdd(x, x, y * y), lostX = default, lostY = default;
        for (Vector<T>* edge = sorted; edge < sorted + (2 * (count - 1)); edge += 2)
        {
            Edge(t, PerLaneNetwork.Value(edge), levels, out Vector<T> edgeX, out Vector<T> edgeY);

            // The edges of 1 bit are twice their channels, so 15 plain float additions could round away the whole error bound.
            (Vector<T> atX, Vector<T> atY) = levels == 2 ? (CompensatedSum.Add(ref x, ref lostX, -edgeX), CompensatedSum.Add(ref y, ref lostY, -edgeY)) : (x -= edgeX, y -= edgeY);
            Vector<T> next = PerLaneNetwork.Key(edge + 2), power = Lanes.MultiplyAdd(atX, atX, atY * atY) & Vector.LessThan(t, next);
            t = next;
            threshold = Vector.ConditionalSelect(Vector.GreaterThan(power, best), t, threshold);
            best = Vector.MaxNative(best, power);
        }

        return threshold;
    }

    /// <summary>One element's pair from each of as many channels as fill a vector.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> Gather<T, TPart>(TPart* from, nint stride)
        where TPart : unmanaged
    {
        // Vector512.Create of two halves would go through memory.
        nint step = typeof(T) == typeof(float) ? 2 * stride : stride;
        Vector<double> pairs = Vector<byte>.Count == 16 ? Block(from, stride).AsVector()
            : Vector<byte>.Count == 32 ? TwoBlocks(from, stride, step).AsVector()
            : TwoBlocks(from, stride, step).ToVector512Unsafe().WithUpper(TwoBlocks(from + (2 * step), stride, step)).AsVector();
        return typeof(TPart) == typeof(short) ? Vector.ConvertToSingle(pairs.As<double, int>() >> 16).As<float, T>() : pairs.As<double, T>();
    }

    [MethodImpl(Inlining.Always)]
    private static Vector256<double> TwoBlocks<TPart>(TPart* from, nint stride, nint step)
        where TPart : unmanaged => Vector256.Create(Block(from, stride), Block(from + step, stride));

    /// <summary>16 bytes of that vector. A short goes to the high half of its lane.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector128<double> Block<TPart>(TPart* from, nint stride)
        where TPart : unmanaged
    {
        if (typeof(TPart) != typeof(short))
        {
            return typeof(TPart) == typeof(float) ? Lanes.LoadTwo((double*)from, (double*)(from + stride)) : Vector128.Load((double*)from);
        }

        Vector128<int> parts = Vector128.CreateScalarUnsafe(*(int*)from), other = Vector128.CreateScalarUnsafe(*(int*)(from + stride));
        Lanes.Zip<int, float>(ref parts, ref other);
        other = parts;
        Lanes.Zip<int, short>(ref parts, ref other);
        return parts.AsDouble();
    }

    /// <summary>Moves each lane's sum and states to its channel.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Write<TSpec, T>(TSpec spec, T* parts, T* words, byte* states, Vector128<double>* sums)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int n = spec.N, lanes = Vector<T>.Count;
        for (nint lane = 0; lane < lanes; lane++)
        {
            nint channel = Lanes.PairOfLane<T>((int)lane);
            Vector128<double> sum = ComplexRegister.Load(parts + lane, parts + lanes + lane) * spec.Peak;
            sums[channel] = spec.Radii.IsEmpty ? sum : sum.Times(Vector128.Create(spec.Radii));
            byte* to = states + (channel * n);
            T* word = words + lane;
            for (nint i = 0; i < (n & -sizeof(T)); i += sizeof(T), word += lanes)
            {
                Unsafe.WriteUnaligned(to + i, *word);
            }

            for (nint i = n & -sizeof(T); i < n; i++)
            {
                to[i] = ((byte*)word)[i & (sizeof(T) - 1)];
            }

            if (!spec.RenumberedRuns.IsEmpty)
            {
                SectorStates.Renumber(spec, to);
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<T> FirstByte<T>() => typeof(T) == typeof(float) ? Vector<int>.One.As<int, T>() : Vector<long>.One.As<long, T>();

    [MethodImpl(Inlining.Always)]
    private static Vector<T> NextByte<T>(Vector<T> bit) => (bit.As<T, long>() << 8).As<long, T>();
}

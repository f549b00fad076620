using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>Batcher's bitonic sorting network on shorts or floats, a block of eight 128-bit vectors at a time in registers.</summary>
internal static unsafe class BitonicNetwork
{
    private const int BlockVectors = 8;

    /// <summary>The keys of a block.</summary>
    [MethodImpl(Inlining.Always)]
    public static int Length<TKey>() => BlockVectors * Vector128<TKey>.Count;

    [MethodImpl(Inlining.Always)]
    public static void SortBlock<TKey>(TKey* keys)
        where TKey : unmanaged => SortBlock((Vector128<TKey>*)keys, isBitonic: false, direction: default);

    [MethodImpl(Inlining.Always)]
    public static void SortTwoBlocks<TKey>(TKey* keys)
        where TKey : unmanaged
    {
        Vector128<TKey>* first = (Vector128<TKey>*)keys, second = first + BlockVectors;
        SortBlock(first, isBitonic: false, direction: default);
        SortBlock(second, isBitonic: false, direction: Descending(Vector128<TKey>.AllBitsSet));
        for (nint i = 0; i < BlockVectors; i++)
        {
            Order(ref first[i], ref second[i]);
        }

        SortBlock(first, isBitonic: true, direction: default);
        SortBlock(second, isBitonic: true, direction: default);
    }

    /// <summary>
    /// The three low bits of a key's place number the registers, and the high ones, reversed, the lanes. A transposition brings high bits across the registers,
    /// so that every compare is between two registers. A run that must descend is sorted with its keys inverted.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    private static void SortBlock<TKey>(Vector128<TKey>* block, bool isBitonic, Vector128<TKey> direction)
        where TKey : unmanaged
    {
        Vector128<TKey> a = block[0], b = block[4], c = block[2], d = block[6], e = block[1], f = block[5], g = block[3], h = block[7];
        if (!isBitonic)
        {
            Invert(EveryOther<TKey>(1) ^ direction, ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            SortEight(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            Invert(EveryOther<TKey>(1) ^ EveryOther<TKey>(2), ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            Transpose<TKey, long>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            Merge<TKey, long>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            Invert(EveryOther<TKey>(2) ^ EveryOther<TKey>(4), ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            if (typeof(TKey) == typeof(short))
            {
                Transpose<TKey, float>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
                Merge<TKey, float>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
                Invert(EveryOther<TKey>(4), ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            }

            Transpose<TKey, TKey>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        }

        Merge<TKey, TKey>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        Invert(direction, ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        Transpose<TKey, TKey>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        (block[0], block[4], block[2], block[6], block[1], block[5], block[3], block[7]) = (a, b, c, d, e, f, g, h);
    }

    /// <summary>Sorts bitonic runs that come transposed, and leaves them across the registers. A run takes one lane of each <typeparamref name="TCell"/>.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Merge<TKey, TCell>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        OrderPairs(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        if (Vector128<TCell>.Count > 2)
        {
            OrderPairs(ref a, ref c, ref b, ref d, ref e, ref g, ref f, ref h);
        }

        if (Vector128<TCell>.Count > 4)
        {
            OrderPairs(ref a, ref e, ref b, ref f, ref c, ref g, ref d, ref h);
        }

        Transpose<TKey, TCell>(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        OrderPairs(ref a, ref e, ref b, ref f, ref c, ref g, ref d, ref h);
        OrderPairs(ref a, ref c, ref b, ref d, ref e, ref g, ref f, ref h);
        OrderPairs(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
    }

    /// <summary>The bits that make every other run of so many lanes descend.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector128<TKey> EveryOther<TKey>(int run) => Descending(typeof(TKey) == typeof(short)
        ? Vector128.GreaterThan(Vector128<short>.Indices & Vector128.Create((short)(4 / run)), default).As<short, TKey>()
        : Vector128.GreaterThan(Vector128<int>.Indices & Vector128.Create(2 / run), default).As<int, TKey>());

    [MethodImpl(Inlining.Always)]
    private static Vector128<TKey> Descending<TKey>(Vector128<TKey> lanes) => typeof(TKey) == typeof(short) ? lanes : lanes & Vector128.Create(-0f).As<float, TKey>();

    [MethodImpl(Inlining.Always)]
    private static void Invert<TKey>(
        Vector128<TKey> bits, ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        a ^= bits;
        b ^= bits;
        c ^= bits;
        d ^= bits;
        e ^= bits;
        f ^= bits;
        g ^= bits;
        h ^= bits;
    }

    /// <summary>Transposes squares of cells: the number of a cell changes places with as many low bits of the register's number.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Transpose<TKey, TCell>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        if (Vector128<TCell>.Count > 4)
        {
            Lanes.Zip<TKey, TCell>(ref a, ref e);
            Lanes.Zip<TKey, TCell>(ref b, ref f);
            Lanes.Zip<TKey, TCell>(ref c, ref g);
            Lanes.Zip<TKey, TCell>(ref d, ref h);
        }

        if (Vector128<TCell>.Count > 2)
        {
            Lanes.Zip<TKey, TCell>(ref a, ref c);
            Lanes.Zip<TKey, TCell>(ref b, ref d);
            Lanes.Zip<TKey, TCell>(ref e, ref g);
            Lanes.Zip<TKey, TCell>(ref f, ref h);
        }

        Lanes.Zip<TKey, TCell>(ref a, ref b);
        Lanes.Zip<TKey, TCell>(ref c, ref d);
        Lanes.Zip<TKey, TCell>(ref e, ref f);
        Lanes.Zip<TKey, TCell>(ref g, ref h);
    }

    [MethodImpl(Inlining.Always)]
    private static void SortEight<TKey>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        OrderPairs(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        OrderPairs(ref a, ref c, ref b, ref d, ref e, ref g, ref f, ref h);
        OrderPairs(ref b, ref c, ref f, ref g, ref a, ref e, ref d, ref h);
        OrderPairs(ref b, ref f, ref c, ref g, ref c, ref e, ref d, ref f);
        Order(ref b, ref c);
        Order(ref d, ref e);
        Order(ref f, ref g);
    }

    [MethodImpl(Inlining.Always)]
    private static void OrderPairs<TKey>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        Order(ref a, ref b);
        Order(ref c, ref d);
        Order(ref e, ref f);
        Order(ref g, ref h);
    }

    [MethodImpl(Inlining.Always)]
    private static void Order<TKey>(ref Vector128<TKey> low, ref Vector128<TKey> high)
    {
        Vector128<TKey> least = Vector128.MinNative(low, high);
        high = Vector128.MaxNative(low, high);
        low = least;
    }
}

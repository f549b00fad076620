using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>Batcher's bitonic sorting network on shorts or floats, a block of eight 128-bit vectors at a time in registers.</summary>
internal static unsafe class Bitonic
{
    private const int BlockVectors = 8;

    /// <summary>The keys of a block.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Length<TKey>() => BlockVectors * Vector128<TKey>.Count;

    [MethodImpl(Compile.Inline)]
    public static void SortBlock<TKey>(TKey* keys)
        where TKey : unmanaged => SortBlock((Vector128<TKey>*)keys, isBitonic: false, direction: default);

    [MethodImpl(Compile.Inline)]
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
    /// A key's place has three low bits and two or three high ones. With the low bits across the registers and the high ones across the lanes, or the other way round,
    /// every compare is between two registers. A run that must descend is sorted with its keys inverted.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private static void SortBlock<TKey>(Vector128<TKey>* block, bool isBitonic, Vector128<TKey> direction)
        where TKey : unmanaged
    {
        // Four lanes leave one low bit in the top bit of the register's number.
        bool isShort = typeof(TKey) == typeof(short);
        Vector128<TKey> a = block[0], b = block[isShort ? 1 : 2], c = block[isShort ? 2 : 4], d = block[isShort ? 3 : 6];
        Vector128<TKey> e = block[isShort ? 4 : 1], f = block[isShort ? 5 : 3], g = block[isShort ? 6 : 5], h = block[7];
        int run = isBitonic ? Vector128<TKey>.Count : 1;
        if (!isBitonic)
        {
            Invert(Inverted(1, direction), ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            SortFour(ref a, ref b, ref c, ref d);
            SortFour(ref e, ref f, ref g, ref h);
            OrderPairs(ref a, ref e, ref b, ref f, ref c, ref g, ref d, ref h);
            Order(ref c, ref e);
            Order(ref d, ref f);
            Order(ref b, ref c);
            Order(ref d, ref e);
            Order(ref f, ref g);
        }

        // Each round merges runs of so many lanes.
        for (; run <= Vector128<TKey>.Count; run *= 2)
        {
            if (run > 1)
            {
                if (isShort && run > 4)
                {
                    OrderPairs(ref a, ref e, ref b, ref f, ref c, ref g, ref d, ref h);
                }

                if (run > 2)
                {
                    OrderPairs(ref a, ref c, ref b, ref d, ref e, ref g, ref f, ref h);
                }

                OrderPairs(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
                Transpose(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
                OrderPairs(ref a, ref e, ref b, ref f, ref c, ref g, ref d, ref h);
                OrderPairs(ref a, ref c, ref b, ref d, ref e, ref g, ref f, ref h);
                OrderPairs(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            }

            Invert(Inverted(run, direction) ^ (run < Vector128<TKey>.Count ? Inverted(2 * run, direction) : default), ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
            Transpose(ref a, ref b, ref c, ref d, ref e, ref f, ref g, ref h);
        }

        (block[0], block[isShort ? 1 : 2], block[isShort ? 2 : 4], block[isShort ? 3 : 6]) = (a, b, c, d);
        (block[isShort ? 4 : 1], block[isShort ? 5 : 3], block[isShort ? 6 : 5], block[7]) = (e, f, g, h);
    }

    /// <summary>The bits that are inverted while runs of so many lanes are merged: every other run descends.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector128<TKey> Inverted<TKey>(int run, Vector128<TKey> direction) => direction ^ Descending(typeof(TKey) == typeof(short)
        ? Vector128.GreaterThan(Vector128<short>.Indices & Vector128.Create((short)run), default).As<short, TKey>()
        : Vector128.GreaterThan(Vector128<int>.Indices & Vector128.Create(run), default).As<int, TKey>());

    [MethodImpl(Compile.Inline)]
    private static Vector128<TKey> Descending<TKey>(Vector128<TKey> lanes) => typeof(TKey) == typeof(short) ? lanes : lanes & Vector128.Create(-0f).As<float, TKey>();

    [MethodImpl(Compile.Inline)]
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

    /// <summary>Swaps the bits of the lane with as many low bits of the register's number.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Transpose<TKey>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        if (typeof(TKey) == typeof(short))
        {
            Lanes.Zip(ref a, ref e);
            Lanes.Zip(ref b, ref f);
            Lanes.Zip(ref c, ref g);
            Lanes.Zip(ref d, ref h);
        }

        Lanes.Zip(ref a, ref c);
        Lanes.Zip(ref b, ref d);
        Lanes.Zip(ref e, ref g);
        Lanes.Zip(ref f, ref h);
        Lanes.Zip(ref a, ref b);
        Lanes.Zip(ref c, ref d);
        Lanes.Zip(ref e, ref f);
        Lanes.Zip(ref g, ref h);
    }

    [MethodImpl(Compile.Inline)]
    private static void SortFour<TKey>(ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d)
    {
        OrderPairs(ref a, ref b, ref c, ref d, ref a, ref c, ref b, ref d);
        Order(ref b, ref c);
    }

    [MethodImpl(Compile.Inline)]
    private static void OrderPairs<TKey>(
        ref Vector128<TKey> a, ref Vector128<TKey> b, ref Vector128<TKey> c, ref Vector128<TKey> d, ref Vector128<TKey> e, ref Vector128<TKey> f, ref Vector128<TKey> g, ref Vector128<TKey> h)
    {
        Order(ref a, ref b);
        Order(ref c, ref d);
        Order(ref e, ref f);
        Order(ref g, ref h);
    }

    [MethodImpl(Compile.Inline)]
    private static void Order<TKey>(ref Vector128<TKey> low, ref Vector128<TKey> high)
    {
        Vector128<TKey> least = Vector128.MinNative(low, high);
        high = Vector128.MaxNative(low, high);
        low = least;
    }
}

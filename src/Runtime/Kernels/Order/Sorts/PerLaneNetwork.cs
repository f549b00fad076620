using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Batcher's odd-even merge sort in every lane at once, eight wires at a time in registers. A wire is two vectors: of doubles, the keys and then the values.
/// A float key and its value are the high and low half of one double instead, so that min and max move both.
/// </summary>
internal static unsafe class PerLaneNetwork
{
    /// <summary>Raises a float key's exponent. A key of zero would make a subnormal double, which a native host may have set the processor to flush.</summary>
    private const int Lift = 1 << 23;

    [MethodImpl(Inlining.Always)]
    public static void Put<T>(Vector<T>* wire, Vector<T> key, Vector<T> value)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            Lanes.Interleave(value.As<T, float>(), (key.As<T, int>() + new Vector<int>(Lift)).As<int, float>(), (Vector<float>*)wire);
        }
        else
        {
            wire[0] = key;
            wire[1] = value;
        }
    }

    [MethodImpl(Inlining.Always)]
    public static Vector<T> Key<T>(Vector<T>* wire)
        where T : unmanaged => typeof(T) == typeof(float) ? (Lanes.Odds(wire[0], wire[1]).As<T, int>() - new Vector<int>(Lift)).As<int, T>() : wire[0];

    [MethodImpl(Inlining.Always)]
    public static Vector<T> Value<T>(Vector<T>* wire)
        where T : unmanaged => typeof(T) == typeof(float) ? Lanes.Evens(wire[0], wire[1]) : wire[1];

    /// <summary>Sorts up to 16 wires whose keys are below 2. It uses the wires up to the next multiple of 8.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Sort<T>(Vector<T>* wires, int count)
        where T : unmanaged
    {
        for (nint i = count; (i & 7) != 0; i++)
        {
            Put(wires + (2 * i), ComplexLanes.Repeat<T>(2), default);
        }

        Merge(wires, 2, sortsHalves: true);
        if (count > 8)
        {
            Merge(wires + 16, 2, sortsHalves: true);
            Merge(wires, 4, sortsHalves: false);
            Merge(wires + 2, 4, sortsHalves: false);
            for (Vector<T>* wire = wires + 2; wire < wires + 30; wire += 4)
            {
                Order(ref wire[0], ref wire[1], ref wire[2], ref wire[3]);
            }
        }
    }

    /// <summary>Merges the halves of eight wires that lie a stride of vectors apart.</summary>
    [MethodImpl(Inlining.Never)]
    private static void Merge<T>(Vector<T>* wires, nint stride, bool sortsHalves)
        where T : unmanaged
    {
        Vector<T>* w0 = wires, w1 = w0 + stride, w2 = w1 + stride, w3 = w2 + stride, w4 = w3 + stride, w5 = w4 + stride, w6 = w5 + stride, w7 = w6 + stride;
        Vector<T> k0 = w0[0], k1 = w1[0], k2 = w2[0], k3 = w3[0], k4 = w4[0], k5 = w5[0], k6 = w6[0], k7 = w7[0];
        Vector<T> v0 = w0[1], v1 = w1[1], v2 = w2[1], v3 = w3[1], v4 = w4[1], v5 = w5[1], v6 = w6[1], v7 = w7[1];
        if (sortsHalves)
        {
            Order(ref k0, ref v0, ref k1, ref v1);
            Order(ref k2, ref v2, ref k3, ref v3);
            Order(ref k0, ref v0, ref k2, ref v2);
            Order(ref k1, ref v1, ref k3, ref v3);
            Order(ref k1, ref v1, ref k2, ref v2);

            Order(ref k4, ref v4, ref k5, ref v5);
            Order(ref k6, ref v6, ref k7, ref v7);
            Order(ref k4, ref v4, ref k6, ref v6);
            Order(ref k5, ref v5, ref k7, ref v7);
            Order(ref k5, ref v5, ref k6, ref v6);
        }

        Order(ref k0, ref v0, ref k4, ref v4);
        Order(ref k3, ref v3, ref k7, ref v7);
        (w0[0], w0[1], w7[0], w7[1]) = (k0, v0, k7, v7);
        Order(ref k1, ref v1, ref k5, ref v5);
        Order(ref k2, ref v2, ref k6, ref v6);
        Order(ref k2, ref v2, ref k4, ref v4);
        Order(ref k3, ref v3, ref k5, ref v5);
        Order(ref k1, ref v1, ref k2, ref v2);
        Order(ref k3, ref v3, ref k4, ref v4);
        Order(ref k5, ref v5, ref k6, ref v6);
        (w1[0], w2[0], w3[0], w4[0], w5[0], w6[0]) = (k1, k2, k3, k4, k5, k6);
        (w1[1], w2[1], w3[1], w4[1], w5[1], w6[1]) = (v1, v2, v3, v4, v5, v6);
    }

    [MethodImpl(Inlining.Always)]
    private static void Order<T>(ref Vector<T> lowKey, ref Vector<T> lowValue, ref Vector<T> highKey, ref Vector<T> highValue)
    {
        if (typeof(T) == typeof(float))
        {
            OrderDoubles(ref lowValue, ref highValue);
        }
        else
        {
            Vector<T> exchange = (lowValue ^ highValue) & Vector.GreaterThan(lowKey, highKey);
            lowValue ^= exchange;
            highValue ^= exchange;
        }

        OrderDoubles(ref lowKey, ref highKey);
    }

    /// <summary>With the operands this way round, SSE needs only one copy.</summary>
    [MethodImpl(Inlining.Always)]
    private static void OrderDoubles<T>(ref Vector<T> low, ref Vector<T> high)
    {
        Vector<T> least = Vector.MinNative(low.As<T, double>(), high.As<T, double>()).As<double, T>();
        high = Vector.MaxNative(high.As<T, double>(), low.As<T, double>()).As<double, T>();
        low = least;
    }
}

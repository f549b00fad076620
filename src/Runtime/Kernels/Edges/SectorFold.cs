using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's symmetry, for arrays whose hulls are all regular with one M. Turning each channel back into the sector [0, 2π/M) gives z[n],
/// and the sum's vertices in one sector are Σ z + (ω − 1)·Σ z[n] over the elements below some angle. So z[n] stands for the one edge of element n.
/// Turning all states by one step keeps the magnitude, so one sector holds an optimum.
/// </summary>
internal static unsafe class SectorFold
{
    /// <summary>
    /// Writes the position and the edge of at least one vector of elements, after multiplying their channel by <paramref name="turn"/>.
    /// Returns the largest |x| + |y| of each lane, for the range check, or else at least their sum.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<float> Fold<TSpec, T>(TSpec spec, T* channel, int count, bool isTurned, Vector128<double> turn, int* positions, T* edges, T* work, bool addsSizes)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int levels = spec.Levels;

        // Up to 64 edges, keys have a bit to spare, unless 16 bits must cover half a turn.
        bool isEven = spec.N > (typeof(T) == typeof(float) && levels == 2 ? MethodChoice.MaxPaired : MethodChoice.MaxSorted);
        ComplexMultiplier<T> factor = isTurned ? new ComplexMultiplier<T>(turn) : default;
        Vector<float> size = Vector<float>.Zero;

        // The last vector overlaps the one before it, so that nothing is read past the channel.
        nint last = count - Vector<float>.Count;
        for (nint n = 0; ; n += Vector<float>.Count)
        {
            n = count % Vector<float>.Count == 0 ? n : Math.Min(n, last);
            nint half = (2 * n) + Vector<float>.Count;
            Vector<float> sum;
            if (typeof(T) == typeof(float) && levels == 4)
            {
                Vector<T> low = Vector.Load(channel + (2 * n)), high = Vector.Load(channel + half);
                if (isTurned)
                {
                    (low, high) = (factor.Times(low), factor.Times(high));
                }

                FoldQuadrants(low.As<T, float>(), high.As<T, float>(), isEven, (Vector<float>*)(edges + (2 * n)), out sum).Store(positions + n);
            }
            else
            {
                Vector<float> first = FoldHalf(channel + (2 * n), edges + (2 * n), levels, isTurned, factor);
                Vector<float> second = FoldHalf(channel + half, edges + half, levels, isTurned, factor);
                Angles.Positions<T>(first, second, levels, isEven, out sum).Store(positions + n);
            }

            size = addsSizes ? size + sum : Vector.MaxNative(size, sum);
            if (n == last)
            {
                break;
            }
        }

        if (levels is not (2 or 4))
        {
            TurnByTable(spec, positions, count, edges, work);
        }

        return size;
    }

    /// <summary>For 2 bits in single precision the fold and the angle share most of their work. Returns the positions.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<int> FoldQuadrants(Vector<float> low, Vector<float> high, bool isEven, Vector<float>* edges, out Vector<float> sum)
    {
        Vector<float> x = Lanes.Evens(low, high), y = Lanes.Odds(low, high), a = Vector.Abs(x), b = Vector.Abs(y);
        sum = a + b;
        Vector<int> isOdd = (x ^ y).As<float, int>() >> 31;
        Vector<float> swap = (a ^ b) & isOdd.As<int, float>();
        (a, b) = (a ^ swap, b ^ swap);
        Lanes.Interleave(a, b, edges);
        return Lanes.InOrder(Angles.QuadrantPositions(b - a, sum, y, isOdd, isEven));
    }

    /// <summary>Folds as many elements as fill one vector of floats, and returns them so.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> FoldHalf<T>(T* channel, T* edges, int levels, bool isTurned, ComplexMultiplier<T> factor)
        where T : unmanaged
    {
        Vector<T> h = FoldVector(channel, edges, levels, isTurned, factor);
        return typeof(T) == typeof(float)
            ? h.As<T, float>()
            : Vector.Narrow(h.As<T, double>(), FoldVector(channel + Vector<T>.Count, edges + Vector<T>.Count, levels, isTurned, factor).As<T, double>());
    }

    /// <summary>Half and quarter turns only move signs and swap parts, so they are exact.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> FoldVector<T>(T* channel, T* edges, int levels, bool isTurned, ComplexMultiplier<T> factor)
        where T : unmanaged
    {
        Vector<T> h = Vector.Load(channel);
        if (isTurned)
        {
            h = factor.Times(h);
        }

        Vector<T> z = h;
        if (levels == 2)
        {
            z ^= Lanes.Imaginaries(h) & ComplexLanes.Repeat<T>(-0.0);
        }
        else if (typeof(T) == typeof(double) && levels == 4)
        {
            Vector<T> difference = h ^ ComplexLanes.Swap(h);
            z = Vector.Abs(h ^ (difference & Lanes.SignMask(difference)));
        }

        z.Store(edges);
        return h;
    }

    [MethodImpl(Inlining.Never)]
    private static void TurnByTable<TSpec, T>(TSpec spec, int* positions, nint count, T* edges, T* turns)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        fixed (byte* table = typeof(T) == typeof(float) ? MemoryMarshal.AsBytes(spec.SingleTurns) : MemoryMarshal.AsBytes(spec.Turns))
        {
            for (nint n = 0; n < count; n++)
            {
                ComplexRegister.Copy((T*)table + (2 * (nint)((uint)positions[n] >> Angles.SectorBits)), turns + (2 * n));
            }
        }

        for (nint i = 0; i < 2 * count; i += Vector<T>.Count)
        {
            ComplexLanes.Multiply(Vector.Load(edges + i), Vector.Load(turns + i)).Store(edges + i);
        }
    }
}

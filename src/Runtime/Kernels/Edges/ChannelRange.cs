using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Angles are floats and scores are squares, so a walk holds only for channels of moderate size. It finds out on the way and at no cost;
/// any other channel is walked again, scaled by a power of two.
/// </summary>
internal static unsafe class ChannelRange
{
    public const float Smallest = 1e-15f;

    public const float Largest = 1e9f;

    /// <summary>A direct path is cut to this, which no score overflows with. It is then still 1e9 times any sum, so the states lose under 1e-9·R.</summary>
    public const double StrongestDirect = 1e24;

    [MethodImpl(Inlining.Always)]
    public static bool IsInRange(Vector<float> sizes) =>
        Lanes.Bits(Vector.GreaterThanOrEqual<float>(sizes, new(Smallest))) != 0 && Lanes.Bits(Vector.GreaterThan<float>(sizes, new(Largest))) == 0;

    /// <summary>The same for a walk that scales its edges by the sum of their sizes, and so squares none of them. Integers have no NaN, so it is found here.</summary>
    [MethodImpl(Inlining.Always)]
    public static bool IsInRange(float reach) => reach is >= Smallest and <= 1 / Smallest;

    /// <summary>The power of two that brings the largest |w·h| near the largest |w|. It is 0 where every w·h is, and NaN for one that is not finite.</summary>
    [MethodImpl(Inlining.Never)]
    public static double Find<TSpec, T>(TSpec spec, T* channel)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        int exponent = int.MinValue;
        for (int r = 0; r < runs.Count; r++)
        {
            Run run = runs[r];
            double size = LargestPart(channel + (2 * run.First), 2 * (run.End - run.First));
            if (!double.IsFinite(size))
            {
                return double.NaN;
            }

            double peak = size == 0 ? 0 : PeakOf(spec, run);
            exponent = peak == 0 ? exponent : Math.Max(exponent, Math.ILogB(size) + Math.ILogB(peak / spec.Peak));
        }

        int limit = typeof(T) == typeof(float) ? 100 : 1020;
        return exponent == int.MinValue ? 0 : Math.ScaleB(1, Math.Clamp(-exponent, -limit, limit));
    }

    /// <summary>The largest part of any weight of a run's alphabet.</summary>
    [MethodImpl(Inlining.Always)]
    public static double PeakOf<TSpec>(TSpec spec, in Run run)
        where TSpec : struct, ISolverSpec
    {
        fixed (double* weights = &spec.Weights[2 * run.FirstWeight])
        {
            return LargestPart(weights, 2 * run.StateCount);
        }
    }

    /// <summary>The largest magnitude, or NaN if any part is.</summary>
    [MethodImpl(Inlining.Always)]
    private static double LargestPart<T>(T* parts, nint count)
        where T : unmanaged
    {
        Vector<T> sizes = Vector<T>.Zero, notNumbers = Vector<T>.Zero;
        nint i = 0;
        for (; i + Vector<T>.Count <= count; i += Vector<T>.Count)
        {
            Vector<T> v = Vector.Load(parts + i);
            sizes = Vector.MaxNative(sizes, Vector.Abs(v));
            notNumbers |= Vector.IsNaN(v);
        }

        double largest = Lanes.Bits(notNumbers) == 0 ? ComplexLanes.First(Lanes.Largest(sizes))[0] : double.NaN;
        for (; i < count; i += 2)
        {
            Vector128<double> h = Vector128.Abs(ComplexRegister.Load(parts + i));
            largest = Math.Max(largest, Math.Max(h[0], h[1]));
        }

        return largest;
    }
}

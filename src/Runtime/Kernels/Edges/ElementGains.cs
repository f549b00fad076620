using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// An element whose weights are g·w adds w·(g·h), so gains only multiply the channel, and the walk keeps the method of the bare alphabets.
/// The product rounds like the channel itself, by about 1e-7 of each term in single precision.
/// </summary>
internal static unsafe class ElementGains
{
    /// <summary>Below 2 to minus this power, a factor keeps its product with any gain and any finite channel finite.</summary>
    private const int HeadroomBits = 42;

    [MethodImpl(Inlining.Always)]
    public static bool AreIn<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => TSpec.Revision > 1 && !spec.Gains.IsEmpty;

    /// <summary>Writes g·h for each element, in place if need be. A product that overflows or underflows puts the walk out of range.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Multiply<TSpec, T>(TSpec spec, T* channel, T* products)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        fixed (T* gains = typeof(T) == typeof(float) ? MemoryMarshal.Cast<float, T>(spec.SingleGains) : MemoryMarshal.Cast<double, T>(spec.Gains))
        {
            nint i = 0, parts = 2 * spec.N;
            for (; i + Vector<T>.Count <= parts; i += Vector<T>.Count)
            {
                ComplexLanes.Multiply(Vector.Load(channel + i), Vector.Load(gains + i)).Store(products + i);
            }

            for (; i < parts; i += 2)
            {
                ComplexRegister.Store(ComplexRegister.Load(channel + i).Times(ComplexRegister.Load(gains + i)), products + i);
            }
        }
    }

    /// <summary>
    /// The same for a channel of any size. It multiplies by a power of two as well, which brings the largest |w·g·h| near the largest |w|, and returns that.
    /// It returns NaN for a channel that is not finite.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    public static double MultiplyInRange<TSpec, T>(TSpec spec, T* channel, T* products)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (double* gains = spec.Gains)
        {
            double largest = 0, zeroIfFinite = 0;
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                double share = ChannelRange.PeakOf(spec, run) / spec.Peak / (1L << HeadroomBits);
                for (nint n = run.First; n < run.End; n++)
                {
                    double size = Vector128.Sum(Vector128.Abs(ComplexRegister.Load(channel + (2 * n))) * (ComplexRegister.Load(gains + (2 * n)).Size() * share));
                    (largest, zeroIfFinite) = (double.MaxNative(largest, size), zeroIfFinite + (size - size));
                }
            }

            if (zeroIfFinite != 0)
            {
                return double.NaN;
            }

            double scale = Math.ScaleB(1, largest == 0 ? 0 : Math.Clamp(-Math.ILogB(largest) - HeadroomBits, -900, 900));
            for (int r = 0; r < runs.Count; r++)
            {
                // An element that is always off may have a channel that the scale would overflow.
                Run run = runs[r];
                double factor = ChannelRange.PeakOf(spec, run) == 0 ? 0 : scale;
                for (nint n = run.First; n < run.End; n++)
                {
                    ComplexRegister.Store(ComplexRegister.Load(channel + (2 * n)).Times(ComplexRegister.Load(gains + (2 * n)) * factor), products + (2 * n));
                }
            }

            return scale;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>An element whose hull is c + r·ω^k is an M-PSK element with the channel r·h, and adds c·h to the direct path.</summary>
internal static unsafe class RegularHulls
{
    /// <summary>Short enough that adding so many vectors in single precision stays well inside the error bound.</summary>
    private const int BlockVectors = 8;

    /// <summary>Σ h·scale, for elements that share one hull.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<double> Sum<T>(T* channel, int count, double scale)
        where T : unmanaged
    {
        Vector<T> factor = Pairs.Repeat<T>(scale);
        LongSum sum = default;
        nint i = 0;
        for (nint whole = (2 * count) & -Vector<T>.Count; i < whole;)
        {
            Vector<T> block = Vector<T>.Zero;
            for (nint end = Math.Min(whole, i + (BlockVectors * Vector<T>.Count)); i < end; i += Vector<T>.Count)
            {
                block += Vector.Load(channel + i) * factor;
            }

            sum.Add(Pairs.Sum(block));
        }

        Vector128<double> total = sum.Value;
        for (; i < 2 * count; i += 2)
        {
            total += Pair.Load(channel + i) * scale;
        }

        return total;
    }

    /// <summary>Writes r·h·scale for each element, in place if need be, and returns Σ c·h·scale.</summary>
    [MethodImpl(Compile.Kernel)]
    public static Vector128<double> Reduce<TSpec, T>(TSpec spec, T* channel, double scale, T* reduced)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        LongSum sum = default;
        fixed (double* centres = spec.Centres, radii = spec.Radii)
        {
            if (spec.Radii.Length == 2 * spec.N)
            {
                ReduceRun(channel, 2 * spec.N, centres, radii, byElement: true, scale, reduced, ref sum);
                return sum.Value;
            }

            var runs = new RunTable(spec.Runs, spec.Alphabets);
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                int first = 2 * run.First, polygon = 2 * run.Alphabet;
                ReduceRun(channel + first, (2 * run.End) - first, centres + polygon, radii + polygon, byElement: false, scale, reduced + first, ref sum);
            }
        }

        return sum.Value;
    }

    /// <summary>From vertex k of each hull to the state that is there, for the runs where the two differ.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Renumber<TSpec>(TSpec spec, byte* states)
        where TSpec : struct, ISolverSpec
    {
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (uint* table = spec.HullEdges)
        {
            foreach (int index in spec.RenumberedRuns)
            {
                Run run = runs[index];
                uint* hull = table + run.FirstEdge;
                int mask = run.EdgeCount == 1 ? 0 : byte.MaxValue;
                for (nint n = run.First; n < run.End; n++)
                {
                    states[n] = (byte)hull[states[n] & mask];
                }
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void ReduceRun<T>(T* channel, nint parts, double* centres, double* radii, bool byElement, double scale, T* reduced, ref LongSum sum)
        where T : unmanaged
    {
        Vector<T> factor = Pairs.Repeat<T>(scale);
        Vector<T> centre = Pairs.Repeat<T>(Pair.Load(centres)), radius = Pairs.Repeat<T>(Pair.Load(radii));
        bool isScaled = scale != 1;
        nint i = 0;
        for (nint whole = parts & -Vector<T>.Count; i < whole;)
        {
            Vector<T> byReal = Vector<T>.Zero, byImaginary = Vector<T>.Zero;
            for (nint end = Math.Min(whole, i + (BlockVectors * Vector<T>.Count)); i < end; i += Vector<T>.Count)
            {
                Vector<T> c = byElement ? Pairs.Load<T>(centres + i) : centre, r = byElement ? Pairs.Load<T>(radii + i) : radius;

                // The scale goes with the tables: an element that is always off may have a channel that it would overflow.
                if (isScaled)
                {
                    (c, r) = (c * factor, r * factor);
                }

                Vector<T> h = Vector.Load(channel + i), real = Lanes.Reals(h), imaginary = Lanes.Imaginaries(h);
                byReal = Lanes.MultiplyAdd(c, real, byReal);
                byImaginary = Lanes.MultiplyAdd(c, imaginary, byImaginary);
                Lanes.MultiplyAdd(r, real, Pairs.TimesI(r) * imaginary).Store(reduced + i);
            }

            sum.Add(Pairs.Sum(byReal + Pairs.TimesI(byImaginary)));
        }

        for (; i < parts; i += 2)
        {
            Vector128<double> h = Pair.Load(channel + i);
            nint polygon = byElement ? i : 0;
            sum.Add(h.Times(Pair.Load(centres + polygon) * scale));
            Pair.Store(h.Times(Pair.Load(radii + polygon) * scale), reduced + i);
        }
    }
}

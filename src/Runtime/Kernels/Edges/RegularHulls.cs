using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// An element whose hull is c + r·ω^k is an M-PSK element with the channel r·h, and adds c·h to the direct path.
/// This step is taken where all hulls are regular with one M, but are not plain M-PSK. It is exact but for rounding, and its long sums are compensated.
/// </summary>
internal static unsafe class RegularHulls
{
    /// <summary>Short enough that adding so many vectors in single precision stays well inside the error bound.</summary>
    private const int BlockVectors = 8;

    /// <summary>Σ h·scale, for elements that share one hull.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Sum<TSpec, T>(TSpec spec, T* channel, double scale)
        where TSpec : struct, ISolverSpec
        where T : unmanaged => typeof(T) == typeof(float) && spec.N <= MethodChoice.MaxPaired ? SumOfFew(channel, 2 * spec.N, scale) : SumInBlocks(spec, channel, scale);

    /// <summary>Writes r·h·scale for each element, in place if need be, and returns Σ c·h·scale.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> Reduce<TSpec, T>(TSpec spec, T* channel, double scale, T* reduced)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        CompensatedSum sum = default;
        fixed (double* centres = spec.Centres, radii = spec.Radii)
        fixed (float* singles = spec.SingleHulls)
        {
            if (spec.Radii.Length == 2 * spec.N)
            {
                return typeof(T) == typeof(float)
                    ? ReduceRun(channel, 2 * spec.N, singles, singles + (2 * spec.N), byElement: true, scale, reduced)
                    : ReduceRun(channel, 2 * spec.N, centres, radii, byElement: true, scale, reduced);
            }

            var runs = new RunTable(spec.Runs, spec.Alphabets);
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                int first = 2 * run.First, polygon = 2 * run.Alphabet;
                sum.Add(ReduceRun(channel + first, (2 * run.End) - first, centres + polygon, radii + polygon, byElement: false, scale, reduced + first));
            }
        }

        return sum.Value;
    }

    /// <summary>Inlined, this would leave the JIT no room for a walk's last steps.</summary>
    [MethodImpl(Inlining.Never)]
    private static Vector128<double> SumInBlocks<TSpec, T>(TSpec spec, T* channel, double scale)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        Vector<T> factor = FactorOf<T>(scale);
        Vector<double> sum = default, lost = default;
        int parts = 2 * spec.N, block = BlockVectors * Vector<T>.Count, inBlocks = parts & -block;
        for (nint i = 0; i < inBlocks; i += block)
        {
            AddBlock(SumOfFour(channel + i, factor) + SumOfFour(channel + i + (block / 2), factor), ref sum, ref lost);
        }

        return inBlocks == parts ? Total<T>(sum, lost) : Total<T>(sum, lost) + SumOfFew(channel + inBlocks, parts - inBlocks, scale);
    }

    /// <summary>For a block at most.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector128<double> SumOfFew<T>(T* channel, int parts, double scale)
        where T : unmanaged
    {
        Vector<T> factor = FactorOf<T>(scale), sum = default;
        int whole = parts & -Vector<T>.Count;
        for (nint i = 0; i < whole; i += Vector<T>.Count)
        {
            sum += Vector.Load(channel + i) * factor;
        }

        Vector128<double> total = ComplexLanes.Sum(sum);
        for (nint i = whole; i < parts; i += 2)
        {
            total += ComplexRegister.Load(channel + i) * scale;
        }

        return total;
    }

    /// <summary>The whole walk waits for the sum, so a first pass does not wait to convert its scale.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> FactorOf<T>(double scale) => scale == 1 ? Vector<T>.One : ComplexLanes.Repeat<T>(scale);

    /// <summary>The tables hold one hull, or else one for each element in the channel's precision.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector128<double> ReduceRun<T, TTable>(T* channel, nint parts, TTable* centres, TTable* radii, bool byElement, double scale, T* reduced)
        where T : unmanaged
        where TTable : unmanaged
    {
        Vector<T> factor = ComplexLanes.Repeat<T>(scale);
        Vector<T> centre = ComplexLanes.Repeat<T>(ComplexRegister.Load(centres)), radius = ComplexLanes.Repeat<T>(ComplexRegister.Load(radii));
        Vector<double> blocks = default, lost = default;
        Vector<T> block = default;
        bool isScaled = scale != 1;
        nint i = 0;
        for (nint whole = parts & -Vector<T>.Count; i < whole;)
        {
            Vector<T> byReal = Vector<T>.Zero, byImaginary = Vector<T>.Zero;
            for (nint end = Math.Min(whole, i + (BlockVectors * Vector<T>.Count)); i < end; i += Vector<T>.Count)
            {
                Vector<T> c = byElement ? Vector.Load((T*)(centres + i)) : centre, r = byElement ? Vector.Load((T*)(radii + i)) : radius;

                // The scale goes with the tables: an element that is always off may have a channel that it would overflow.
                if (isScaled)
                {
                    (c, r) = (c * factor, r * factor);
                }

                Vector<T> h = Vector.Load(channel + i), real = Lanes.Reals(h), imaginary = Lanes.Imaginaries(h);
                byReal = Lanes.MultiplyAdd(c, real, byReal);
                byImaginary = Lanes.MultiplyAdd(c, imaginary, byImaginary);
                Lanes.MultiplyAdd(r, real, ComplexLanes.TimesI(r) * imaginary).Store(reduced + i);
            }

            AddBlock(block = byReal + ComplexLanes.TimesI(byImaginary), ref blocks, ref lost);
        }

        Vector128<double> total = parts <= BlockVectors * Vector<T>.Count ? ComplexLanes.Sum(block) : Total<T>(blocks, lost);
        for (; i < parts; i += 2)
        {
            Vector128<double> h = ComplexRegister.Load(channel + i);
            nint polygon = byElement ? i : 0;
            total += h.Times(ComplexRegister.Load(centres + polygon) * scale);
            ComplexRegister.Store(h.Times(ComplexRegister.Load(radii + polygon) * scale), reduced + i);
        }

        return total;
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<T> SumOfFour<T>(T* at, Vector<T> factor)
        where T : unmanaged =>
        Lanes.MultiplyAdd(Vector.Load(at), factor, Vector.Load(at + Vector<T>.Count) * factor)
        + Lanes.MultiplyAdd(Vector.Load(at + (2 * Vector<T>.Count)), factor, Vector.Load(at + (3 * Vector<T>.Count)) * factor);

    /// <summary>Floats are exact enough in a plain sum of doubles, and doubles need what that loses.</summary>
    [MethodImpl(Inlining.Always)]
    private static void AddBlock<T>(Vector<T> block, ref Vector<double> sum, ref Vector<double> lost)
    {
        if (typeof(T) == typeof(float))
        {
            sum += Vector.WidenLower(block.As<T, float>()) + Vector.WidenUpper(block.As<T, float>());
        }
        else
        {
            CompensatedSum.Add(ref sum, ref lost, block.As<T, double>());
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<double> Total<T>(Vector<double> sum, Vector<double> lost) => ComplexLanes.Sum(typeof(T) == typeof(float) ? sum : sum + lost);
}

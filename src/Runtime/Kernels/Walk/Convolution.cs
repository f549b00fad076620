using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The walk for many elements that share a hull, in single precision. Its N·M edges are M turned copies of the channels. So with Q the running sums
/// of <see cref="ChannelBuckets"/>, and e[m] the hull's edge that lies a[m] buckets after its first, the vertex at border j is a constant plus Σ e[m]·Q[j − a[m]].
/// That costs M for a vertex, whatever N is. <see cref="ConvolutionTables"/> has enough buckets for the bound, with the rounding of a[m] counted.
/// </summary>
/// <remarks>
/// The borders between groups are scored first. A strip of neighbouring groups is then halved for as long as <see cref="BucketSweep.Open"/> cannot rule a part out.
/// </remarks>
internal static unsafe class Convolution
{
    private const int Groups = ConvolutionTables.Groups;

    /// <summary>Testing the bound costs about as much as this many terms of the sum.</summary>
    private const int TermsPerTest = 40;

    /// <summary>Where the bound rules out nothing in so many strips running, all vertices nearly tie, as with evenly spaced phases, and halving only costs time.</summary>
    private const int TiedStrips = 3;

    /// <summary>The groups of a strip, which fill four vectors.</summary>
    private static int Strip
    {
        [MethodImpl(Inlining.Always)]
        get => 2 * Vector<double>.Count;
    }

    /// <summary>The best border, with its number as the threshold. <paramref name="centre"/> is the constant, with the direct path.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Best<TSpec>(TSpec spec, Vector128<double>* sums, Vector128<double> centre, Vector128<double>* work, out Vertex best)
        where TSpec : struct, ISolverSpec
    {
        int rows = spec.Rows, step = ConvolutionTables.RowStep(spec.MostCorners);
        Vector128<double>* borders = work, inside = work + ConvolutionTables.MostRowSlots;
        best = new Vertex { TwiceStart = centre + centre, Score = double.NegativeInfinity };
        for (int g = 0; g < Groups; g += Strip)
        {
            Score(spec, sums, g, 0, 1, borders + g, ref best);
        }

        // The strip with the best border goes first, since it is likeliest to raise the score.
        borders[Groups] = borders[0];
        double widest = Width(rows, rows), reachOfRadian = BucketSweep.Reach(best, widest) / widest;
        for (int i = 0, tied = 0, g = (int)best.Threshold / rows & -Strip; i < Groups; i += Strip, g = (g + Strip) & (Groups - 1))
        {
            if (!IsOpen(borders + g, borders + g + 1, best, reachOfRadian * widest))
            {
                tied = 0;
            }
            else if (tied < TiedStrips)
            {
                tied = Halve(spec, sums, g, borders + g, inside, reachOfRadian, ref best) ? 0 : tied + 1;
            }
            else
            {
                Score(spec, sums, g, step, rows, inside, ref best);
            }
        }
    }

    /// <summary>Scores the rows of an open strip that could hold a farther vertex. Returns whether the bound ruled any out.</summary>
    [MethodImpl(Inlining.Always)]
    private static bool Halve<TSpec>(TSpec spec, Vector128<double>* sums, int group, Vector128<double>* borders, Vector128<double>* inside, double reachOfRadian, ref Vertex best)
        where TSpec : struct, ISolverSpec
    {
        int rows = spec.Rows, step = ConvolutionTables.RowStep(spec.MostCorners);
        bool skips = false;
        ulong scored = 1ul << rows;
        for (int from = 0; from < rows;)
        {
            int to = from + 1 + BitOperations.TrailingZeroCount(scored >> (from + 1));
            if (to - from < rows && !IsOpen(from == 0 ? borders : inside + (from * Strip), to == rows ? borders + 1 : inside + (to * Strip), best, reachOfRadian * Width(to - from, rows)))
            {
                (from, skips) = (to, true);
            }
            else if ((to - from) * spec.MostCorners <= 2 * TermsPerTest * step || to - from < 4 * step)
            {
                Score(spec, sums, group, from + step, to, inside, ref best);
                from = to;
            }
            else
            {
                int middle = ((from + to) >> 1) & -step;
                Score(spec, sums, group, middle, middle + 1, inside, ref best);
                scored |= 1ul << middle;
            }
        }

        return skips;
    }

    /// <summary>The widest angle between two edges of so many buckets. Edges are out of place by up to half a bucket each way.</summary>
    [MethodImpl(Inlining.Always)]
    private static double Width(int buckets, int rows) => ((buckets + 1) * (2 * Math.PI / Groups / rows)) + Angles.Error<float>();

    [MethodImpl(Inlining.Always)]
    private static bool IsOpen(Vector128<double>* starts, Vector128<double>* ends, in Vertex best, double reach) =>
        BucketSweep.Open(starts, ends, Strip, Lanes.Repeat(best.TwiceStart), best.Score, reach) != 0;

    /// <summary>Writes a strip's vertices for each row from <paramref name="row"/> to before <paramref name="end"/>, at that row of <paramref name="vertices"/>, and keeps the best.</summary>
    [MethodImpl(Inlining.Never)]
    private static void Score<TSpec>(TSpec spec, Vector128<double>* sums, nint group, nint row, nint end, Vector128<double>* vertices, ref Vertex best)
        where TSpec : struct, ISolverSpec
    {
        nint rows = spec.Rows, parts = 2 * spec.MostCorners, step = ConvolutionTables.RowStep(spec.MostCorners);
        Vector<double> twiceStart = Lanes.Repeat(best.TwiceStart);
        fixed (int* shifts = spec.Shifts)
        fixed (double* sides = spec.Sides)
        {
            for (; row < end; row += step)
            {
                // Each sum is of Q times the edges' real parts, or times their imaginary parts.
                Vector<double> real0 = default, real1 = default, real2 = default, real3 = default, imaginary0 = default, imaginary1 = default, imaginary2 = default, imaginary3 = default;
                for (nint m = 0; m < parts; m += 2)
                {
                    nint r = row - shifts[m + 1], borrow = r >> 63;
                    var q = (Vector<double>*)(sums + (((r + (rows & borrow)) * ChannelBuckets.RowSlots) + ((group - shifts[m] + borrow) & (Groups - 1))));
                    Vector<double> real = new(sides[m]), imaginary = new(sides[m + 1]);
                    Add(q[0], real, imaginary, ref real0, ref imaginary0);
                    Add(q[1], real, imaginary, ref real1, ref imaginary1);
                    Add(q[2], real, imaginary, ref real2, ref imaginary2);
                    Add(q[3], real, imaginary, ref real3, ref imaginary3);
                }

                var to = (Vector<double>*)(vertices + (row * Strip));
                to[0] = real0 += ComplexLanes.TimesI(imaginary0);
                to[1] = real1 += ComplexLanes.TimesI(imaginary1);
                to[2] = real2 += ComplexLanes.TimesI(imaginary2);
                to[3] = real3 += ComplexLanes.TimesI(imaginary3);
                if (Vector.GreaterThanAny(Vector.MaxNative(Vertex.Scores(real0, real1, twiceStart), Vertex.Scores(real2, real3, twiceStart)), new Vector<double>(best.Score)))
                {
                    Keep((Vector128<double>*)to, (group * rows) + row, rows, ref best);
                }
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void Keep(Vector128<double>* vertices, nint firstBorder, nint rows, ref Vertex best)
    {
        for (nint i = 0; i < Strip; i++)
        {
            double score = Vector128.Sum(vertices[i] * (vertices[i] + best.TwiceStart));
            if (score > best.Score)
            {
                (best.Score, best.Taken, best.Threshold) = (score, vertices[i], (uint)(firstBorder + (i * rows)));
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void Add(Vector<double> q, Vector<double> real, Vector<double> imaginary, ref Vector<double> byReal, ref Vector<double> byImaginary)
    {
        byReal = Lanes.MultiplyAdd(q, real, byReal);
        byImaginary = Lanes.MultiplyAdd(q, imaginary, byImaginary);
    }
}

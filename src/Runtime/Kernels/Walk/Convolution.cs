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

    /// <summary>The groups of a strip, which fill four vectors.</summary>
    private static int Strip => 2 * Vector<double>.Count;

    /// <summary>The best border, with its number as the threshold. <paramref name="centre"/> is the constant, with the direct path.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Best<TSpec>(TSpec spec, Vector128<double>* sums, Vector128<double> centre, Vector128<double>* work, out Vertex best)
        where TSpec : struct, ISolverSpec
    {
        int rows = spec.Rows, corners = spec.MostCorners, step = ConvolutionTables.RowStep(corners);
        Vector128<double>* borders = work, inside = work + ConvolutionTables.MostRowSlots;
        Vector<double> twiceStart = Lanes.Repeat(centre + centre);
        best = new Vertex { TwiceStart = centre + centre, Score = double.NegativeInfinity };
        for (int g = 0; g < Groups; g += Strip)
        {
            Score(spec, sums, g, 0, borders + g, ref best);
        }

        // Edges are out of place by up to half a bucket each way. The strip with the best border goes first, since it is likeliest to raise the score.
        borders[Groups] = borders[0];
        double bucket = 2 * Math.PI / (rows * Groups), blur = bucket + Angles.Error<float>(), widest = (rows * bucket) + blur;
        double reachOfRadian = BucketSweep.Reach(best, widest) / widest;
        for (int i = 0, g = (int)best.Threshold / rows & -Strip; i < Groups; i += Strip, g = (g + Strip) & (Groups - 1))
        {
            ulong known = 1ul << rows;
            for (int from = 0; from < rows;)
            {
                int to = from + 1 + BitOperations.TrailingZeroCount(known >> (from + 1));
                Vector128<double>* before = from == 0 ? borders + g : inside + (from * Strip), after = to == rows ? borders + g + 1 : inside + (to * Strip);
                if (to - from == step || BucketSweep.Open(before, after, Strip, twiceStart, best.Score, reachOfRadian * (((to - from) * bucket) + blur)) == 0)
                {
                    from = to;
                }
                else if ((to - from) * corners <= 2 * TermsPerTest * step)
                {
                    for (from += step; from < to; from += step)
                    {
                        Score(spec, sums, g, from, inside + (from * Strip), ref best);
                    }
                }
                else
                {
                    int middle = ((from + to) >> 1) & -step;
                    Score(spec, sums, g, middle, inside + (middle * Strip), ref best);
                    known |= 1ul << middle;
                }
            }
        }
    }

    /// <summary>Writes the vertices of one row of a strip, and keeps the best.</summary>
    [MethodImpl(Inlining.Never)]
    private static void Score<TSpec>(TSpec spec, Vector128<double>* sums, nint group, nint row, Vector128<double>* vertices, ref Vertex best)
        where TSpec : struct, ISolverSpec
    {
        nint rows = spec.Rows;
        Vector<double> real0 = default, real1 = default, real2 = default, real3 = default, imaginary0 = default, imaginary1 = default, imaginary2 = default, imaginary3 = default;
        fixed (int* shifts = spec.Shifts)
        fixed (double* sides = spec.Sides)
        {
            for (nint m = 0, end = 2 * spec.MostCorners; m < end; m += 2)
            {
                nint r = row - shifts[m + 1], borrow = r >> 63;
                var q = (Vector<double>*)(sums + ((r + (rows & borrow)) * ChannelBuckets.RowSlots) + ((group - shifts[m] + borrow) & (Groups - 1)));
                Vector<double> real = new(sides[m]), imaginary = new(sides[m + 1]);
                Add(q[0], real, imaginary, ref real0, ref imaginary0);
                Add(q[1], real, imaginary, ref real1, ref imaginary1);
                Add(q[2], real, imaginary, ref real2, ref imaginary2);
                Add(q[3], real, imaginary, ref real3, ref imaginary3);
            }
        }

        var to = (Vector<double>*)vertices;
        to[0] = real0 += ComplexLanes.TimesI(imaginary0);
        to[1] = real1 += ComplexLanes.TimesI(imaginary1);
        to[2] = real2 += ComplexLanes.TimesI(imaginary2);
        to[3] = real3 += ComplexLanes.TimesI(imaginary3);
        Vector<double> twiceStart = Lanes.Repeat(best.TwiceStart);
        if (Vector.GreaterThanAny(Vector.MaxNative(Vertex.Scores(real0, real1, twiceStart), Vertex.Scores(real2, real3, twiceStart)), new Vector<double>(best.Score)))
        {
            for (nint i = 0; i < Strip; i++)
            {
                double score = Vector128.Sum(vertices[i] * (vertices[i] + best.TwiceStart));
                if (score > best.Score)
                {
                    (best.Score, best.Taken, best.Threshold) = (score, vertices[i], (uint)(((group + i) * rows) + row));
                }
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

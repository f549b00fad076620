using System.Numerics;
using NetTopologySuite.Geometries;
using static DiscreteBeamforming.Tests.Oracle;

namespace DiscreteBeamforming.Tests;

public class GeometryTests
{
    private static readonly Complex[] P1 = [new(0.4, -0.7), new(0.6, 0.7), new(-0.4, 0.6), new(-0.3, -0.4)];
    private static readonly Complex[] P2 = [new(0.2, -0.7), new(0.1, 0.3), new(-0.4, -0.1)];
    private static readonly Complex[] Square = [new(0, 0), new(1, 0), new(1, 1), new(0, 1)];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_papers_figure_1(bool merge)
    {
        var sum = MinkowskiSum.Of([P1, P2], merge);

        Assert.Equal([[0, 0], [1, 0], [1, 1], [2, 1], [2, 2], [3, 2], [3, 0]], Enumerable.Range(0, sum.Vertices.Length).Select(sum.IndicesAt));
        Assert.Equal(Math.Sqrt(2.32), sum.Vertices[sum.FarthestVertex].Magnitude, 1e-15);
    }

    [Fact]
    public void A_hull_drops_interior_collinear_and_repeated_points()
    {
        Assert.Equal([3, 1, 4, 6], Geometry.ConvexHull([new(1, 1), new(2, 0), new(1, 0), new(0, 0), new(2, 2), new(2, 0), new(0, 2)]));
        Assert.Equal([1, 2], Geometry.ConvexHull([1, 0, 3, 2]));
        Assert.Equal([0], Geometry.ConvexHull([new(0.0, 0.0), new(-0.0, -0.0), 0]));
        Assert.Empty(Geometry.ConvexHull([]));
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e300)]
    public void A_hull_does_not_depend_on_scale(double scale) => Assert.Equal([0, 1, 2, 3], Geometry.ConvexHull([.. P1.Select(p => p * scale), 0]));

    [Fact]
    public void Points_on_a_line_up_to_rounding_make_a_segment()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 5000; trial++)
        {
            Complex[] line = RandomPoints(random, 2);
            Complex along = trial % 2 == 0 ? line[1] : Complex.FromPolarCoordinates(1, Math.PI / 2 * random.Next(5));
            int[] steps = [.. Enumerable.Range(0, 8)];
            random.Shuffle(steps);

            Assert.Equal([0, 7], Geometry.ConvexHull([.. steps.Select(step => (line[0] + step) * along)]).Select(index => steps[index]).Order());
        }
    }

    // Points of a small integer grid are exact, and are full of repeats, segments, parallel edges and edges on the seam.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(1000)]
    public void Hulls_and_sums_agree_with_NetTopologySuite(int grid)
    {
        var random = new Random(grid);
        for (int trial = 0; trial < 1000; trial++)
        {
            Complex[][] polygons = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => GridPoints(random, grid))];
            var merged = MinkowskiSum.Of(polygons, mergeParallelEdges: true);

            Assert.Equal(ReferenceHull(polygons[0]), Geometry.ConvexHull(polygons[0]).Select(index => polygons[0][index]));
            Assert.Equal(ReferenceHull(AllSums(polygons)), merged.Vertices.ToArray());
            AssertIndicesGiveVertices(polygons, merged);
        }
    }

    [Fact]
    public void Unmerged_each_edge_moves_one_polygon_along_the_same_boundary()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 1000; trial++)
        {
            Complex[][] polygons = [.. Enumerable.Range(0, 3).Select(_ => GridPoints(random, 3))];
            var sum = MinkowskiSum.Of(polygons);
            int edges = polygons.Select(polygon => ReferenceHull(polygon).Length).Where(corners => corners > 1).Sum();

            Assert.Equal(Math.Max(1, edges), sum.Vertices.Length);
            Assert.Equal(ReferenceHull(AllSums(polygons)), sum.Vertices.ToArray().Intersect(ReferenceHull(AllSums(polygons))));
            AssertIndicesGiveVertices(polygons, sum);
            Assert.All(Enumerable.Range(0, edges), vertex => Assert.Single(sum.IndicesAt(vertex).Zip(sum.IndicesAt((vertex + 1) % edges)), pair => pair.First != pair.Second));
        }
    }

    [Fact]
    public void Edges_on_either_side_of_the_seam_merge()
    {
        Complex[][] squares = [[.. Square.Select(p => p * new Complex(1, 1e-14))], [.. Square.Select(p => p * new Complex(1, -1e-14))]];
        var sum = MinkowskiSum.Of(squares, mergeParallelEdges: true);

        Assert.Equal([[0, 0], [1, 1], [2, 2], [3, 3]], Enumerable.Range(0, sum.Vertices.Length).Select(sum.IndicesAt));
    }

    [Fact]
    public void An_edge_that_overflows_keeps_its_direction()
    {
        // The long edge rises at 14°. With an infinite real part it would pass for level, and come before the short one at 6°.
        var sum = MinkowskiSum.Of([[new(-1e308, 0), new(1e308, 5e307)], [0, new(1e306, 1e305)]]);

        Assert.Equal([[0, 0], [0, 1], [1, 1], [1, 0]], Enumerable.Range(0, sum.Vertices.Length).Select(sum.IndicesAt));
    }

    [Fact]
    public void The_sum_of_nothing_is_the_origin() => Assert.Equal([Complex.Zero], MinkowskiSum.Of([]).Vertices.ToArray());

    [Fact]
    public void The_support_of_a_sum_is_the_sum_of_the_supports()
    {
        Assert.Equal(0.6, Geometry.Support(P1, 0), 1e-15);
        Assert.Equal(0.3, Geometry.Support(P2, Math.PI / 2), 1e-15);
        Assert.Equal(-2, Geometry.Support([2, 3], Math.PI), 1e-15);
        var sum = MinkowskiSum.Of([P1, P2]);
        Assert.All(Enumerable.Range(-70, 140), tenths =>
            Assert.Equal(Geometry.Support(P1, tenths / 10.0) + Geometry.Support(P2, tenths / 10.0), Geometry.Support(sum.Vertices, tenths / 10.0), 1e-15));
    }

    [Fact]
    public void Reachable_sums_are_the_hull_of_exhaustive_search()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++)
        {
            Alphabet[] kinds = [Alphabet.Uniform(4), Alphabet.FromPolar([0, 40, 80]).WithOff(), Alphabet.FromWeights(RandomPoints(random, 5)), Alphabet.FromPolar([90])];
            Alphabet[] alphabets = [Alphabet.Uniform(3), .. random.GetItems(kinds, 4)];
            Complex[] channel = [.. RandomPoints(random, 5).Select(h => random.GetItems([h, h, 0, 1, -1, Complex.ImaginaryOne, new(1, -1e-17)], 1)[0])];
            Complex direct = RandomPoints(random, 1)[0];
            Complex[][] terms = [.. alphabets.Select((alphabet, n) => alphabet.Weights.ToArray().Select(w => w * channel[n]).ToArray())];
            Complex[] all = [.. AllSums([.. terms, [direct]])];

            MinkowskiSum reach = new Beamformer(alphabets).ReachableSums(channel, direct);

            AssertIndicesGiveVertices(terms, reach, direct);
            Assert.Equal(all.Max(z => z.Magnitude), reach.Vertices[reach.FarthestVertex].Magnitude, 1e-13);
            Assert.Equal(Polygon(all).ConvexHull().Area, Area(reach.Vertices.ToArray()), 1e-12);
        }
    }

    [Fact]
    public void A_large_sum_takes_linear_memory_and_does_not_drift()
    {
        const int N = 100_000;
        var solver = new Beamformer(N, Alphabet.Uniform(4));
        Complex[] channel = RandomPoints(new Random(4), N);
        MinkowskiSum reach = solver.ReachableSums(channel);
        int last = reach.Vertices.Length - 1;
        Complex[] terms = [.. reach.IndicesAt(last).Select((state, n) => solver.Weight(n, state) * channel[n])];

        AssertNear(new Complex((double)terms.Sum(z => (decimal)z.Real), (double)terms.Sum(z => (decimal)z.Imaginary)), reach.Vertices[last], 1e-15 * N);
        Assert.InRange(BytesAllocatedBy(() => solver.ReachableSums(channel)), 0, 100 * 4 * N);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var solver = new Beamformer(2, Alphabet.Uniform(2));
        Assert.StartsWith("points[1] is NaN", Assert.Throws<ArgumentException>(() => Geometry.ConvexHull([0, Complex.NaN])).Message);
        Assert.StartsWith("polygons[1][0] is NaN", Assert.Throws<ArgumentException>(() => MinkowskiSum.Of([P1, [Complex.Infinity]])).Message);
        Assert.StartsWith("polygons[1] has no", Assert.Throws<ArgumentException>(() => MinkowskiSum.Of([P1, []])).Message);
        Assert.Contains("overflows", Assert.Throws<ArgumentException>(() => MinkowskiSum.Of([[1e308], [1e308]])).Message);
        Assert.Throws<ArgumentException>("points", () => Geometry.Support([], 0));
        Assert.Throws<ArgumentException>("angleRadians", () => Geometry.Support(P1, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("vertex", () => MinkowskiSum.Of([P1]).IndexAt(4, 0));
        Assert.Throws<ArgumentOutOfRangeException>("polygon", () => MinkowskiSum.Of([P1]).IndexAt(0, 1));
        Assert.Contains("is 3, but must be N = 2", Assert.Throws<ArgumentException>("channel", () => solver.ReachableSums(new Complex[3])).Message);
        Assert.StartsWith("channel[1]", Assert.Throws<ArgumentException>(() => solver.ReachableSums([default, new ComplexF(float.NaN, 0)])).Message);
        Assert.Throws<ArgumentException>("direct", () => solver.ReachableSums(new Complex[2], Complex.NaN));
    }

    private static Complex[] GridPoints(Random random, int grid) =>
        [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => new Complex(random.Next(grid) - 1, random.Next(grid) - 1))];

    private static MultiPoint Polygon(IEnumerable<Complex> points) =>
        GeometryFactory.Default.CreateMultiPointFromCoords([.. points.Select(p => new Coordinate(p.Real, p.Imaginary))]);

    /// <summary>NetTopologySuite's hull, which is clockwise, turned to run counterclockwise from its lowest corner.</summary>
    private static Complex[] ReferenceHull(IEnumerable<Complex> points)
    {
        Complex[] corners = [.. Polygon(points.Distinct()).ConvexHull().Coordinates.Select(c => new Complex(c.X, c.Y)).Distinct().Reverse()];
        int lowest = Array.IndexOf(corners, corners.MinBy(p => (p.Imaginary, p.Real)));
        return [.. corners[lowest..], .. corners[..lowest]];
    }

    private static double Area(Complex[] ring) => ring.Select((p, k) => (Complex.Conjugate(p) * ring[(k + 1) % ring.Length]).Imaginary).Sum() / 2;

    private static void AssertIndicesGiveVertices(Complex[][] polygons, MinkowskiSum sum, Complex offset = default)
    {
        for (int vertex = 0; vertex < sum.Vertices.Length; vertex++)
        {
            AssertNear(sum.IndicesAt(vertex).Select((index, n) => polygons[n][index]).Aggregate(offset, Complex.Add), sum.Vertices[vertex], 1e-14);
        }
    }
}

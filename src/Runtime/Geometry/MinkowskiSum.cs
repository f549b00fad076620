using System.Numerics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>
/// The Minkowski sum of convex polygons, by Algorithm 1 of Do and Lozano: its vertices in order, and the point that each takes from
/// every polygon. For K edges it takes O(K log K) time and O(K) memory. It is immutable.
/// </summary>
public sealed class MinkowskiSum
{
    /// <summary>Edges are parallel if their directions differ by no more than this many radians.</summary>
    private const double ParallelTolerance = 1e-12;

    private readonly Summand[] _summands;

    /// <summary>The corner of each polygon before the walk's first step.</summary>
    private readonly int[] _firstCorners;

    /// <summary>Polygon n moves to its next corner at the steps _moves[_firstMoves[n].._firstMoves[n + 1]], which rise. These stand for the paper's K×N table.</summary>
    private readonly int[] _moves;
    private readonly int[] _firstMoves;

    /// <summary>How many steps of the walk lead to each vertex.</summary>
    private readonly int[] _vertexSteps;
    private readonly Complex[] _vertices;

    internal MinkowskiSum(Summand[] summands, Complex offset, bool mergeParallelEdges, string argument)
    {
        _summands = summands;
        _firstMoves = CountEdges(summands, argument);
        _firstCorners = new int[summands.Length];
        double[] angles = new double[_firstMoves[^1]];
        int[] owners = new int[angles.Length];
        CompensatedSum sum = default;
        sum.Add(offset);
        for (int n = 0; n < summands.Length; n++)
        {
            _firstCorners[n] = summands[n].WriteEdgeAngles(angles.AsSpan(_firstMoves[n]));
            owners.AsSpan(_firstMoves[n].._firstMoves[n + 1]).Fill(n);
            sum.Add(summands[n].PointAt(_firstCorners[n]));
        }

        Array.Sort(angles, owners);
        _moves = new int[angles.Length];
        Complex[] walk = Walk(sum, owners);
        _vertexSteps = mergeParallelEdges && angles.Length > 0 ? StepsThatTurn(angles) : [.. Enumerable.Range(0, walk.Length)];
        _vertices = Array.ConvertAll(_vertexSteps, step => walk[step]);
        if (!Array.TrueForAll(_vertices, Complex.IsFinite))
        {
            throw new ArgumentException($"{argument} is so large that the sum overflows.", argument);
        }

        FarthestVertex = Enumerable.Range(0, _vertices.Length).MaxBy(vertex => _vertices[vertex].Magnitude);
    }

    /// <summary>The number of polygons that were added.</summary>
    public int PolygonCount => _summands.Length;

    /// <summary>The vertices, counterclockwise from the lowest (of two, the left one). A segment has two, and a point one.</summary>
    public ReadOnlySpan<Complex> Vertices => _vertices;

    /// <summary>The position in <see cref="Vertices"/> of the one farthest from the origin, which is the optimum beam.</summary>
    public int FarthestVertex { get; }

    /// <summary>Adds the convex hulls of sets of points.</summary>
    /// <param name="polygons">Each has at least one finite point. The points may come in any order, and lie inside the hull.</param>
    /// <param name="mergeParallelEdges">
    /// Whether edges within 1e-12 rad of each other become one. If not, there is a vertex for every edge of every hull, and each differs
    /// from the one before in one polygon's index.
    /// </param>
    /// <returns>The sum.</returns>
    /// <exception cref="ArgumentException">A polygon is empty, a point is NaN or infinite, or the hulls have over 16,777,216 edges.</exception>
    public static MinkowskiSum Of(ReadOnlySpan<Complex[]> polygons, bool mergeParallelEdges = false)
    {
        var summands = new Summand[polygons.Length];
        for (int n = 0; n < summands.Length; n++)
        {
            if (polygons[n] is not { Length: > 0 } points)
            {
                throw new ArgumentException(Invariant($"polygons[{n}] has no points."), nameof(polygons));
            }

            Geometry.RequireFinite(points, nameof(polygons), n);
            summands[n] = new Summand(points, ConvexHull.Of(points), Complex.One);
        }

        return new MinkowskiSum(summands, Complex.Zero, mergeParallelEdges, nameof(polygons));
    }

    /// <summary>The point that a vertex takes from one polygon. In a solver's reachable sums, that is the state of an element.</summary>
    /// <param name="vertex">A position in <see cref="Vertices"/>.</param>
    /// <param name="polygon">The polygon, from 0.</param>
    /// <returns>An index into that polygon's points as they were given.</returns>
    public int IndexAt(int vertex, int polygon)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(vertex, _vertices.Length);
        ArgumentOutOfRangeException.ThrowIfNegative(polygon);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(polygon, PolygonCount);
        int found = _moves.AsSpan(_firstMoves[polygon].._firstMoves[polygon + 1]).BinarySearch(_vertexSteps[vertex]);
        return _summands[polygon].IndexAt(_firstCorners[polygon] + (found < 0 ? ~found : found));
    }

    /// <summary>The point that a vertex takes from every polygon: one row of Algorithm 1's output.</summary>
    /// <param name="vertex">A position in <see cref="Vertices"/>.</param>
    /// <returns><see cref="IndexAt"/> for each polygon.</returns>
    public int[] IndicesAt(int vertex) => [.. Enumerable.Range(0, PolygonCount).Select(polygon => IndexAt(vertex, polygon))];

    private static int[] CountEdges(Summand[] summands, string argument)
    {
        int[] before = new int[summands.Length + 1];
        for (int n = 0; n < summands.Length; n++)
        {
            before[n + 1] = before[n] + summands[n].EdgeCount;
            if (before[n + 1] > Limits.MaxEdges)
            {
                throw new ArgumentException(Invariant($"The polygons have more than {Limits.MaxEdges:N0} edges in all."), argument);
            }
        }

        return before;
    }

    /// <summary>The steps whose edge is not parallel to the one before.</summary>
    private static int[] StepsThatTurn(double[] angles)
    {
        List<int> steps = [0];
        for (int step = 1; step < angles.Length; step++)
        {
            if (angles[step] - angles[steps[^1]] > ParallelTolerance)
            {
                steps.Add(step);
            }
        }

        // Edges just below 2π and just above 0 are one bottom edge, which starts where the former do.
        if (angles[0] + Math.Tau - angles[steps[^1]] <= ParallelTolerance)
        {
            steps[0] = steps[^1];
            steps.RemoveAt(steps.Count - 1);
        }

        return [.. steps];
    }

    /// <summary>Follows the edges in angle order, records the moves, and returns the point before each step.</summary>
    private Complex[] Walk(CompensatedSum sum, int[] owners)
    {
        var walk = new Complex[Math.Max(1, owners.Length)];
        int[] moved = new int[_summands.Length];
        walk[0] = sum.ToComplex();
        for (int step = 0; step < owners.Length; step++)
        {
            int n = owners[step];
            int corner = _firstCorners[n] + moved[n];
            walk[step] = sum.ToComplex();
            sum.Add(-_summands[n].PointAt(corner));
            sum.Add(_summands[n].PointAt(corner + 1));
            _moves[_firstMoves[n] + moved[n]++] = step;
        }

        return walk;
    }
}

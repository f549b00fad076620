using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>A plan's constants and tables. ISolverSpec documents each; complex numbers are stored as re, im.</summary>
internal sealed class SolverTables
{
    public SolverTables(SolverPlan plan)
    {
        AlphabetShape[] alphabets = plan.Layout.Alphabets;
        ElementRun[] runs = plan.Layout.Runs;
        uint[][] edges = plan.IsSymmetric ? Array.ConvertAll(alphabets, StatesAroundHull) : plan.HullEdges;

        (N, Levels, Edges, Peak) = (plan.N, plan.Levels, plan.Edges, plan.Peak);
        (SingleBucketBits, DoubleBucketBits, WorkspaceBytes) = (plan.SingleBucketBits, plan.DoubleBucketBits, plan.WorkspaceBytes);
        (SingleScratch, DoubleScratch) = (plan.Scratch(isDouble: false), plan.Scratch(isDouble: true));
        Weights = Parts(alphabets.SelectMany(shape => shape.Weights));
        Gains = Parts(plan.Layout.Gains ?? []);
        SingleGains = Array.ConvertAll(Gains, part => (float)part);
        HullEdges = [.. edges.SelectMany(hull => hull)];
        Runs = [.. runs.SelectMany(run => new[] { run.First, run.Alphabet }), plan.N];
        Alphabets = new int[2 * (alphabets.Length + 1)];
        for (int a = 0; a < alphabets.Length; a++)
        {
            Alphabets[(2 * a) + 2] = Alphabets[2 * a] + alphabets[a].Weights.Length;
            Alphabets[(2 * a) + 3] = Alphabets[(2 * a) + 1] + edges[a].Length;
        }

        (SingleMethod, MostCorners) = (plan.SingleMethod, plan.MostCorners);
        if (plan.Convolution is { } convolution)
        {
            (Rows, Shifts, Sides) = (convolution.Rows, convolution.Shifts, Parts(convolution.Sides));
        }
        else if (SingleMethod >= SingleMethod.CornersSorted)
        {
            var corners = new CornerTables(plan);
            (CornerWeights, CornerEdges, ElementPeaks) = (corners.Weights, corners.Edges, corners.Peaks);
        }

        if (!plan.IsSymmetric)
        {
            return;
        }

        // Short runs are multiplied a vector at a time from a table by element, which is then at most eight times as long as the runs.
        bool byElement = alphabets.Length > 1 && (plan.N <= 8L * runs.Length);
        AlphabetShape[] polygons = byElement ? [.. runs.SelectMany(run => Enumerable.Repeat(alphabets[run.Alphabet], run.Count))] : alphabets;
        Radii = polygons.Length == 1 && polygons[0].Radius == plan.Peak ? [] : Parts(polygons.Select(shape => shape.Radius / plan.Peak));
        Centres = polygons.Length == 1 && polygons[0].Centre == Complex.Zero ? [] : Parts(polygons.Select(shape => shape.Centre / plan.Peak));
        SingleHulls = byElement ? [.. Centres.Concat(Radii).Select(part => (float)part)] : [];
        RenumberedRuns = [.. Enumerable.Range(0, runs.Length).Where(r => edges[runs[r].Alphabet].Length > 0)];

        Complex[] roots = Phasor.Uniform(plan.Levels);
        Turns = Parts(roots.Select((_, s) => roots[(plan.Levels - s) % plan.Levels]));
        SingleTurns = Array.ConvertAll(Turns, part => (float)part);
        Chord = roots[1] - 1;
        InverseChord = 1 / Chord;
    }

    public int N { get; }

    public int Levels { get; }

    public double Peak { get; }

    public int SingleBucketBits { get; }

    public int DoubleBucketBits { get; }

    public int WorkspaceBytes { get; }

    public ScratchLayout SingleScratch { get; }

    public ScratchLayout DoubleScratch { get; }

    public int Edges { get; }

    public double[] Weights { get; }

    public double[] Gains { get; }

    public float[] SingleGains { get; }

    public uint[] HullEdges { get; }

    public int[] Runs { get; }

    public int[] Alphabets { get; }

    public SingleMethod SingleMethod { get; }

    public int MostCorners { get; }

    public float[] CornerWeights { get; } = [];

    public uint[] CornerEdges { get; } = [];

    public float[] ElementPeaks { get; } = [];

    public int Rows { get; }

    public int[] Shifts { get; } = [];

    public double[] Sides { get; } = [];

    public double[] Centres { get; } = [];

    public double[] Radii { get; } = [];

    public float[] SingleHulls { get; } = [];

    public int[] RenumberedRuns { get; } = [];

    public double[] Turns { get; } = [];

    public float[] SingleTurns { get; } = [];

    public Complex Chord { get; }

    public Complex InverseChord { get; }

    /// <summary>Nothing where vertex k is state k.</summary>
    private static uint[] StatesAroundHull(AlphabetShape shape) =>
        shape.Hull.Length > 1 && shape.Hull.SequenceEqual(Enumerable.Range(0, shape.Hull.Length)) ? [] : Array.ConvertAll(shape.Hull, state => (uint)state);

    private static double[] Parts(IEnumerable<Complex> numbers) => [.. numbers.SelectMany(number => new[] { number.Real, number.Imaginary })];
}

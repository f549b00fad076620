namespace DiscreteBeamforming.Shared;

/// <summary>How an array is solved: the walk, the method for each precision, and the scratch. The generator and the run-time solver both follow it.</summary>
internal sealed class SolverPlan
{
    /// <summary>The stack that the kernels' own frames take, beside the scratch. The deepest measured, with 512-bit vectors, are 2.1 KiB.</summary>
    public const int FrameBytes = 3072;

    /// <summary>The same for a generated solver of plain 1 or 2 bits without buckets, which calls almost nothing: 1.1 KiB as measured.</summary>
    private const int ShallowFrameBytes = 1472;

    /// <summary>Radii are multiplied in the channel's precision. Below this share of the largest weight, the product could underflow a float.</summary>
    private const double SmallestRadius = 1e-6;

    private SolverTables? _tables;

    public SolverPlan(ArrayLayout layout, int maxStackBytes)
    {
        Layout = layout;
        N = layout.N;
        MaxStackBytes = maxStackBytes;
        Peak = layout.Alphabets.Max(shape => shape.Peak);
        Levels = CommonLevels(layout.Alphabets, Peak);
        HullCorners = IsSymmetric ? N : layout.Runs.Sum(run => (long)run.Count * layout.Alphabets[run.Alphabet].Hull.Length);

        // A plan past the limit is only there to be refused, so its hulls are not worked on.
        bool listsEdges = !IsSymmetric && HullCorners <= Limits.MaxEdges;
        HullEdges = listsEdges ? Array.ConvertAll(layout.Alphabets, HullEdgeTable.Of) : [];
        Edges = listsEdges ? layout.Runs.Sum(run => run.Count * HullEdges[run.Alphabet].Length) : N;
        MostCorners = listsEdges ? HullEdges.Max(hull => hull.Length) : 0;
        SingleMethod = listsEdges || IsSymmetric ? MethodChoice.InSinglePrecision(N, Edges, Levels, layout.Alphabets.Length, MostCorners) : SingleMethod.Common;
        Convolution = SingleMethod == SingleMethod.Convolution ? new ConvolutionTables(HullEdges[0], layout.Alphabets[0].Weights) : null;
        SingleBucketBits = SingleMethod is SingleMethod.CornersInIntegerBuckets or SingleMethod.CornersInBuckets
            ? MethodChoice.SingleCircleBits
            : MethodChoice.BucketBits(N, Edges, Levels, isDouble: false);
        DoubleBucketBits = MethodChoice.BucketBits(N, Edges, Levels, isDouble: true);
    }

    public ArrayLayout Layout { get; }

    public int N { get; }

    public int MaxStackBytes { get; }

    /// <summary>The largest magnitude of any weight.</summary>
    public double Peak { get; }

    /// <summary>M, where every hull is a regular M-gon or a point; otherwise 0.</summary>
    public int Levels { get; }

    /// <summary>Whether one edge per element is enough.</summary>
    public bool IsSymmetric => Levels != 0;

    /// <summary>The corners of all hulls, or N with symmetry, to compare with <see cref="Limits.MaxEdges"/>. A stuck element counts as one.</summary>
    public long HullCorners { get; }

    /// <summary>Without symmetry, the <see cref="HullEdgeTable"/> of each alphabet.</summary>
    public uint[][] HullEdges { get; }

    /// <summary>The edges that a solve walks, after parallel ones are merged. The method and every size follow from this one count.</summary>
    public int Edges { get; }

    /// <summary>Without symmetry, the most edges of any one hull.</summary>
    public int MostCorners { get; }

    public SingleMethod SingleMethod { get; }

    /// <summary>Null unless that method is the convolution.</summary>
    public ConvolutionTables? Convolution { get; }

    /// <summary>The base-2 logarithm of the number of buckets in single precision, or 0 where the edges are too few for buckets.</summary>
    public int SingleBucketBits { get; }

    /// <summary>The same in double precision.</summary>
    public int DoubleBucketBits { get; }

    /// <summary>Built on first use, so that a plan past the limits is refused at once.</summary>
    public SolverTables Tables => _tables ??= new SolverTables(this);

    /// <summary>Scratch that serves every kind of input.</summary>
    public int WorkspaceBytes => ScratchOfEachInput().Max();

    /// <summary>False where the scratch of some kind of input is above the budget, so that Solve rents it.</summary>
    public bool UsesStack => WorkspaceBytes <= MaxStackBytes;

    /// <summary>The most scratch that goes on the stack.</summary>
    public int StackScratchBytes => ScratchOfEachInput().Where(bytes => bytes <= MaxStackBytes).DefaultIfEmpty().Max();

    /// <summary>The bound of a generated solver.</summary>
    public int StackBytes =>
        StackScratchBytes + (UsesStack && Levels is 2 or 4 && Layout.Alphabets.Length == 1 && Layout.Gains is null && SingleBucketBits + DoubleBucketBits == 0 ? ShallowFrameBytes : FrameBytes);

    /// <summary>The scratch of one kind of input, room for alignment included.</summary>
    public int ScratchBytes(bool isDouble, bool isIq = false) => Scratch(isDouble).Bytes(copiesChannel: isIq || Layout.Gains is not null || (IsSymmetric && Layout.Alphabets.Length > 1));

    public ScratchLayout Scratch(bool isDouble) =>
        new(N, Edges, Levels, isDouble ? DoubleBucketBits : SingleBucketBits, isDouble, isDouble ? SingleMethod.Common : SingleMethod, Convolution?.Rows ?? 0);

    private int[] ScratchOfEachInput() => [ScratchBytes(isDouble: false), ScratchBytes(isDouble: false, isIq: true), ScratchBytes(isDouble: true)];

    private static int CommonLevels(AlphabetShape[] alphabets, double peak)
    {
        int levels = alphabets.Max(shape => shape.Hull.Length);
        bool Fits(AlphabetShape shape) =>
            shape.Hull.Length == 1 || (shape.Hull.Length == levels && shape.IsRegular && shape.Radius.Magnitude >= SmallestRadius * peak);
        return levels > 1 && alphabets.All(Fits) ? levels : 0;
    }
}

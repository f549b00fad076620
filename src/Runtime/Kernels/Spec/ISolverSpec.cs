using System.ComponentModel;
using System.Numerics;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>
/// What the kernels know of an array. A generated solver implements it on an empty struct, so that each member is a constant in their code.
/// Tables hold complex numbers as re, im. The kernels trust them. Not for direct use.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial interface ISolverSpec
{
    /// <summary>
    /// 1 for a solver compiled against version 0.1.0, which lacks the members that have a body here, and else 2.
    /// The kernels ask this first, because calling such a body would box the struct.
    /// </summary>
    static virtual int Revision => 1;

    /// <summary>The number of elements.</summary>
    int N { get; }

    /// <summary>M, where every hull is a regular M-gon or a point; otherwise 0.</summary>
    int Levels { get; }

    /// <summary>The edges of the walk: N with symmetry, else those of all hulls.</summary>
    int Edges { get; }

    /// <summary>The base-2 logarithm of the number of buckets in single precision, or 0 where the edges are too few for buckets.</summary>
    int SingleBucketBits { get; }

    /// <summary>The same in double precision.</summary>
    int DoubleBucketBits { get; }

    /// <summary>The most scratch that goes on the stack.</summary>
    int MaxStackBytes { get; }

    /// <summary>The scratch that a caller's workspace must hold.</summary>
    int WorkspaceBytes { get; }

    /// <summary>The largest magnitude of any weight, before the gains.</summary>
    double Peak { get; }

    /// <summary>The first element and the alphabet of each run of elements, and then N.</summary>
    ReadOnlySpan<int> Runs { get; }

    /// <summary>Where each alphabet starts in <see cref="Weights"/> and in <see cref="HullEdges"/>, and then where the last one ends.</summary>
    ReadOnlySpan<int> Alphabets { get; }

    /// <summary>The weight of each state of each alphabet.</summary>
    ReadOnlySpan<double> Weights { get; }

    /// <summary>What multiplies all weights of each element. Empty for none.</summary>
    ReadOnlySpan<double> Gains => [];

    /// <summary>The same in single precision.</summary>
    ReadOnlySpan<float> SingleGains => [];

    /// <summary>
    /// Each hull's edges, counterclockwise: the direction in the high 24 bits, and the state that it leads to in the low 8.
    /// With symmetry, only the states, and none for a hull whose vertex k is state k.
    /// </summary>
    ReadOnlySpan<uint> HullEdges { get; }

    /// <summary>The number of the method in single precision, or 0 for the steps that double precision takes.</summary>
    int SingleMethod => 0;

    /// <summary>Without symmetry, the most edges of any one hull.</summary>
    int MostCorners => 0;

    /// <summary>
    /// Where corners are turned a vector at a time: each corner / Peak, counterclockwise. There is a block for every 16 elements, or one for a shared alphabet.
    /// In it a corner is 16 real parts and then 16 imaginary parts.
    /// </summary>
    ReadOnlySpan<float> CornerWeights => [];

    /// <summary>
    /// The edge that leads to each of those corners. The first holds its direction above the state of the last corner. The others hold their angle from the first plus half a turn,
    /// above the bits in which their state differs from the one before.
    /// </summary>
    ReadOnlySpan<uint> CornerEdges => [];

    /// <summary>Where those two have several alphabets: each element's largest magnitude / Peak.</summary>
    ReadOnlySpan<float> ElementPeaks => [];

    /// <summary>In a convolution, the buckets in each of the 128 groups.</summary>
    int Rows => 0;

    /// <summary>In a convolution, the angle of each of <see cref="HullEdges"/> from the first, as whole groups and then further buckets.</summary>
    ReadOnlySpan<int> Shifts => [];

    /// <summary>In a convolution, each of those edges as a complex number, and then the mean weight over a turn.</summary>
    ReadOnlySpan<double> Sides => [];

    /// <summary>With symmetry, c / Peak of each hull c + r·ω^k: by element if there are N, else by alphabet. Empty for one hull around zero.</summary>
    ReadOnlySpan<double> Centres { get; }

    /// <summary>Likewise r / Peak. Empty for one hull with r = Peak.</summary>
    ReadOnlySpan<double> Radii { get; }

    /// <summary>Where those two are by element: all centres and then all radii, in single precision.</summary>
    ReadOnlySpan<float> SingleHulls { get; }

    /// <summary>With symmetry, the runs whose hull has states in <see cref="HullEdges"/>.</summary>
    ReadOnlySpan<int> RenumberedRuns { get; }

    /// <summary>With symmetry, ω^−s for each sector s.</summary>
    ReadOnlySpan<double> Turns { get; }

    /// <summary>The same in single precision.</summary>
    ReadOnlySpan<float> SingleTurns { get; }

    /// <summary>With symmetry, ω − 1.</summary>
    Complex Chord { get; }

    /// <summary>With symmetry, 1 / (ω − 1).</summary>
    Complex InverseChord { get; }
}

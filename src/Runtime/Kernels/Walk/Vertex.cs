using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>A vertex of the Minkowski sum, A + P, where A is the vertex at which the walk starts.</summary>
internal struct Vertex
{
    /// <summary>The walk has taken exactly the edges whose key is below this. It is all that the states are decoded from. A sweep leaves a count here, which its step turns into a key.</summary>
    public uint Threshold;

    /// <summary>|A + P|² − |A|², as P·(P + 2A). Unlike |A + P|², it keeps its digits under a strong direct path.</summary>
    public double Score;

    /// <summary>P, the sum of the edges taken.</summary>
    public Vector128<double> Taken;

    /// <summary>The sum of all edges.</summary>
    public Vector128<double> Total;

    /// <summary>2A.</summary>
    public Vector128<double> TwiceStart;

    /// <summary>2A in every pair, where A = start + share·total.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Twice<T>(Vector128<double> start, Vector128<double> share, Vector<T> total) =>
        ComplexLanes.Repeat<T>(start + start) + new ComplexMultiplier<T>(share + share).Times(total);

    /// <summary><see cref="Score"/> for two vectors of P, in the order of <see cref="Lanes.Evens"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Scores<T>(Vector<T> low, Vector<T> high, Vector<T> twiceStart)
    {
        low *= low + twiceStart;
        high *= high + twiceStart;
        return Lanes.Evens(low, high) + Lanes.Odds(low, high);
    }
}

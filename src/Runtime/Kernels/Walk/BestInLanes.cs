using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>The best score of each lane so far, and the number of the step that brought it. The numbers must not fall, so that a maximum keeps them.</summary>
internal struct BestInLanes
{
    private Vector<float> _steps;

    public Vector<float> Scores { get; private set; }

    [MethodImpl(Inlining.Always)]
    public void Add(Vector<float> scores, Vector<float> step)
    {
        _steps = Vector.MaxNative(_steps, step & Vector.GreaterThan<float>(scores, Scores));
        Scores = Vector.MaxNative(scores, Scores);
    }

    /// <summary>The step of the largest score, and the pair that had it. Both stay in range for NaN too.</summary>
    [MethodImpl(Inlining.Always)]
    public readonly int Winner(Vector<float> largest, out int pair)
    {
        int lane = BitOperations.TrailingZeroCount(Lanes.Bits(Vector.Equals(Scores, largest))) & (Vector<float>.Count - 1);
        pair = Lanes.PairOfLane<float>(lane);
        return Vector.ConvertToInt32Native(_steps)[lane];
    }
}

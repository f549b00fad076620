using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The states at a vertex of a walk over all hulls, from its threshold alone. This stands in for the paper's K×N table of indices.
/// It compares the very keys that ordered the edges, so the states are exactly those of the vertex.
/// </summary>
internal static unsafe class HullStates
{
    private const int Group = 16;

    /// <summary>
    /// An element is in the state of the edge that the walk passed last: the one with the least angle left up to the threshold.
    /// The state rides in the low byte of that angle, inverted by the subtraction.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    public static void Write<TSpec>(TSpec spec, int* angles, uint threshold, byte* states)
        where TSpec : struct, ISolverSpec
    {
        // Half a turn more lets a signed minimum order the unsigned angles.
        int limit = (int)(threshold - 1) ^ int.MinValue;
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (uint* table = spec.HullEdges)
        {
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                int* edges = (int*)table + run.FirstEdge;
                if (run.End - run.First >= Group)
                {
                    for (nint first = run.First; first < run.End; first += Group)
                    {
                        nint n = Math.Min(first, run.End - Group);
                        HullGroup(angles + n, Vector128.Create(limit), edges, run.EdgeCount).Store(states + n);
                    }
                }
                else
                {
                    for (nint n = run.First; n < run.End; n++)
                    {
                        states[n] = HullState((limit - angles[n]) | byte.MaxValue, edges, run.EdgeCount);
                    }
                }
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<byte> HullGroup(int* angles, Vector128<int> limit, int* edges, nint count)
    {
        var low = Vector128.Create((int)byte.MaxValue);
        Vector128<int> left0 = (limit - Vector128.Load(angles)) | low, left1 = (limit - Vector128.Load(angles + 4)) | low;
        Vector128<int> left2 = (limit - Vector128.Load(angles + 8)) | low, left3 = (limit - Vector128.Load(angles + 12)) | low;
        Vector128<int> least0 = Vector128.Create(int.MaxValue), least1 = least0, least2 = least0, least3 = least0;
        for (nint k = 0; k < count; k++)
        {
            var edge = Vector128.Create(edges[k]);
            least0 = Vector128.Min(least0, left0 - edge);
            least1 = Vector128.Min(least1, left1 - edge);
            least2 = Vector128.Min(least2, left2 - edge);
            least3 = Vector128.Min(least3, left3 - edge);
        }

        return ~Lanes.ToBytes(Lanes.ToShorts(least0 & low, least1 & low), Lanes.ToShorts(least2 & low, least3 & low));
    }

    /// <summary>The same for one element, with the lanes across its edges.</summary>
    [MethodImpl(Inlining.Always)]
    private static byte HullState(int left, int* edges, nint count)
    {
        var lefts = Vector128.Create(left);
        Vector128<int> least;
        if (count >= 4)
        {
            least = lefts - Vector128.Load(edges + count - 4);
            for (nint k = 0; k < count - 4; k += 4)
            {
                least = Vector128.Min(least, lefts - Vector128.Load(edges + k));
            }
        }
        else
        {
            least = lefts - Vector128.Create(edges[0], edges[count >> 1], edges[count - 1], edges[0]);
        }

        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        return (byte)~Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>The states at a vertex, from its threshold alone. This stands in for the paper's K×N table of indices.</summary>
internal static unsafe class Decode
{
    private const int Group = 16;

    /// <summary>
    /// An element's vertex undoes its sector, which lies above so many <paramref name="bits"/> of its position, and is one further if the walk took its edge.
    /// The borrow of one subtraction says both.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static void Sectors(int* positions, int count, int levels, int bits, uint threshold, byte* states)
    {
        var limit = Vector128.Create((int)threshold + (1 << bits) - 1);
        if (count < Group)
        {
            Vector128<byte> few = SectorGroup(positions, limit, levels, bits);
            Unsafe.CopyBlockUnaligned(states, &few, (uint)count);
            return;
        }

        nint n = 0;
        for (; n < count - Group; n += Group)
        {
            SectorGroup(positions + n, limit, levels, bits).Store(states + n);
        }

        SectorGroup(positions + count - Group, limit, levels, bits).Store(states + count - Group);
    }

    /// <summary>
    /// An element is in the state of the edge that the walk passed last: the one with the least angle left up to the threshold.
    /// The state rides in the low byte of that angle, inverted by the subtraction.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static void Hulls<TSpec>(TSpec spec, int* angles, uint threshold, byte* states)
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

    [MethodImpl(Compile.Inline)]
    private static Vector128<byte> SectorGroup(int* positions, Vector128<int> limit, int levels, int bits) => Lanes.ToBytes(
        SectorVertices(Lanes.ToShorts((limit - Vector128.Load(positions)) >> bits, (limit - Vector128.Load(positions + 4)) >> bits), levels),
        SectorVertices(Lanes.ToShorts((limit - Vector128.Load(positions + 8)) >> bits, (limit - Vector128.Load(positions + 12)) >> bits), levels));

    [MethodImpl(Compile.Inline)]
    private static Vector128<short> SectorVertices(Vector128<short> vertex, int levels) =>
        (levels & (levels - 1)) == 0 ? vertex & Vector128.Create((short)(levels - 1)) : vertex + ((vertex >> 15) & Vector128.Create((short)levels));

    [MethodImpl(Compile.Inline)]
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
    [MethodImpl(Compile.Inline)]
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

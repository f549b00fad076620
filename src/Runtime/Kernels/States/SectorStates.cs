using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The states at a vertex of a symmetric walk, from its threshold alone. This stands in for the paper's K×N table of indices.
/// It compares the very positions that ordered the edges, so the states are exactly those of the vertex.
/// </summary>
internal static unsafe class SectorStates
{
    private const int Group = 16;

    /// <summary>
    /// An element's vertex undoes its sector, which lies above so many <paramref name="bits"/> of its position, and is one further if the walk took its edge.
    /// The borrow of one subtraction says both.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static void Write(int* positions, int count, int levels, int bits, uint threshold, byte* states)
    {
        var limit = Vector128.Create((int)threshold + (1 << bits) - 1);

        // The last group overlaps the one before it. Fewer states than a group go by way of the positions, which are done with.
        byte* to = count < Group ? (byte*)positions : states;
        for (nint n = 0, last = count < Group ? 0 : count - Group; ; n += Group)
        {
            n = count % Group == 0 || n < last ? n : last;
            SectorGroup(positions + n, limit, levels, bits).Store(to + n);
            if (n == last)
            {
                break;
            }
        }

        if (count < Group)
        {
            Unsafe.CopyBlockUnaligned(states, to, (uint)count);
        }
    }

    /// <summary>From vertex k of each hull to the state that is there, for the runs where the two differ.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Renumber<TSpec>(TSpec spec, byte* states)
        where TSpec : struct, ISolverSpec
    {
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (uint* table = spec.HullEdges)
        {
            foreach (int index in spec.RenumberedRuns)
            {
                Run run = runs[index];
                uint* hull = table + run.FirstEdge;
                int mask = run.EdgeCount == 1 ? 0 : byte.MaxValue;
                for (nint n = run.First; n < run.End; n++)
                {
                    states[n] = (byte)hull[states[n] & mask];
                }
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<byte> SectorGroup(int* positions, Vector128<int> limit, int levels, int bits) => Lanes.ToBytes(
        SectorVertices(Lanes.ToShorts((limit - Vector128.Load(positions)) >> bits, (limit - Vector128.Load(positions + 4)) >> bits), levels),
        SectorVertices(Lanes.ToShorts((limit - Vector128.Load(positions + 8)) >> bits, (limit - Vector128.Load(positions + 12)) >> bits), levels));

    [MethodImpl(Inlining.Always)]
    private static Vector128<short> SectorVertices(Vector128<short> vertex, int levels) =>
        (levels & (levels - 1)) == 0 ? vertex & Vector128.Create((short)(levels - 1)) : vertex + ((vertex >> 15) & Vector128.Create((short)levels));
}

using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The states at a vertex of a <see cref="Convolution"/>. An element's state follows from how many buckets its channel lies before the vertex's border,
/// so one table serves all elements, however many corners the hull has.
/// </summary>
internal static unsafe class ConvolutionStates
{
    /// <summary>Writes the states, from each channel's negated bucket. The table takes two bytes for each bucket.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Write<TSpec>(TSpec spec, int* positions, uint border, byte* table, byte* states)
        where TSpec : struct, ISolverSpec
    {
        int rows = spec.Rows, buckets = rows * ConvolutionTables.Groups;
        for (int m = spec.MostCorners - 1, end = buckets; m >= 0; m--)
        {
            int shift = (spec.Shifts[2 * m] * rows) + spec.Shifts[(2 * m) + 1];
            new Span<byte>(table + shift, end - shift).Fill((byte)spec.HullEdges[m]);
            end = shift;
        }

        Unsafe.CopyBlockUnaligned(table + buckets, table, (uint)buckets);
        byte* before = table + buckets + border - 1;
        nint n = 0, count = spec.N;
        for (; n + 4 <= count; n += 4)
        {
            states[n] = before[positions[n]];
            states[n + 1] = before[positions[n + 1]];
            states[n + 2] = before[positions[n + 2]];
            states[n + 3] = before[positions[n + 3]];
        }

        for (; n < count; n++)
        {
            states[n] = before[positions[n]];
        }
    }
}

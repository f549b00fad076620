using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The states at a vertex of a walk over <see cref="RotatedCorners"/>, for a vector of elements at a time. From the state of a hull's last corner,
/// every edge past the last key taken is undone by changing some bits. It compares the very keys that ordered the edges.
/// </summary>
internal static unsafe class CornerStates
{
    /// <summary>Writes the states. <paramref name="keys"/> are read only after a <see cref="CornerSort"/>. The angles are overwritten.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Write<TSpec>(TSpec spec, int* angles, int* keys, bool isSorted, uint lastKey, byte* states)
        where TSpec : struct, ISolverSpec
    {
        nint count = spec.N, corners = spec.MostCorners, stride = RotatedCorners.BlockStride(spec);
        Vector<int> last = new((int)lastKey), half = new(int.MinValue), low = new(byte.MaxValue);
        fixed (uint* table = spec.CornerEdges)
        {
            for (nint n = 0; n < count; n += Vector<int>.Count)
            {
                int* edges = (int*)table + ((n & -CornerTables.BlockElements) * stride) + (n & (CornerTables.BlockElements - 1));
                Vector<int> angle = isSorted ? Vector.Load(keys + ((corners - 1) * count) + n) ^ half : Vector.Load(angles + n);
                Vector<int> left = (last - angle) | low, state = Vector.Load(edges);
                for (nint corner = 1; corner < corners; corner++)
                {
                    edges += CornerTables.BlockElements;
                    Vector<int> edge = Vector.Load(edges);
                    state ^= edge & Vector.GreaterThan(isSorted ? Vector.Load(keys + ((corner - 1) * count) + n) - angle : edge, left);
                }

                (state & low).Store(angles + n);
            }
        }

        if (count < Vector128<byte>.Count)
        {
            Vector128<byte> few = Narrow(angles);
            Unsafe.CopyBlockUnaligned(states, &few, (uint)count);
            return;
        }

        for (nint first = 0; first < count; first += Vector128<byte>.Count)
        {
            nint n = Math.Min(first, count - Vector128<byte>.Count);
            Narrow(angles + n).Store(states + n);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<byte> Narrow(int* states) =>
        Lanes.ToBytes(Lanes.ToShorts(Vector128.Load(states), Vector128.Load(states + 4)), Lanes.ToShorts(Vector128.Load(states + 8), Vector128.Load(states + 12)));
}

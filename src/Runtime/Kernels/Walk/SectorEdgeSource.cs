using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>The folded edges as <see cref="Refinement"/> asks for them. An edge's number is its element, then 8 bits for its sector.</summary>
internal readonly unsafe struct SectorEdgeSource<TSpec, T>(TSpec spec, T* channel, bool isTurned, Vector128<double> turn, int* positions) : IEdgeSource
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    [MethodImpl(Inlining.Never)]
    public int Select(int* marks, ulong* entries)
    {
        int* all = positions;
        ulong* end = entries;
        int shift = 64 - PlanFor<T>.BucketBits(spec);
        for (nuint n = 0, count = (uint)spec.N; n < count; n++)
        {
            ulong turned = BitOperations.RotateRight((ulong)(uint)all[n], Angles.SectorBits);
            *end = turned + (n << 8);
            end += (uint)marks[turned >> shift];
        }

        return (int)(end - entries);
    }

    [MethodImpl(Inlining.Always)]
    public Vector128<double> Edge(uint number)
    {
        Vector128<double> back = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(spec.Turns), 2 * (nuint)(byte)number);
        Vector128<double> h = ComplexRegister.Load(channel + (2 * (nuint)(number >> 8)));
        return (isTurned ? h.Times(turn) : h).Times(back);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>A walk loads whole vectors of floats or doubles. Any other channel is first copied into the scratch.</summary>
internal static unsafe class WalkedChannel
{
    /// <summary>The channel as a walk wants it: the caller's own, unless it is I/Q or shorter than a vector.</summary>
    [MethodImpl(Inlining.Always)]
    public static T* Prepare<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        bool isShort = spec.N < Vector<float>.Count;
        if (!isShort && typeof(TItem) != typeof(short))
        {
            return (T*)channel;
        }

        var copy = (T*)(scratch + PlanFor<T>.Layout(spec).Channel);
        if (isShort)
        {
            Scratch.ClearVectors((byte*)copy, 2 * Vector<float>.Count * sizeof(T));
        }

        if (typeof(TItem) == typeof(short))
        {
            Widen((short*)channel, 2 * spec.N, (float*)copy);
        }
        else
        {
            Unsafe.CopyBlockUnaligned(copy, channel, (uint)(spec.N * sizeof(TItem)));
        }

        return copy;
    }

    /// <summary>16-bit samples as floats.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Widen(short* samples, nint count, float* parts)
    {
        nint last = count - Vector<short>.Count;
        if (last < 0)
        {
            for (nint i = 0; i < count; i++)
            {
                parts[i] = samples[i];
            }

            return;
        }

        for (nint first = 0; first < count; first += Vector<short>.Count)
        {
            nint i = Math.Min(first, last);
            Vector.Widen(Vector.Load(samples + i), out Vector<int> low, out Vector<int> high);
            Vector.ConvertToSingle(low).Store(parts + i);
            Vector.ConvertToSingle(high).Store(parts + i + Vector<int>.Count);
        }
    }
}

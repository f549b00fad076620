using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace DiscreteBeamforming.Kernels;

/// <summary>Finds and words what was wrong with a call, after it has failed.</summary>
internal static class InputFaults
{
    /// <summary>The exception for a call on one channel.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ArgumentException Of<TItem>(int n, ReadOnlySpan<TItem> channel, int states, Complex direct)
        where TItem : unmanaged
    {
        int items = ChannelItems.Count<TItem>(n);
        if (channel.Length != items)
        {
            string why = items == n ? "one for each element" : Invariant($"I and Q for each of {n} elements");
            return new ArgumentException(Invariant($"channel has {channel.Length} items, but it must have exactly {items}: {why}."), nameof(channel));
        }

        return states < n ? new ArgumentException(Invariant($"states has {states} items, but it needs at least {n}."), nameof(states))
            : FirstNotFinite(channel) is >= 0 and int index ? NotFinite(nameof(channel), Invariant($"channel[{index}]"), channel[index])
            : NotFinite(nameof(direct), nameof(direct), direct);
    }

    public static ArgumentException NotFinite<TItem>(string parameter, string place, TItem item)
        where TItem : unmanaged
    {
        Complex value = ChannelItems.ToComplex(item);
        return new ArgumentException(Invariant($"{place} is ({value.Real}, {value.Imaginary}), but both parts must be finite."), parameter);
    }

    /// <summary>The index of the first item with a part that is NaN or infinite, or −1.</summary>
    public static int FirstNotFinite<TItem>(ReadOnlySpan<TItem> items)
        where TItem : unmanaged
    {
        if (typeof(TItem) == typeof(short))
        {
            return -1;
        }

        for (int i = typeof(TItem) == typeof(Complex) ? FiniteItems<TItem, double>(items) : FiniteItems<TItem, float>(items); i < items.Length; i++)
        {
            if (!Complex.IsFinite(ChannelItems.ToComplex(items[i])))
            {
                return i;
            }
        }

        return -1;
    }

    [MethodImpl(Inlining.Always)]
    public static void ThrowIfUnfit<TItem>(ReadOnlySpan<byte> workspace, int needed, ReadOnlySpan<TItem> channel, ReadOnlySpan<byte> states)
        where TItem : unmanaged
    {
        if (workspace.Length < needed || workspace[..needed].Overlaps(states) || workspace[..needed].Overlaps(MemoryMarshal.AsBytes(channel)))
        {
            throw Unfit(workspace.Length, needed);
        }
    }

    /// <summary>Skips ahead by vectors, to near the first item that is not finite or to near the end. x − x and 0·x are zero only for a finite x.</summary>
    [MethodImpl(Inlining.Never)]
    private static int FiniteItems<TItem, T>(ReadOnlySpan<TItem> items)
        where TItem : unmanaged
        where T : unmanaged
    {
        ReadOnlySpan<Vector<T>> vectors = MemoryMarshal.Cast<TItem, Vector<T>>(items);
        int left = vectors.Length;
        for (; vectors is [var a, var b, var c, var d, ..] && (a - a) * b * c * d == Vector<T>.Zero; vectors = vectors[4..])
        {
        }

        return (left - vectors.Length) * (Vector<T>.Count / 2);
    }

    private static ArgumentException Unfit(int workspace, int needed) => new(
        workspace < needed
            ? Invariant($"workspace has {workspace} bytes, but it needs at least {needed} (WorkspaceBytes).")
            : "workspace overlaps channel or states. Give it memory of its own.",
        nameof(workspace));
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace DiscreteBeamforming.Kernels;

/// <summary>Checks a whole batch before any of it is solved, so that bad input leaves every output untouched.</summary>
internal static class BatchFaults
{
    /// <summary>The number of channels. Throws unless all lengths agree with it.</summary>
    public static int Count<TItem>(int n, ReadOnlySpan<TItem> channels, int states, int beams, int directs)
    {
        int items = ChannelItems.Count<TItem>(n);
        (int count, int rest) = Math.DivRem(channels.Length, items);
        return rest != 0 ? throw new ArgumentException(Invariant($"channels has {channels.Length} items, which is not a whole number of channels of {items}."), nameof(channels))
            : states < count * n ? throw new ArgumentException(Invariant($"states has {states} items, but {count} channels need at least {count * n}."), nameof(states))
            : beams < count ? throw new ArgumentException(Invariant($"beams has {beams} items, but there are {count} channels."), nameof(beams))
            : directs != 0 && directs != count ? throw new ArgumentException(Invariant($"directs has {directs} items, but it must have none or {count}: one for each channel."), nameof(directs))
            : count;
    }

    /// <summary>Takes only the parts of the outputs that will be written.</summary>
    public static void ThrowIfOverlapping<TItem, TDirect>(ReadOnlySpan<TItem> channels, ReadOnlySpan<byte> states, ReadOnlySpan<Beam> beams, ReadOnlySpan<TDirect> directs)
    {
        ThrowIfOverlapping(states, nameof(states), channels, nameof(channels));
        ThrowIfOverlapping(states, nameof(states), directs, nameof(directs));
        ThrowIfOverlapping(beams, nameof(beams), channels, nameof(channels));
        ThrowIfOverlapping(beams, nameof(beams), directs, nameof(directs));
        ThrowIfOverlapping(beams, nameof(beams), states, nameof(states));
    }

    public static void ThrowIfNotFinite<TItem, TDirect>(int n, ReadOnlySpan<TItem> channels, ReadOnlySpan<TDirect> directs)
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        if (InputFaults.FirstNotFinite(channels) is >= 0 and int index)
        {
            throw InputFaults.NotFinite(nameof(channels), Invariant($"Element {index % n} of channel {index / n}, channels[{index}],"), channels[index]);
        }

        if (InputFaults.FirstNotFinite(directs) is >= 0 and int channel)
        {
            throw InputFaults.NotFinite(nameof(directs), Invariant($"The direct path of channel {channel}, directs[{channel}],"), directs[channel]);
        }
    }

    /// <summary>Counts bytes in 64 bits, since a batch may have more of them than a span of bytes can.</summary>
    private static void ThrowIfOverlapping<TOutput, TOther>(ReadOnlySpan<TOutput> output, string outputName, ReadOnlySpan<TOther> other, string otherName)
    {
        long distance = Unsafe.ByteOffset(in Unsafe.As<TOutput, byte>(ref MemoryMarshal.GetReference(output)), in Unsafe.As<TOther, byte>(ref MemoryMarshal.GetReference(other)));
        if (distance < (long)output.Length * Unsafe.SizeOf<TOutput>() && -distance < (long)other.Length * Unsafe.SizeOf<TOther>() && !output.IsEmpty && !other.IsEmpty)
        {
            throw new ArgumentException($"{outputName} overlaps {otherName}. Give it memory of its own.", outputName);
        }
    }
}

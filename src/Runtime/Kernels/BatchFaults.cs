using static System.FormattableString;

namespace DiscreteBeamforming.Kernels;

/// <summary>Checks a whole batch before any of it is solved, so that bad input leaves every output untouched.</summary>
internal static class BatchFaults
{
    /// <summary>The number of channels. Throws unless all lengths agree with it.</summary>
    public static int Count<TItem>(int n, ReadOnlySpan<TItem> channels, int states, int beams, int directs)
    {
        int items = Driver.Items<TItem>(n);
        (int count, int rest) = Math.DivRem(channels.Length, items);
        return rest != 0 ? throw new ArgumentException(Invariant($"channels has {channels.Length} items, which is not a whole number of channels of {items}."), nameof(channels))
            : states < count * n ? throw new ArgumentException(Invariant($"states has {states} items, but {count} channels need at least {count * n}."), nameof(states))
            : beams < count ? throw new ArgumentException(Invariant($"beams has {beams} items, but there are {count} channels."), nameof(beams))
            : directs != 0 && directs != count ? throw new ArgumentException(Invariant($"directs has {directs} items, but it must have none or {count}: one for each channel."), nameof(directs))
            : count;
    }

    public static void ThrowIfNotFinite<TItem, TDirect>(int n, ReadOnlySpan<TItem> channels, ReadOnlySpan<TDirect> directs)
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        if (Faults.FirstNotFinite(channels) is >= 0 and int index)
        {
            throw Faults.NotFinite(nameof(channels), Invariant($"Element {index % n} of channel {index / n}, channels[{index}],"), channels[index]);
        }

        if (Faults.FirstNotFinite(directs) is >= 0 and int channel)
        {
            throw Faults.NotFinite(nameof(directs), Invariant($"The direct path of channel {channel}, directs[{channel}],"), directs[channel]);
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace DiscreteBeamforming;

public sealed partial class ElementGroups
{
    /// <summary>Sums the channels of each group's elements, each times its gain within the group.</summary>
    /// <param name="channel">The channel of each element: exactly <see cref="ElementCount"/> items.</param>
    /// <param name="groupChannel">Receives the channel of each group: at least N items. Bad input leaves it untouched.</param>
    /// <exception cref="ArgumentException">A length is wrong, a number is NaN or infinite, or the spans overlap.</exception>
    public void Combine(ReadOnlySpan<Complex> channel, Span<Complex> groupChannel)
    {
        CheckChannels(channel, groupChannel);
        for (int group = 0; group < N; group++)
        {
            groupChannel[group] = SumOf(group, channel);
        }
    }

    /// <inheritdoc cref="Combine(ReadOnlySpan{Complex}, Span{Complex})"/>
    public void Combine(ReadOnlySpan<ComplexF> channel, Span<ComplexF> groupChannel)
    {
        CheckChannels(channel, groupChannel);
        for (int group = 0; group < N; group++)
        {
            groupChannel[group] = (ComplexF)SumOf(group, channel);
        }
    }

    private static Complex Widen<T>(T item)
        where T : struct => typeof(T) == typeof(Complex) ? Unsafe.BitCast<T, Complex>(item) : Unsafe.BitCast<T, ComplexF>(item);

    /// <summary>Kahan's sum, because a plain one of a large group would break the solver's bound.</summary>
    private Complex SumOf<T>(int group, ReadOnlySpan<T> channel)
        where T : struct
    {
        Complex sum = Complex.Zero, excess = Complex.Zero;
        foreach (int element in _members[group])
        {
            Complex term = (_gains[element] * Widen(channel[element])) - excess;
            Complex next = sum + term;
            excess = next - sum - term;
            sum = next;
        }

        return sum;
    }

    private void CheckChannels<T>(ReadOnlySpan<T> channel, ReadOnlySpan<T> groupChannel)
        where T : struct
    {
        if (channel.Length != ElementCount)
        {
            throw new ArgumentException(Invariant($"channel has {channel.Length} items, but it must have exactly {ElementCount}: one for each element."), nameof(channel));
        }

        CheckRoom(groupChannel.Length, N, "groups", nameof(groupChannel));
        CheckApart(channel, groupChannel[..N], nameof(channel), nameof(groupChannel));
        for (int element = 0; element < channel.Length; element++)
        {
            Complex value = Widen(channel[element]);
            if (!Complex.IsFinite(value))
            {
                throw new ArgumentException(Invariant($"channel[{element}] is ({value.Real}, {value.Imaginary}), but both parts must be finite."), nameof(channel));
            }
        }
    }
}

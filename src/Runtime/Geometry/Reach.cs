using System.ComponentModel;
using System.Numerics;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>The polygon of reachable sums, for generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Reach
{
    /// <summary>What a solver's <c>MinkowskiSum ReachableSums(channel, direct = default)</c> returns. It checks the channel, and allocates.</summary>
    /// <param name="n">The solver's N.</param>
    /// <param name="channel">The channel of each element.</param>
    /// <param name="stateCount">The solver's StateCount.</param>
    /// <param name="weight">The solver's Weight.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The hull of all sums, with parallel edges merged. Its polygons are the elements, and its indices their states.</returns>
    public static MinkowskiSum ReachableSums(int n, ReadOnlySpan<Complex> channel, Func<int, int> stateCount, Func<int, int, Complex> weight, Complex direct)
    {
        ArgumentNullException.ThrowIfNull(stateCount);
        ArgumentNullException.ThrowIfNull(weight);
        if (channel.Length != n)
        {
            throw new ArgumentException(Invariant($"The length of channel is {channel.Length}, but must be N = {n}."), nameof(channel));
        }

        Geometry.RequireFinite(channel, nameof(channel));
        if (!Complex.IsFinite(direct))
        {
            throw new ArgumentException("direct is NaN or infinite.", nameof(direct));
        }

        var summands = new Summand[n];
        Span<Complex> scratch = stackalloc Complex[Limits.MaxStates];
        for (int element = 0; element < n; element++)
        {
            Span<Complex> weights = scratch[..stateCount(element)];
            for (int state = 0; state < weights.Length; state++)
            {
                weights[state] = weight(element, state);
            }

            summands[element] = element > 0 && weights.SequenceEqual(summands[element - 1].Points)
                ? summands[element - 1] with { Factor = channel[element] }
                : new Summand(weights.ToArray(), Geometry.ConvexHull(weights), channel[element]);
        }

        return new MinkowskiSum(summands, direct, mergeParallelEdges: true, nameof(channel));
    }

    /// <inheritdoc cref="ReachableSums(int, ReadOnlySpan{Complex}, Func{int, int}, Func{int, int, Complex}, Complex)"/>
    public static MinkowskiSum ReachableSums(int n, ReadOnlySpan<ComplexF> channel, Func<int, int> stateCount, Func<int, int, Complex> weight, ComplexF direct) =>
        ReachableSums(n, Array.ConvertAll(channel.ToArray(), h => (Complex)h), stateCount, weight, direct);
}

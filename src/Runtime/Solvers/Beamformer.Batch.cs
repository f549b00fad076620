using System.Numerics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming;

public sealed partial class Beamformer
{
    /// <summary>Solves many channels in one call, on this thread.</summary>
    /// <param name="channels">The channels, one after another, each of N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">Receives N states for each channel. Bad input leaves it untouched.</param>
    /// <param name="beams">Receives the best beam of each channel.</param>
    /// <param name="directs">The direct path of each channel, or nothing for none.</param>
    /// <exception cref="ArgumentException">A length is wrong, an output overlaps another argument, or a number is NaN or infinite. Nothing is written.</exception>
    public void SolveBatch(ReadOnlySpan<Complex> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<Complex> directs = default) =>
        Solving.SolveBatch(_spec, channels, states, beams, directs);

    /// <inheritdoc cref="SolveBatch(ReadOnlySpan{Complex}, Span{byte}, Span{Beam}, ReadOnlySpan{Complex})"/>
    public void SolveBatch(ReadOnlySpan<ComplexF> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<ComplexF> directs = default) =>
        Solving.SolveBatch(_spec, channels, states, beams, directs);

    /// <inheritdoc cref="SolveBatch(ReadOnlySpan{Complex}, Span{byte}, Span{Beam}, ReadOnlySpan{Complex})"/>
    public void SolveBatch(ReadOnlySpan<short> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<ComplexF> directs = default) =>
        Solving.SolveBatch(_spec, channels, states, beams, directs);

    /// <summary>Solves many channels in one call, on all cores.</summary>
    /// <param name="channels">The channels, one after another, each of N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">Receives N states for each channel. Bad input leaves it untouched.</param>
    /// <param name="beams">Receives the best beam of each channel.</param>
    /// <param name="directs">The direct path of each channel, or nothing for none.</param>
    /// <param name="cancellationToken">Stops the work early. Each channel is then either solved or untouched.</param>
    /// <exception cref="ArgumentException">A length is wrong, an output overlaps another argument, or a number is NaN or infinite. Nothing is written.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public void SolveBatchParallel(
        ReadOnlyMemory<Complex> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<Complex> directs = default, CancellationToken cancellationToken = default) =>
        Solving.SolveBatchParallel(_spec, channels, states, beams, directs, cancellationToken);

    /// <inheritdoc cref="SolveBatchParallel(ReadOnlyMemory{Complex}, Memory{byte}, Memory{Beam}, ReadOnlyMemory{Complex}, CancellationToken)"/>
    public void SolveBatchParallel(
        ReadOnlyMemory<ComplexF> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<ComplexF> directs = default, CancellationToken cancellationToken = default) =>
        Solving.SolveBatchParallel(_spec, channels, states, beams, directs, cancellationToken);

    /// <inheritdoc cref="SolveBatchParallel(ReadOnlyMemory{Complex}, Memory{byte}, Memory{Beam}, ReadOnlyMemory{Complex}, CancellationToken)"/>
    public void SolveBatchParallel(
        ReadOnlyMemory<short> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<ComplexF> directs = default, CancellationToken cancellationToken = default) =>
        Solving.SolveBatchParallel(_spec, channels, states, beams, directs, cancellationToken);
}

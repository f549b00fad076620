using System.Numerics;

namespace DiscreteBeamforming;

/// <summary>
/// Any solver: a <see cref="Beamformer"/>, or a generated one through its <c>AsBeamformer()</c>.
/// Code that works for every array takes this.
/// </summary>
public interface IBeamformer
{
    /// <summary>The number of elements.</summary>
    int N { get; }

    /// <summary>The number of bytes that <see cref="Pack"/> writes.</summary>
    int PackedBytes { get; }

    /// <summary>The number of states of an element.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <returns>The size of its alphabet.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element.</exception>
    int StateCount(int element);

    /// <summary>The weight that a state applies.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>The complex weight, the element's gain included.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element or state.</exception>
    Complex Weight(int element, int state);

    /// <summary>Finds the states that make |direct + Σ w·h| largest.</summary>
    /// <param name="channel">The channel of each element: exactly N items.</param>
    /// <param name="states">Receives the state of each element: at least N items. Bad input leaves it untouched.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The best beam.</returns>
    /// <exception cref="ArgumentException">A length is wrong, or a number is NaN or infinite.</exception>
    Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Complex)"/>
    Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default);

    /// <summary>The beam of any states.</summary>
    /// <param name="channel">The channel of each element: exactly N items.</param>
    /// <param name="states">The state of each element: at least N items.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>direct + Σ w·h.</returns>
    /// <exception cref="ArgumentException">A length is wrong, a number is NaN or infinite, or a state is not in its element's alphabet.</exception>
    Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default);

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Complex}, ReadOnlySpan{byte}, Complex)"/>
    Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default);

    /// <summary>Writes the hardware code of each state. Codes run on across byte borders, and zeros pad the last byte.</summary>
    /// <param name="states">The state of each element.</param>
    /// <param name="packed">Receives <see cref="PackedBytes"/> bytes.</param>
    /// <exception cref="ArgumentException">A state is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    void Pack(ReadOnlySpan<byte> states, Span<byte> packed);

    /// <summary>Reads states back from hardware codes. The padding of the last byte is ignored.</summary>
    /// <param name="packed">At least <see cref="PackedBytes"/> bytes.</param>
    /// <param name="states">Receives the state of each element.</param>
    /// <exception cref="ArgumentException">A code is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    void Unpack(ReadOnlySpan<byte> packed, Span<byte> states);
}

using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;
using DiscreteBeamforming.Wire;

namespace DiscreteBeamforming;

public sealed partial class Beamformer
{
    private WireLayout? _wire;

    /// <summary>The number of bytes that <see cref="Pack"/> writes.</summary>
    /// <remarks>Without <see cref="WithWireFormat"/>, the first use of this, <see cref="Pack"/> or <see cref="Unpack"/> checks the codes and allocates their tables.</remarks>
    /// <exception cref="ArgumentException">The codes that an alphabet brought from its table repeat, are too wide, or leave out a state.</exception>
    public int PackedBytes => Wire.PackedBytes;

    /// <summary>The default format is built on first use, so that a solver that never packs does not pay for it. Threads that race here build equal layouts.</summary>
    private WireLayout Wire => _wire ??= LayOut(new WireFormat(), argument: null);

    /// <summary>The same solver with another wire format. The two share their tables.</summary>
    /// <param name="format">The codes, their width and their order.</param>
    /// <returns>A solver whose <see cref="Pack"/> and <see cref="Unpack"/> follow the format.</returns>
    /// <exception cref="ArgumentException">A code is repeated or too wide, or the wire order is not a permutation.</exception>
    public Beamformer WithWireFormat(WireFormat format)
    {
        ArgumentNullException.ThrowIfNull(format);
        var copy = (Beamformer)MemberwiseClone();
        copy._wire = LayOut(format, nameof(format));
        return copy;
    }

    /// <summary>Writes the hardware code of each state. Codes run on across byte borders, and zeros pad the last byte.</summary>
    /// <param name="states">The state of each element. Items past the first N are ignored: a batch needs <see cref="PackBatch"/>.</param>
    /// <param name="packed">Receives <see cref="PackedBytes"/> bytes.</param>
    /// <exception cref="ArgumentException">A state is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    public void Pack(ReadOnlySpan<byte> states, Span<byte> packed)
    {
        WireLayout wire = Wire;
        switch (wire.PlainBits)
        {
            case 1:
                Packing.Pack(new LayoutTables<PlainOneBit>(wire), states, packed);
                break;
            case 2:
                Packing.Pack(new LayoutTables<PlainTwoBits>(wire), states, packed);
                break;
            default:
                Packing.Pack(new LayoutTables<AnyFormat>(wire), states, packed);
                break;
        }
    }

    /// <summary>Packs each beam of a batch as <see cref="Pack"/> would, one after another.</summary>
    /// <param name="states">Exactly N states for each beam.</param>
    /// <param name="packed">Receives <see cref="PackedBytes"/> bytes for each beam.</param>
    /// <exception cref="ArgumentException">A state is illegal, a length is wrong, or the spans overlap. Nothing is written.</exception>
    public void PackBatch(ReadOnlySpan<byte> states, Span<byte> packed) => Packing.PackBatch(new LayoutTables<AnyFormat>(Wire), states, packed);

    /// <summary>Reads states back from hardware codes. The padding of the last byte is ignored.</summary>
    /// <param name="packed">At least <see cref="PackedBytes"/> bytes.</param>
    /// <param name="states">Receives the state of each element.</param>
    /// <exception cref="ArgumentException">A code is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    public void Unpack(ReadOnlySpan<byte> packed, Span<byte> states) => Packing.Unpack(new LayoutTables<AnyFormat>(Wire), packed, states);

    private WireLayout LayOut(WireFormat format, string? argument)
    {
        if (format.BitOrder is not (BitOrder.MostSignificantFirst or BitOrder.LeastSignificantFirst))
        {
            throw new ArgumentException("BitOrder must be MostSignificantFirst or LeastSignificantFirst.", argument);
        }

        int elementsEach = N / _alphabets.Length;
        var wire = new WireDeclaration(
            Array.ConvertAll(_alphabets, alphabet => new WireRun(elementsEach, alphabet.Count, alphabet.Codes?.Values)),
            format.Codes?.ToArray(),
            format.CodeBits,
            format.BitOrder == BitOrder.LeastSignificantFirst,
            format.WireOrder?.ToArray());
        wire = FileCodes.Apply(wire, Array.ConvertAll(_alphabets, alphabet => alphabet.Codes));
        return WireValidator.Check(wire) switch
        {
            [{ Kind: WireProblemKind.CodeCount, Element: not null } problem, ..] =>
                throw new ArgumentException(problem.Message + " In place of WithOff, give the table a row of magnitude 0 with its code.", argument),
            [var problem, ..] => throw new ArgumentException(problem.Message, argument),
            _ => new WireLayout(wire),
        };
    }
}

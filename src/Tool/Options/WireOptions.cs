using System.CommandLine;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that say how states become the hardware's words. They mirror the properties of <c>[BeamformerSpec]</c>.</summary>
internal sealed class WireOptions
{
    private readonly Option<int[]?> _codes = Values.Wholes("--codes", "The hardware code of each state, such as 0,1,3,2 or 0x0,0xF. Unless given, a state is its own code.");
    private readonly Option<int?> _codeBits = Values.Whole("--code-bits", "BITS", "The width of each code. Unless given, it is the least that holds them all.", 1, 16);
    private readonly Option<int[]?> _wireOrder = Values.Wholes("--wire-order", "The element that is sent first, second and so on, counted from 0.");

    private readonly Option<BitOrder?> _bitOrder = Values.Choice(
        "--bit-order",
        "The end at which each byte and each code starts. It is msb unless given.",
        ("msb", BitOrder.MostSignificantFirst),
        ("lsb", BitOrder.LeastSignificantFirst),
        (nameof(BitOrder.MostSignificantFirst), BitOrder.MostSignificantFirst),
        (nameof(BitOrder.LeastSignificantFirst), BitOrder.LeastSignificantFirst));

    public Option[] All => [_codes, _codeBits, _bitOrder, _wireOrder];

    /// <summary>The format, or null if no option asks for one.</summary>
    public WireFormat? Choose(ParseResult parsed) => All.Any(parsed.Has)
        ? new WireFormat { Codes = parsed.ListOf(_codes), CodeBits = parsed.GetValue(_codeBits), BitOrder = parsed.GetValue(_bitOrder) ?? default, WireOrder = parsed.ListOf(_wireOrder) }
        : null;
}

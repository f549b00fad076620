namespace DiscreteBeamforming.Checks;

/// <summary>The wire format spelled out as text, one character a bit.</summary>
internal static class WireOracle
{
    public static byte[] Pack(IEnumerable<int> codesInWireOrder, int bits, BitOrder order)
    {
        string Ordered(IEnumerable<char> digits) => string.Concat(order == BitOrder.LeastSignificantFirst ? digits.Reverse() : digits);

        string stream = string.Concat(codesInWireOrder.Select(code => Ordered(Convert.ToString(code, 2).PadLeft(bits, '0'))));
        return [.. stream.Chunk(8).Select(digits => Convert.ToByte(Ordered(new string(digits).PadRight(8, '0')), 2))];
    }
}

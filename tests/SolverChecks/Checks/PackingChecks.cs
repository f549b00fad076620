using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>The vector packer against <see cref="WireOracle"/>. Its byte shuffles differ with the processor and the compiler.</summary>
internal static class PackingChecks
{
    /// <summary>Both bit orders, with and without a table of codes, around the packer's 16 elements and 16 codes.</summary>
    public static void WordsMatchTheBitsSpelledOut(int bits)
    {
        var random = new Random(bits);
        var cases =
            from n in (int[])[7, 16, 37, 300]
            from count in ((int[])[2, 16, 17, 256]).Select(count => Math.Min(count, 1 << bits)).Distinct()
            from order in Enum.GetValues<BitOrder>()
            from coded in (bool[])[false, true]
            select (n, count, order, coded);
        foreach ((int n, int count, BitOrder order, bool coded) in cases)
        {
            int[] codes = [.. Enumerable.Range(0, count).Select(state => coded ? ((state * 40_503) + 1) & ((1 << bits) - 1) : state)];
            Beamformer solver = new Beamformer(n, Alphabet.Uniform(count)).WithWireFormat(new() { Codes = coded ? codes : null, CodeBits = bits, BitOrder = order });
            byte[] states = [.. Enumerable.Range(0, n).Select(_ => (byte)random.Next(count))], packed = new byte[solver.PackedBytes];

            solver.Pack(states, packed);

            Contract.Require(
                packed.SequenceEqual(WireOracle.Pack(states.Select(state => codes[state]), bits, order)),
                Invariant($"{n} elements of {count} states pack wrongly into {bits} bits, {order}, {(coded ? "with" : "without")} Codes."));
        }
    }
}

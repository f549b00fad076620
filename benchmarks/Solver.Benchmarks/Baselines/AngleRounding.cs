namespace DiscreteBeamforming.Benchmarks;

/// <summary>The nearest of four phases by MathF.Atan2, as firmware does today. It is not optimal, and computes no sum.</summary>
internal static class AngleRounding
{
    public static double Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states)
    {
        for (int n = 0; n < channel.Length; n++)
        {
            // Adding a whole turn and a half step lets truncation round, with no call where the processor lacks the instruction.
            states[n] = (byte)(float.ConvertToIntegerNative<int>(4.5f - (MathF.Atan2(channel[n].Imaginary, channel[n].Real) * (4 / MathF.Tau))) & 3);
        }

        return states[0];
    }
}

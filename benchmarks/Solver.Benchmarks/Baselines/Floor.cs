using System.Numerics;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>One vector pass that reads the channel, sums it and writes a state per element. No solver can do less. N is a multiple of 16.</summary>
internal static class Floor
{
    public static double Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states)
    {
        Vector<float> first = Vector<float>.Zero, second = Vector<float>.Zero;
        for (ReadOnlySpan<Vector<float>> rest = MemoryMarshal.Cast<ComplexF, Vector<float>>(channel); rest is [var a, var b, ..]; rest = rest[2..])
        {
            first += a;
            second += b;
        }

        float sum = Vector.Sum(first + second);
        states[..channel.Length].Fill(sum > 0 ? (byte)1 : (byte)0);
        return sum;
    }
}

using System.Numerics;

namespace DiscreteBeamforming;

public sealed partial class Beamformer
{
    /// <summary>Finds the states that make |direct + Σ w·h| largest, by the paper's sorted walk.</summary>
    /// <param name="channel">The channel of each element.</param>
    /// <param name="states">Receives the state of each element.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The best beam.</returns>
    public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default)
    {
        var edges = new List<(double Angle, int Element, int State)>();
        foreach (Shared.ElementRun run in _plan.Layout.Runs)
        {
            Shared.AlphabetShape shape = _plan.Layout.Alphabets[run.Alphabet];
            for (int n = run.First; n < run.First + run.Count; n++)
            {
                for (int k = 0; k < shape.Hull.Length; k++)
                {
                    int next = shape.Hull[(k + 1) % shape.Hull.Length];
                    edges.Add((((shape.Weights[next] - shape.Weights[shape.Hull[k]]) * channel[n]).Phase, n, next));
                }
            }
        }

        edges.Sort();
        byte[] current = new byte[N];
        edges.ForEach(edge => current[edge.Element] = (byte)edge.State);
        Complex sum = Evaluate(channel, current, direct).Sum;
        double best = -1;
        foreach ((_, int n, int state) in edges)
        {
            sum += (Weight(n, state) - Weight(n, current[n])) * channel[n];
            current[n] = (byte)state;
            if (sum.Magnitude > best)
            {
                best = sum.Magnitude;
                current.CopyTo(states);
            }
        }

        return Evaluate(channel, states, direct);
    }

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default) => Solve(Widen(channel), states, direct);

    /// <summary>The beam of any states.</summary>
    /// <param name="channel">The channel of each element.</param>
    /// <param name="states">The state of each element.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>Their beam.</returns>
    public Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default)
    {
        for (int n = 0; n < N; n++)
        {
            direct += Weight(n, states[n]) * channel[n];
        }

        return new Beam(direct);
    }

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Complex}, ReadOnlySpan{byte}, Complex)"/>
    public Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default) => Evaluate(Widen(channel), states, direct);

    private static Complex[] Widen(ReadOnlySpan<ComplexF> channel) => Array.ConvertAll(channel.ToArray(), h => (Complex)h);
}

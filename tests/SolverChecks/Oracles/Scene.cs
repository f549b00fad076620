using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>What the oracle knows of one channel on one array. It serves every direct path, and every real multiple of the channel.</summary>
internal sealed class Scene
{
    private readonly Complex[][] _alphabets;

    /// <summary>Gain times channel times <see cref="Unit"/>.</summary>
    private readonly Complex[] _channel;
    private readonly Complex[] _candidates;

    /// <param name="subject">The array.</param>
    /// <param name="channel">The channel, exactly as the solver gets it. For a very large array of one alphabet, the part after which gains and channel repeat.</param>
    public Scene(Subject subject, Complex[] channel)
    {
        // Equal hulls add up to one larger hull of the same shape.
        bool repeats = channel.Length < subject.N;
        Complex[] Merged(Complex[] part) => repeats ? [.. part.Select((h, n) => h * (((subject.N - 1 - n) / part.Length) + 1))] : part;

        (_alphabets, _channel) = (subject.Alphabets, new Complex[channel.Length]);
        Reach = subject.Reach(Merged(channel));
        Unit = Reach == 0 ? 1 : Math.ScaleB(1, -Math.ILogB(Reach));
        for (int n = 0; n < channel.Length; n++)
        {
            _channel[n] = channel[n] * subject.Gain(n) * Unit;
        }

        _candidates = repeats ? Oracle.Corners(_alphabets, Merged(_channel)) : Oracle.Candidates(_alphabets, _channel);
    }

    /// <summary>R = Σ |h|·max|w|.</summary>
    public double Reach { get; }

    /// <summary>The power of two that brings R near 1, where the oracle's squares are safe.</summary>
    public double Unit { get; }

    /// <summary>How far a reported sum is off the true sum of the states, and how far they fall short of the optimum.</summary>
    public (double Error, double Shortfall) Judge(Complex direct, ReadOnlySpan<byte> states, Complex reported)
    {
        direct *= Unit;
        Complex sum = Oracle.Sum(_alphabets, states, _channel);
        return (((reported * Unit) - direct - sum).Magnitude / Unit, (Oracle.BestGain(_candidates, direct) - Oracle.Gain(sum, direct)) / Unit);
    }
}

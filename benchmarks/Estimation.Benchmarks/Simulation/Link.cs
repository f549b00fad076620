using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>One trial of a scenario: the true weights and channel, and a meter on them.</summary>
internal sealed class Link
{
    private readonly Scenario _scenario;
    private readonly int _trial, _readings;
    private readonly Random _random;
    private readonly Complex[][] _weights;

    /// <summary>Each element's channel at the last reading, and then the direct path.</summary>
    private readonly Complex[] _paths;
    private readonly double[] _turns;
    private int _taken;

    /// <summary>The same trial gives the same channel, whatever the number of readings.</summary>
    public Link(Scenario scenario, int trial, int readings)
    {
        (_scenario, _trial, _readings, _random) = (scenario, trial, readings, new Random(trial));
        Complex[] channel = scenario.Channel?.Invoke(trial) ?? [.. Enumerable.Range(0, Solver.N).Select(_ => new Complex(Normal(), Normal()))];
        double norm = Math.Sqrt(channel.Sum(h => h.Magnitude * h.Magnitude));
        _paths = [.. channel.Select(h => h / norm), Complex.FromPolarCoordinates(scenario.Direct, Math.Tau * _random.NextDouble())];
        _turns = Array.ConvertAll(_paths, _ => double.DegreesToRadians(scenario.DriftDegrees) * Normal());

        (double degrees, double decibels) = scenario.WeightError;
        Complex Error() => Complex.FromPolarCoordinates(Math.Pow(10, decibels * Normal() / 20), double.DegreesToRadians(degrees) * Normal());
        _weights = [.. Enumerable.Range(0, Solver.N).Select(n => Enumerable.Range(0, Solver.StateCount(n)).Select(state => Solver.Weight(n, state) * Error()).ToArray())];
    }

    public IBeamformer Solver => _scenario.Solver;

    public ReadOnlySpan<Complex> Channel => _paths.AsSpan(..^1);

    public Complex Direct => _paths[^1];

    /// <summary>The true sum now. The channel stops drifting at the last reading.</summary>
    public Complex Sum(ReadOnlySpan<byte> states)
    {
        double ahead = _scenario.DriftDegrees == 0 ? 0 : Math.Max(1 - ((double)_taken / _readings), 0);
        Complex Path(int n) => ahead == 0 ? _paths[n] : _paths[n] * Complex.FromPolarCoordinates(1, -ahead * _turns[n]);
        Complex sum = Path(_weights.Length);
        for (int n = 0; n < _weights.Length; n++)
        {
            sum += _weights[n][states[n]] * Path(n);
        }

        return sum;
    }

    /// <summary>What the meter shows.</summary>
    public double Read(ReadOnlySpan<byte> states)
    {
        _taken = Math.Min(_taken + 1, _readings);
        double level = (20 * Math.Log10(Sum(states).Magnitude)) + (_scenario.NoiseDb * Normal()) + (_scenario.DriftDb * (((double)_taken / _readings) - 1));
        level += _random.NextDouble() < _scenario.WildShare ? (30 * _random.NextDouble()) - 15 : 0;
        level = Math.Max(level, _scenario.FloorDb) + _scenario.OffsetDb;
        return _scenario.NoiseDb > 0 ? Math.Round(level) : level;
    }

    /// <summary>Takes all the readings, at the estimator's own probes unless <paramref name="probe"/> writes others.</summary>
    public ChannelEstimator Measure(Action<byte[]>? probe = null)
    {
        var estimator = new ChannelEstimator(Solver, _trial);
        probe ??= states => estimator.NextProbe(states);
        byte[] states = new byte[Solver.N];
        for (int reading = 0; reading < _readings; reading++)
        {
            probe(states);
            estimator.AddPower(states, Read(states));
        }

        return estimator;
    }

    /// <summary>How far the states fall short of the optimum for the true weights and the final channel.</summary>
    public double LossDb(ReadOnlySpan<byte> states)
    {
        _taken = _readings;
        IBeamformer truth = _scenario.WeightError == default ? Solver : new Beamformer(Array.ConvertAll(_weights, weights => Alphabet.FromWeights(weights)));
        return Math.Max(truth.Solve(Channel, new byte[Solver.N], Direct).PowerDb - (20 * Math.Log10(Sum(states).Magnitude)), 0);
    }

    /// <summary>The loss of the states that are best for an estimate.</summary>
    public double LossDb(ChannelEstimate fit)
    {
        byte[] states = new byte[Solver.N];
        Solver.Solve(fit.Channel, states, fit.Direct);
        return LossDb(states);
    }

    /// <summary>An estimate's error on new readings of random states, in the measure of <see cref="ChannelEstimate.ErrorDb"/>.</summary>
    public double FreshErrorDb(ChannelEstimate fit)
    {
        byte[] states = new byte[Solver.N];
        return Math.Sqrt(Math.PI / 2) * Enumerable.Range(0, 300).Average(_ =>
        {
            WriteRandom(states);
            double predicted = Math.Max(Solver.Evaluate(fit.Channel, states, fit.Direct).PowerDb, _scenario.FloorDb + _scenario.OffsetDb);
            return Math.Abs(Read(states) - predicted);
        });
    }

    public void WriteRandom(byte[] states)
    {
        for (int n = 0; n < states.Length; n++)
        {
            states[n] = (byte)_random.Next(Solver.StateCount(n));
        }
    }

    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
}

using System.Numerics;
using DiscreteBeamforming;

/// <summary>Stands in for an array in a room and a meter behind it, which is off by 0.5 dB rms and shows whole dBm down to −90.</summary>
internal sealed class SimulatedMeter
{
    private readonly Random _random = new(1);
    private readonly IBeamformer _array;
    private readonly Complex[] _channel;
    private readonly Complex _direct = Complex.FromPolarCoordinates(5e-4, 1);

    public SimulatedMeter(IBeamformer array)
    {
        _array = array;
        _channel = [.. Enumerable.Range(0, array.N).Select(_ => 5e-5 * new Complex(Normal(), Normal()))];
    }

    public double OptimumDb => _array.Solve(_channel, new byte[_array.N], _direct).PowerDb;

    public double Read(byte[] words) => Math.Max(Math.Round(TruePowerDb(words) + (0.5 * Normal())), -90);

    public double TruePowerDb(byte[] words)
    {
        byte[] states = new byte[_array.N];
        _array.Unpack(words, states);
        return _array.Evaluate(_channel, states, _direct).PowerDb;
    }

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
}

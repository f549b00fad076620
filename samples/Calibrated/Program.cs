// Steers a line of 16 imperfect elements twice: as if their phases were ideal, and with their calibration.
using System.Numerics;
using DiscreteBeamforming;

var channel = new Complex[Measured.N];
byte[] states = new byte[Measured.N];
List<double> gains = [];

Console.WriteLine("angle   assuming ideal   calibrated      gain");
for (int degrees = -60; degrees <= 60; degrees += 15)
{
    // The elements are half a wavelength apart.
    for (int n = 0; n < channel.Length; n++)
    {
        channel[n] = Complex.FromPolarCoordinates(1, Math.PI * n * Math.Sin(double.DegreesToRadians(degrees)));
    }

    // The real hardware applies the measured weights to whatever it is told. A stuck element ignores it.
    Ideal.Solve(channel, states);
    for (int n = 0; n < states.Length; n++)
    {
        states[n] = Measured.StateCount(n) == 1 ? (byte)0 : states[n];
    }

    double assumed = Measured.Evaluate(channel, states).PowerDb;
    double calibrated = Measured.Solve(channel, states).PowerDb;
    gains.Add(calibrated - assumed);
    Console.WriteLine($"{degrees,5} {assumed,13:F2} dB {calibrated,9:F2} dB {gains[^1],6:F2} dB");
}

Console.WriteLine($"Mean gain from the calibration: {gains.Average():F2} dB");
Console.WriteLine($"In the last beam, element 0 takes state {states[0]}, from {Measured.StateSource(0, states[0])}");

[BeamformerSpec(N = 16, Bits = 2)]
internal sealed partial class Ideal;

[BeamformerSpec(N = 16, AlphabetFile = "panel.csv")]
internal sealed partial class Measured;

using System;
using System.Globalization;
using System.Linq;
using System.Numerics;
using DiscreteBeamforming;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Console.WriteLine($"{Four.StateCount(0)} states: {Four.StateSource(0, 0)} {Four.StateSource(0, 1)} {Four.StateSource(0, 43)}");
foreach (Complex weight in new[] { Four.Weight(0, 0), Four.Weight(1, 1), Six.Weight(5, 43), Cell.Weight(0, 0), Cell.Weight(255, 1) })
{
    Console.WriteLine(weight.Real);
    Console.WriteLine(weight.Imaginary);
}

foreach (int n in new[] { Four.N, Six.N })
{
    foreach (double degrees in new[] { 0, 20, 45 })
    {
        Complex[] channel = [.. Enumerable.Range(0, n).Select(element => Complex.FromPolarCoordinates(1, Math.PI * element * Math.Sin(double.DegreesToRadians(degrees))))];
        Console.WriteLine((n == Four.N ? Four.Solve(channel, new byte[n]) : Six.Solve(channel, new byte[n])).Magnitude);
    }
}

[BeamformerSpec(N = 4, AlphabetFile = "cal/V*.s2p", FrequencyHz = 5.79795e9)]
partial class Four;

[BeamformerSpec(N = 6, AlphabetFile = @"cal\V*.s2p", FrequencyHz = 5.79795e9)]
partial class Six;

[BeamformerSpec(N = 256, AlphabetFile = "cal/AngS11.txt", FrequencyHz = 5.5e9)]
partial class Cell;

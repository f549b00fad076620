using System;
using System.IO;
using System.Linq;
using System.Numerics;
using DiscreteBeamforming;

// The first line tells when the compiler last ran.
Console.WriteLine(File.GetLastWriteTimeUtc(Environment.GetCommandLineArgs()[0]).Ticks);
foreach (int state in Enumerable.Range(0, Cell.StateCount(0)))
{
    Console.WriteLine($"{Cell.StateSource(0, state)} {Degrees(Cell.Weight(0, state))}");
}

Console.WriteLine($"gains {Degrees(Fed.Weight(0, 0))} {Degrees(Fed.Weight(1, 0))}");

static double Degrees(Complex weight) => Math.Round(double.RadiansToDegrees(weight.Phase));

[BeamformerSpec(N = 2, AlphabetFile = "cal/V*.s1p", FrequencyHz = 3e9)]
partial class Cell;

[BeamformerSpec(N = 2, Bits = 1, GainsFile = @"cal\Port{n}.s1p", FrequencyHz = 3e9)]
partial class Fed;

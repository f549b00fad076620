using System;
using System.IO;
using System.Linq;
using DiscreteBeamforming;

// The first line tells when the compiler last ran.
Console.WriteLine(File.GetLastWriteTimeUtc(Environment.GetCommandLineArgs()[0]).Ticks);
foreach (int state in Enumerable.Range(0, Cell.StateCount(0)))
{
    Console.WriteLine($"{Cell.StateSource(0, state)} {Math.Round(double.RadiansToDegrees(Cell.Weight(0, state).Phase))}");
}

[BeamformerSpec(N = 2, AlphabetFile = "cal/V*.s1p", FrequencyHz = 3e9)]
partial class Cell;

using System.Numerics;
using DiscreteBeamforming;

// An 8×8 panel at half-wavelength spacing, steered 25° right and 20° up.
var geometry = ArrayGeometry.Rectangular(rows: 8, columns: 8, rowSpacing: 0.5, columnSpacing: 0.5);
var channel = new Complex[Panel.N];
geometry.FarField(Vector3D.FromAngles(azimuthDegrees: 25, elevationDegrees: 20), wavelength: 1, channel);

byte[] states = new byte[Panel.N];
Beam optimum = Panel.Solve(channel, states);

// What firmware usually does: each element takes the quarter turn that best cancels its own phase.
byte[] nearest = [.. channel.Select(h => (byte)((int)Math.Round(-h.Phase / (Math.PI / 2)) & 3))];
Beam rounding = Panel.Evaluate(channel, nearest);

Console.WriteLine("States, seen from the front (state k shifts by k × 90°):");
foreach (byte[] row in states.Chunk(8))
{
    Console.WriteLine("  " + string.Join(' ', row));
}

Console.WriteLine($"Optimum:  {optimum.PowerDb:F2} dB over one element");
Console.WriteLine($"Rounding: {rounding.PowerDb:F2} dB");

// The generator writes Solve, Evaluate and N for this size and alphabet.
[BeamformerSpec(N = 64, Bits = 2)]
internal static partial class Panel;

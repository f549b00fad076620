using System;
using System.Globalization;
using System.Linq;
using System.Numerics;
using DiscreteBeamforming;
using Radio;

Complex[] channel = [.. args.Select(part => double.Parse(part, CultureInfo.InvariantCulture)).Chunk(2).Select(parts => new Complex(parts[0], parts[1]))];
ComplexF[] single = [.. channel.Select(h => new ComplexF((float)h.Real, (float)h.Imaginary))];
var beamformer = new Beamformer(20, Alphabet.FromPolar([0, 40, 80]).WithOff());

Print(nameof(Panel), Panel.N, (h, states) => Panel.Solve(h, states), (h, states) => Panel.Solve(h, states));
Print(nameof(Surface), Surface.N, (h, states) => Surface.Solve(h, states), (h, states) => Surface.Solve(h, states));
Print(nameof(Calibrated), Calibrated.N, (h, states) => Calibrated.Solve(h, states), (h, states) => Calibrated.Solve(h, states));
Print(nameof(Beamformer), beamformer.N, (h, states) => beamformer.Solve(h, states), (h, states) => beamformer.Solve(h, states));

void Print(string name, int n, Func<Complex[], byte[], Beam> solve, Func<ComplexF[], byte[], Beam> solveSingle)
{
    byte[] states = new byte[n];
    string Describe(Beam beam) => FormattableString.Invariant($"{Convert.ToHexString(states)} {beam.Magnitude}");
    Console.WriteLine($"{name} {Describe(solve(channel[..n], states))} {Describe(solveSingle(single[..n], states))}");
}

using System;
using DiscreteBeamforming;

ComplexF[] channel = [new(1, 0)];
byte[] states = [0];
Func<Beam>[] solvers = [() => NotPartial.Solve(channel, states), () => Local.Solve(channel, states), () => Gap.Solve(channel, states)];
foreach (Func<Beam> solve in solvers)
{
    try
    {
        Console.WriteLine(solve().Magnitude);
    }
    catch (InvalidOperationException exception)
    {
        Console.WriteLine(exception.Message);
    }
}

[BeamformerSpec(N = 1, Bits = 2)]
class NotPartial;

[BeamformerSpec(N = 1, Bits = 2)]
file partial class Local;

[BeamformerSpec(N = 1, AlphabetFile = "cal/gap.csv")]
partial class Gap;

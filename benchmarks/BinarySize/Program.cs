using DiscreteBeamforming;

// The arguments reach the channel and the result reaches the output, so that nothing can be folded away.
var channel = new ComplexF[Measured.N];
byte[] states = new byte[Measured.N], packed = new byte[Measured.PackedBytes];
Array.Fill(channel, new ComplexF(args.Length, 1));
Beam beam = Measured.Solve(channel, states);
Measured.Pack(states, packed);
Console.WriteLine((int)beam.Power + packed[0]);

using DiscreteBeamforming;

IBeamformer solver = Panel.AsBeamformer();
var meter = new SimulatedMeter(solver);

// Put your hardware here: send the words to the array, let it settle, and return the received power in dB or dBm.
double Measure(byte[] words) => meter.Read(words);

byte[] states = new byte[solver.N];
byte[] words = new byte[solver.PackedBytes];
var estimator = new ChannelEstimator(solver, seed: 0);
ChannelEstimate fit;
do
{
    // Four readings for each element are usually enough. If they are not, the next round adds to them.
    for (int reading = 0; reading < 4 * solver.N; reading++)
    {
        estimator.NextProbe(states);
        solver.Pack(states, words);
        estimator.AddPower(states, Measure(words));
    }

    fit = estimator.Fit();
    Console.WriteLine($"{estimator.ReadingCount} readings spread over {fit.SpreadDb:F1} dB, and the fit predicts them to {fit.ErrorDb:F1} dB.");
}
while (!fit.IsReliable && estimator.ReadingCount < 16 * solver.N);

if (!fit.IsReliable)
{
    Console.Error.WriteLine("The readings do not follow the states. Check the wiring, the alphabet and the time that the array has to settle.");
    return 1;
}

Beam best = solver.Solve(fit.Channel, states, fit.Direct);
solver.Pack(states, words);
Console.WriteLine($"Best words: {Convert.ToHexString(words)}");
Console.WriteLine($"Predicted:  {best.PowerDb:F2} dBm");
Console.WriteLine($"Measured:   {Measure(words):F0} dBm");

// Only a simulation can tell how good that is.
Console.WriteLine($"True power: {meter.TruePowerDb(words):F2} dBm, of a possible {meter.OptimumDb:F2} dBm");
return 0;

[BeamformerSpec(N = 64, Bits = 2)]
internal static partial class Panel;

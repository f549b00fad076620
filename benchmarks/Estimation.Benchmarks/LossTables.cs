namespace DiscreteBeamforming.Benchmarks;

/// <summary>The tables of losses in docs/measuring.md.</summary>
internal static class LossTables
{
    public static void Write(TextWriter output, int trials)
    {
        Scenario usual = Scenario.Uniform(64, bits: 2, direct: 1), cell = new(new Beamformer(256, Scenario.RealCell), 0.3);
        List<(string, Scenario, int)> declared =
        [
            ("N = 64, 2 bits, direct 0", usual with { Direct = 0 }, 4),
            ("N = 64, 2 bits, direct 1", usual, 4),
            ("N = 64, 1 bit, direct 1", Scenario.Uniform(64, bits: 1, direct: 1), 4),
            ("N = 256, the real cell, direct 0.3", cell, 6),
            ("N = 64, 2 bits, direct 1, 3% of the readings off by up to 15 dB", usual with { WildShare = 0.03 }, 6),
        ];
        if (Environment.GetEnvironmentVariable("BEAM_TEST_DATA") is { Length: > 0 } data)
        {
            declared.Add(("The 60 GHz array, N = 32, 2 bits", MeasuredChannels.Array60GHz(Path.Combine(data, "array-60ghz")), 4));
            declared.Add(("The two receivers, N = 42, 2 bits", MeasuredChannels.TwoReceivers(Path.Combine(data, "two-receivers")), 4));
        }
        else
        {
            Console.Error.WriteLine("BEAM_TEST_DATA does not name the folder of measured data, so the measured channels are left out.");
        }

        Write(output, trials, declared);
        output.WriteLine();
        Write(output, trials, [
            ("Weights off by 10° and 1 dB rms", usual with { WeightError = (10, 1) }, 4),
            ("The same", usual with { WeightError = (10, 1) }, 16),
            ("The same, for the real cell at N = 256, direct 0.3", cell with { WeightError = (10, 1) }, 6),
            ("Each path drifts by 10° rms", usual with { DriftDegrees = 10 }, 4),
            ("Each path drifts by 30° rms", usual with { DriftDegrees = 30 }, 4),
            ("Each path drifts by 90° rms", usual with { DriftDegrees = 90 }, 4),
            ("The meter's level drifts by 2 dB", usual with { DriftDb = 2 }, 4),
            ("A floor clips about a quarter of the readings", usual with { FloorDb = -1 }, 4),
            ("The meter is off by 2 dB rms", usual with { NoiseDb = 2 }, 8),
            ("Direct 3", usual with { Direct = 3 }, 4),
            ("Direct 10", usual with { Direct = 10 }, 4),
            ("Direct 10", usual with { Direct = 10 }, 16),
            ("Too few readings", usual, 2),
        ]);
    }

    private static void Write(TextWriter output, int trials, List<(string Name, Scenario Scenario, int Readings)> rows)
    {
        output.WriteLine("| Case | Readings | Mean loss | Worst loss | `ErrorDb` | Fresh error | Reliable |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach ((string name, Scenario scenario, int readings) in rows)
        {
            Outcome[] all = Outcome.Of(scenario, readings, trials);
            output.WriteLine(
                $"| {name} | {readings}N | {all.Average(one => one.LossDb):F2} | {all.Max(one => one.LossDb):F2} | {all.Average(one => one.Fit.ErrorDb):F1} "
                + $"| {all.Average(one => one.FreshErrorDb):F1} | {100.0 * all.Count(one => one.Fit.IsReliable) / trials:F0}% |");
        }
    }
}

using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The tables of docs/shaping.md.</summary>
/// <param name="seed">Draws the cases.</param>
/// <param name="cases">The number of cases in each row, in place of the table's own.</param>
internal sealed class Tables(int seed, int? cases)
{
    public void Nulls()
    {
        Head("Row", "Depth", "Met", "Loss", "Gap", "Solves", "Slowest");
        foreach ((string name, Subject subject, double depth) in new[]
        {
            ("64 at 2 bits", Subject.Row64, 40.0), ("64 at 2 bits", Subject.Row64, 50), ("256 at 1 bit", Subject.Row256, 45), ("256 at 1 bit", Subject.Row256, 55),
        })
        {
            Trial[] trials = Trial.RunAll(subject, Draw(100, random => Scene.Nulls(random, subject.Solver, depth)), runs: 2);
            Trial[] met = Array.FindAll(trials, trial => trial.Result.MeetsLimits);
            Line(name, $"{depth} dB", Share(trials), Db(met.Select(trial => Loss(trial, subject))), Db(met.Select(trial => trial.Result.GapDb)),
                $"{trials.Average(trial => trial.Solves):N0}", $"{trials.Max(trial => trial.Solves):N0}");
        }
    }

    public void RoundedNulls()
    {
        Head("Row", "Depth wanted", "Met by rounding", "Depth reached", "Loss");
        foreach ((string name, Subject subject, double depth) in new[] { ("64 at 2 bits", Subject.Row64, 40.0), ("256 at 1 bit", Subject.Row256, 45) })
        {
            Scene[] scenes = Draw(100, random => Scene.Nulls(random, subject.Solver, depth));
            (double PowerDb, double ExcessDb)[] rounded = Array.ConvertAll(scenes, scene => ContinuousRounding.Run(scene, subject.Solver, weakest: false));
            Line(name, $"{depth} dB", $"{rounded.Count(result => result.ExcessDb <= 0)} of {scenes.Length}", $"{depth - rounded.Average(result => result.ExcessDb):F1} dB",
                Db(scenes.Zip(rounded, (scene, result) => scene.FreeDb(subject.Solver) - result.PowerDb)));
        }
    }

    public void TwoOutputs()
    {
        Trial[] trials = Trial.RunAll(Subject.Row64, Draw(1000, random => Scene.Rayleigh(random, 64, 2)), runs: 3);
        double[] solves = [.. trials.Select(trial => trial.Solves).Order()];
        Head("Largest gap", "Solves", "99th percentile", "Slowest");
        Line($"{trials.Max(trial => trial.Result.GapDb):F4} dB", $"{solves.Average():N0}", $"{solves[solves.Length * 99 / 100]:N0}", $"{solves[^1]:N0}");
    }

    public void Outputs()
    {
        Head("Outputs", "Goal", "Power", "Gap", "Over rounding", "Solves");
        foreach ((string name, Func<Random, Scene> draw) in new (string, Func<Random, Scene>)[]
        {
            ("4, Rayleigh", random => Scene.Rayleigh(random, 64, 4)),
            ("16, Rayleigh", random => Scene.Rayleigh(random, 64, 16)),
            ("64 subcarriers", random => Scene.WideBand(random, 64)),
        })
        {
            foreach (bool weakest in new[] { false, true })
            {
                Trial[] trials = Trial.RunAll(Subject.Row64, Draw(20, draw), weakest);
                Line(name, weakest ? "weakest" : "total", Db(trials.Select(trial => trial.Result.PowerDb)), Db(trials.Select(trial => trial.Result.GapDb)),
                    Db(trials.Select(trial => trial.Result.PowerDb - ContinuousRounding.Run(trial.Scene, Subject.Row64.Solver, weakest).PowerDb)),
                    $"{trials.Average(trial => trial.Solves):N0}");
            }
        }
    }

    public void Mask()
    {
        Subject panel = Subject.Panel;
        Head("Depth", "Met", "Loss", "Gap", "Met by rounding", "Its depth", "Its loss");
        foreach (double depth in new[] { 20, 25, 30 })
        {
            Trial[] trials = Trial.RunAll(panel, Draw(10, random => Scene.Mask(random, panel.Solver, 120, depth)));
            Trial[] met = Array.FindAll(trials, trial => trial.Result.MeetsLimits);
            (double PowerDb, double ExcessDb)[] rounded = Array.ConvertAll(trials, trial => ContinuousRounding.Run(trial.Scene, panel.Solver, weakest: false));
            Line($"{depth} dB", Share(trials), Db(met.Select(trial => Loss(trial, panel))), Db(met.Select(trial => trial.Result.GapDb)),
                $"{rounded.Count(result => result.ExcessDb <= 0)} of {trials.Length}", $"{depth - rounded.Average(result => result.ExcessDb):F1} dB",
                Db(trials.Zip(rounded, (trial, result) => trial.Scene.FreeDb(panel.Solver) - result.PowerDb)));
        }
    }

    public void Growth()
    {
        Head("Limits", "Milliseconds", "Solves", "MiB allocated");
        foreach (int limits in new[] { 32, 128, 512, 2048 })
        {
            Trial[] trials = Trial.RunAll(Subject.Panel, Draw(2, random => Scene.Mask(random, Subject.Panel.Solver, limits, 25)));
            Line($"{limits:N0}", $"{trials.Average(trial => trial.Seconds) * 1000:N0}", $"{trials.Average(trial => trial.Solves):N0}", $"{trials.Average(trial => trial.Bytes) / (1 << 20):F1}");
        }
    }

    public static void TwoReceivers()
    {
        if (Environment.GetEnvironmentVariable("BEAM_TEST_DATA") is not { Length: > 0 } folder)
        {
            Console.WriteLine("Skipped: BEAM_TEST_DATA does not name the folder that holds two-receivers/CSI.csv.");
            return;
        }

        var scene = Scene.TwoReceivers(Path.Combine(folder, "two-receivers", "CSI.csv"));
        Head("Bits", "P2 alone", "P2", "Bound", "P1", "P2 by rounding", "P1 by rounding");
        for (int bits = 1; bits <= 3; bits++)
        {
            var solver = new Beamformer(scene.Beams[0].Length, Alphabet.Uniform(1 << bits));
            ShapedBeam result = scene.Shaper(solver).MaximizeTotal(new byte[solver.N]);
            (double powerDb, double excessDb) = ContinuousRounding.Run(scene, solver, weakest: false);
            double limitDb = scene.Limits[0].MaxPowerDb;
            Line($"{bits}", $"{scene.FreeDb(solver):F3}", $"{result.PowerDb:F3}", $"{result.BoundDb:F3}", $"{limitDb + result.ExcessDb:F1}", $"{powerDb:F3}", $"{limitDb + excessDb:F1}");
        }
    }

    /// <summary>The mean power in the 40 dB nulls of the row of 64, when each element's phase has a Gaussian error that the shaper did not know of.</summary>
    public void Calibration()
    {
        IBeamformer solver = Subject.Row64.Solver;
        Trial[] trials = Trial.RunAll(Subject.Row64, Draw(100, random => Scene.Nulls(random, solver, 40)));
        var random = new Random(seed);
        double[] errors = [0, 1, 2, 5, 10, 20];
        double Depth(double degrees) => -10 * Math.Log10(trials.Average(trial => Enumerable.Range(0, 100).Average(_ =>
        {
            Complex[] turns = [.. trial.States.Select(_ => Complex.FromPolarCoordinates(1, double.DegreesToRadians(degrees) * Math.Sqrt(2) * Scene.Gaussian(random).Real))];
            return trial.Scene.Limits.Average(limit => solver.Evaluate([.. limit.Channel.Zip(turns, Complex.Multiply)], trial.States).Power) / Math.Pow(10, trial.Scene.FreeDb(solver) / 10);
        })));

        Head(["RMS phase error", .. errors.Select(degrees => $"{degrees}°")]);
        Line(["Depth", .. errors.Select(degrees => $"{Depth(degrees):F1} dB")]);
    }

    private static double Loss(Trial trial, Subject subject) => trial.Scene.FreeDb(subject.Solver) - trial.Result.PowerDb;

    private static string Share(Trial[] trials) => $"{trials.Count(trial => trial.Result.MeetsLimits)} of {trials.Length}";

    private static string Db(IEnumerable<double> values) => values.ToArray() is { Length: > 0 } all ? $"{all.Average():F2} dB" : "";

    private static void Head(params string[] headings)
    {
        Line(headings);
        Console.WriteLine("|---|" + string.Concat(headings.Skip(1).Select(_ => "--:|")));
    }

    private static void Line(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private Scene[] Draw(int usual, Func<Random, Scene> draw)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, cases ?? usual).Select(_ => draw(random))];
    }
}

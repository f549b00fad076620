using static System.FormattableString;
using static DiscreteBeamforming.Tests.Reference;

namespace DiscreteBeamforming.Tests;

public sealed class FitTests : ScratchFolder
{
    private static readonly Complex[] Weights = Uniform(4);
    private static readonly Complex[] Channel = [new(0.3, -0.9), new(-0.7, 0.2), new(0.1, 0.5), new(0.8, 0.6), new(-0.4, -0.4), new(0.9, -0.1)];
    private static readonly double Optimum = Best(Channel, Weights);

    [Theory]
    [InlineData("power_dbm", "")]
    [InlineData("RSSI", "")]
    [InlineData("reading", "")]
    [InlineData("Amplitude (dB)", "")]
    [InlineData("power_mw", "")]
    [InlineData("amplitude", "")]
    [InlineData("detector_v", "--reading-unit amplitude")]
    [InlineData("re,im", "")]
    [InlineData("s21_db,phase_deg", "")]
    [InlineData("time_s,tx_power_dbm,power_dbm,temp_c", "")]
    [InlineData("other_db,power_dbm", "--reading power_dbm")]
    public void Every_kind_of_reading_gives_the_best_states_and_a_channel_that_solve_reads(string headings, string options)
    {
        Run fit = Run.Tool($"fit {options}", Save("r.csv", Log("--elements 6 --bits 2", headings))).Succeeded();
        Run solve = Run.Tool("solve --bits 2", Save("h.csv", fit.Output)).Succeeded();

        Assert.InRange(fit.Numbers("error_db")[0], 0, 0.1);
        Assert.DoesNotContain("Warning", fit.Error, StringComparison.Ordinal);
        Assert.StartsWith("error_db,magnitude,gain_db,rounding_gain_db,states\n", solve.Output, StringComparison.Ordinal);
        Assert.All([fit, solve], run => Assert.Equal(Optimum, Reached(Channel, Weights, Run.States(run.Column("states")[0])), 1e-9));
        Assert.Equal(20 * Math.Log10(Optimum / 100), solve.Numbers("gain_db")[0], 0.05);
    }

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void Readings_may_be_saved_in_any_way(string edit)
    {
        string log = string.Join('\n', Log("--elements 6 --bits 2", "power_dbm").Split('\n').Select(line => line.Split(',')).Select((cells, row) =>
            $"{(row == 0 ? "state0,state1,state2,state3,state4,state5" : cells[1].Replace(' ', ','))},{cells[^1]}")) + "\n";
        string expected = Run.Tool("fit --bits 2", Save("r.csv", log)).Succeeded().Output;
        byte[][] savings = [.. Resavings.Of(log, edit)];
        Assert.All([savings[2], savings[^1]], bytes => Assert.Equal(expected, Run.Tool("fit --bits 2", Save("r.csv", bytes)).Succeeded().Output));
    }

    [Fact]
    public void Groups_and_gains_pass_from_probes_to_fit_and_their_channel_to_solve()
    {
        string gains = Save("my gains.csv", "element,re,im\n0,1,0\n1,0,1\n2,2,0\n3,1,0\n4,-1,0\n5,1,1");
        Complex[] fed = [.. Channel.Zip(new Complex[] { 1, new(0, 1), 2, 1, -1, new(1, 1) }, Complex.Multiply)];
        const string Array = "--bits 2 --rows 2 --columns 3 --groups columns --gains";
        Run fit = Run.Tool("fit", Save("r.csv", Log(Array, "power_dbm", fed, gains))).Succeeded();
        Run solve = Run.Tool($"solve {Array}", gains, Save("h.csv", fit.Output)).Succeeded();

        double best = Best(Enumerable.Range(0, 3).Select(column => fed[column] + fed[column + 3]), Weights);
        Assert.All([fit, solve], run => Assert.Equal(best, Reached(fed, Weights, Run.States(run.Column("states")[0])), 1e-9));
    }

    [Fact]
    public void A_log_of_packed_words_serves_too()
    {
        const string Array = "--elements 6 --bits 2 --codes 0,1,3,2 --bit-order lsb";
        string log = string.Join('\n', Log(Array, "power_dbm").Split('\n').Select(line => line.Split(',')).Select(cells => $"{cells[2]},{cells[^1]}"));
        Assert.Equal(Optimum, Reached(Channel, Weights, Run.States(Run.Tool($"fit {Array}", Save("r.csv", log)).Succeeded().Column("states")[0])), 1e-9);
    }

    [Fact]
    public void The_predictions_of_a_codebook_are_not_taken_for_readings() =>
        Run.Tool("fit --bits 2", Save("r.csv", Run.Tool("codebook --columns 4 --spacing 0.5 --bits 2 --azimuth -60:60:5").Output)).WasRefused("no column of readings");

    [Fact]
    public void Bad_rows_are_named_and_the_others_fitted()
    {
        Run run = Run.Tool("fit", Save("r.csv", Log("--elements 6 --bits 2", "power_dbm") + "\n,0 0 0 0 0 0,,\n,0 0 0 0 0 4,,-30\n,0 0 0,,-30\n,0 x,,-30"));
        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"(?s)\(34,15\): The cell for the reading is empty.*\(35,2\): Element 5 is in state 4.*\(36,2\): The row has 3 states.*\(37,2\): Expected states.*Fitted 32 ", run.Error);
    }

    [Fact]
    public void Noise_and_an_element_that_never_changed_are_warned_of()
    {
        var random = new Random(1);
        string log = "states,power_dbm\n" + string.Join('\n', Enumerable.Range(0, 40).Select(_ => $"{random.Next(4)} 3 {random.Next(4)},{random.Next(-70, -30)}"));
        Run run = Run.Tool("fit --bits 2", Save("r.csv", log)).Succeeded();
        Assert.Contains("do not trust this fit", run.Error, StringComparison.Ordinal);
        Assert.Contains("never changed: 1.", run.Error, StringComparison.Ordinal);
        Assert.Equal(3, Run.States(run.Column("states")[0])[1]);
    }

    [Theory]
    [InlineData("states,reading\n0,3\n1,5\n2,4", "--bits 2", "does not say whether it is in decibels")]
    [InlineData("states,volts\n0,-3\n1,-5\n2,-4", "--bits 2", "does not say whether it is in decibels")]
    [InlineData("states,a_db,b_db\n0,3,4", "--bits 2", "Choose one with --reading")]
    [InlineData("states,power_dbm\n0,3", "--bits 2 --reading-unit power", "another unit")]
    [InlineData("states,mag_db,phase\n0,3,1", "--bits 2", "deg or rad")]
    [InlineData("states,path_loss_db\n0,3", "--bits 2", "no column of readings")]
    [InlineData("states,power_dbm\n0 1 2,3\n1 1 0,4", "--bits 2", "has 2 readings, but a fit of this array needs at least 4")]
    [InlineData("states,power_dbm\n0 1,3", "", "exactly one of --bits")]
    [InlineData("states,power_dbm\n0 1,3", "--bits 2 --elements 3", "has 2 elements")]
    [InlineData("states,command,power_db\n0,beamform probes --bits 1,3\n1,beamform probes --bits 2,3", "", "another array")]
    [InlineData("states,command,power_db\n0,beamform probes --bits 1 --output x,3", "", "no option '--output'")]
    [InlineData("0,1,3\n1,0,4", "--bits 2", "no header")]
    public void A_log_in_doubt_is_refused(string log, string options, string words) => Run.Tool($"fit {options}", Save("r.csv", log)).WasRefused(words);

    [Fact]
    public void Probes_are_the_estimators_own_for_the_seed()
    {
        var estimator = new ChannelEstimator(new Beamformer(10, Alphabet.Uniform(3)), seed: 7);
        Run run = Run.Tool("probes -n 10 --levels 3 --seed 7").Succeeded();
        Assert.Equal(40, run.Rows.Length);
        Assert.All(run.Column("states"), cell =>
        {
            byte[] states = new byte[10];
            estimator.NextProbe(states);
            Assert.Equal(states, Run.States(cell));
        });
    }

    [Fact]
    public void Probes_with_no_options_say_that_they_are_an_example() => Assert.Contains("only an example", Run.Tool("probes").Succeeded().Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("--bits 2", "--elements")]
    [InlineData("--bits 2 --elements 8 --count 8", "from 9")]
    [InlineData("--bits 1 --elements 20000", "--groups")]
    public void Probes_that_no_fit_could_use_are_refused(string options, string words) => Run.Tool($"probes {options}").WasRefused(words);

    [Theory]
    [InlineData("--positions", "element,x_mm,y_mm\n-,mm,mm\n0,1.5,2\n1,3,4\n")]
    [InlineData("--groups", "0 0\n1 1\n")]
    [InlineData("fit", "probe,states,power_dbm\n0,0,-3\n1,1,-4.5\n2,1,-4\n")]
    public void A_mutated_table_gives_a_result_or_a_plain_error(string use, string text)
    {
        var random = new Random(text.Length);
        string command = use == "fit" ? "fit --bits 1" : $"codebook --bits 1 --azimuth 0 --frequency 1e9 {(use == "--groups" ? "--spacing 1 " : "")}{use}";
        Run[] runs = [.. Enumerable.Range(0, 300).Select(_ => Run.Tool(command, Save("m.csv", Resavings.Mutate(text, random))))];
        Assert.All(runs, run => Assert.DoesNotMatch("Exception|Parameter|Index was|Sequence", run.Error));
        Assert.Superset(new HashSet<int> { 0, 2 }, runs.Select(run => run.ExitCode).ToHashSet());
    }

    /// <summary>The rows of probes, with the readings of a perfect meter behind 40 dB of loss.</summary>
    private static string Log(string array, string headings, Complex[]? channel = null, params string[] more)
    {
        string[] lines = Run.Tool($"probes {array}", more).Succeeded().Output.TrimEnd().Split('\n');
        return string.Join('\n', lines.Select((line, row) =>
        {
            Complex sum = row == 0 ? 0 : (channel ?? Channel).Zip(Run.States(line.Split(',')[1]), (h, state) => h * Weights[state] / 100).Aggregate(Complex.Add);
            double Cell(string heading) => heading switch
            {
                "power_mw" => sum.Magnitude * sum.Magnitude,
                "amplitude" or "detector_v" => sum.Magnitude,
                "re" => sum.Real,
                "im" => sum.Imaginary,
                "phase_deg" => sum.Phase * 180 / Math.PI,
                "time_s" or "tx_power_dbm" or "temp_c" or "other_db" => row,
                _ => Math.Round(20 * Math.Log10(sum.Magnitude), 3),
            };
            return $"{line},{(row == 0 ? headings : string.Join(',', headings.Split(',').Select(heading => Invariant($"{Cell(heading)}"))))}";
        }));
    }
}

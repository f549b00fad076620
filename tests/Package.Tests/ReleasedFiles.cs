using System.Numerics;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace DiscreteBeamforming.Tests;

/// <summary>Writes the calibration files of the compatibility tests.</summary>
internal static class ReleasedFiles
{
    /// <summary>The files that Consumers/Released compiles in.</summary>
    public static void WriteCompiled(Release release, string folder)
    {
        Outside.CopySources(Path.Combine(release.Root, "docs/examples/calibration/cal"), folder);
        File.Copy(LabCases.PathOf("hulls/attenuator.csv"), Path.Combine(folder, "attenuator.csv"));

        var random = new Random(1);
        Complex[] Measured(int states) => [.. Enumerable.Range(0, states).Select(k => Answers.Polar(1 - (0.3 * random.NextDouble()), (360.0 * k / states) + (30 * random.NextDouble())))];
        WriteTable(folder, "two-states.csv", 4, [.. Enumerable.Range(0, 24).Select(_ => Measured(2))]);
        WriteTable(folder, "four-states.csv", 4, [.. Enumerable.Range(0, 40).Select(_ => Measured(4))]);

        static Complex[] Line(int states, double degrees) => [.. Enumerable.Range(0, states).Select(k => Answers.Polar(Math.Pow(10, -k / 40.0), degrees))];
        Complex[] grid = [.. from i in Enumerable.Range(0, 8) from q in Enumerable.Range(0, 8) select new Complex((2 * i) - 7, (2 * q) - 7) / 7 * Answers.Polar(1, 60)];
        Complex[] corners = [Answers.Polar(1, 11), Answers.Polar(0.8, 140), Answers.Polar(0.9, 255)];
        WriteTable(folder, "line.csv", 10, Line(16, 73));
        WriteTable(folder, "lines.csv", 9, [.. Enumerable.Range(0, 20).Select(n => Line(24, 17 * n))]);
        WriteTable(folder, "grid.csv", null, Array.ConvertAll(grid, weight => new Complex((float)weight.Real, (float)weight.Imaginary)));
        WriteTable(folder, "sides.csv", 11, [.. from side in Enumerable.Range(0, 3) from k in Enumerable.Range(0, 21) select corners[side] + ((corners[(side + 1) % 3] - corners[side]) * k / 21)]);
    }

    /// <summary>The release's own files, every layout in its readers' tests, a table in each way of saving it, and the measurements if they are at hand.</summary>
    public static void WriteKept(Release release, string folder)
    {
        Outside.CopySources(Path.Combine(release.Root, "tests/Files.Tests/Saved"), folder);
        Outside.CopySources(Path.Combine(release.Root, "docs/examples/calibration/cal"), Path.Combine(folder, "voltages"));
        File.Copy(Path.Combine(release.Root, "samples/Calibrated/panel.csv"), Path.Combine(folder, "sample.csv"));
        File.Copy(Path.Combine(release.Root, "tests/Runtime.Tests/Tables/coded.csv"), Path.Combine(folder, "coded.csv"));

        foreach ((string tests, string extension) in new[] { ("Table", "csv"), ("Sweep", "csv"), ("Touchstone", "s1p") })
        {
            string source = File.ReadAllText(Path.Combine(release.Root, $"tests/Files.Tests/{tests}Tests.cs"));
            foreach (Match literal in Regex.Matches(source, """(?<=[(,=]\s*)"((?:[^"\\\n]|\\.)+)"(?=[,);])""").Where(literal => literal.Value.Contains(@"\n")))
            {
                File.WriteAllText(Path.Combine(folder, $"{tests}Tests-line-{source.AsSpan(0, literal.Index).Count('\n') + 1}.{extension}"), Regex.Unescape(literal.Groups[1].Value));
            }
        }

        const string Table = "element,state,phase_deg,magnitude_db\n0,0,2.5,-0.9\n0,1,171.0,-1.4\n1,0,-8.0,-1.0\n1,1,158.5,-1.7\n";
        foreach (string edit in Resavings.Names)
        {
            foreach ((int index, byte[] bytes) in Resavings.Of(Table, edit).Index())
            {
                File.WriteAllBytes(Path.Combine(folder, $"{edit} {index}.csv"), bytes);
            }
        }

        if (TestData.IsPresent)
        {
            Outside.CopySources(TestData.PathOf("varactor-shifter"), Path.Combine(folder, "varactor"));
            File.Copy(TestData.PathOf("ris-cell/AngS11.txt"), Path.Combine(folder, "AngS11.txt"));
        }
    }

    /// <summary>One alphabet for all elements or one for each, rounded to some decimals or written in full.</summary>
    private static void WriteTable(string folder, string name, int? decimals, params Complex[][] alphabets)
    {
        double Round(double part) => decimals is int digits ? Math.Round(part, digits) : part;
        bool isShared = alphabets.Length == 1;
        IEnumerable<string> rows = alphabets.SelectMany((weights, n) => weights.Select(weight => (isShared ? "" : $"{n},") + Invariant($"{Round(weight.Real)},{Round(weight.Imaginary)}")));
        File.WriteAllLines(Path.Combine(folder, name), [isShared ? "re,im" : "element,re,im", .. rows]);
    }
}

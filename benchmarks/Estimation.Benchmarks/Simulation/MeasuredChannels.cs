using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Scenarios at 2 bits on the channels of public measurements.</summary>
internal static class MeasuredChannels
{
    /// <summary>The 60 GHz array of 2ACE. Each trial takes another of its directions, from all over the table.</summary>
    public static Scenario Array60GHz(string folder)
    {
        Complex[][] channels = [.. Rows(Path.Combine(folder, "channels.csv"), labels: 2).Select(row => row.Chunk(2).Select(parts => new Complex(parts[0], parts[1])).ToArray())];
        return Scenario.Uniform(channels[0].Length, bits: 2, direct: 0) with { Channel = trial => channels[(int)(trial * 971L % channels.Length)] };
    }

    /// <summary>The distributed antennas of Techtile. Trials take the two receivers in turn.</summary>
    public static Scenario TwoReceivers(string folder)
    {
        double[][] rows = Rows(Path.Combine(folder, "CSI.csv"), labels: 1);
        return Scenario.Uniform(rows.Length, bits: 2, direct: 0) with
        {
            Channel = trial => Array.ConvertAll(rows, row => Complex.FromPolarCoordinates(row[2 + (trial % 2)], row[trial % 2])),
        };
    }

    private static double[][] Rows(string file, int labels) =>
        [.. File.ReadLines(file).Skip(1).Where(line => line.Length > 0).Select(line => Array.ConvertAll(line.Split(',')[labels..], cell => double.Parse(cell, CultureInfo.InvariantCulture)))];
}

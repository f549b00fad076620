namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Draws each reading against the one that the fitted channel predicts.</summary>
internal static class FitPlot
{
    private const int MaxDots = 4096;

    public static Chart Draw(string file, IBeamformer solver, ChannelEstimate fit, List<(byte[] States, double PowerDb)> readings)
    {
        int stride = (readings.Count + MaxDots - 1) / MaxDots;
        (double Fitted, double Read)[] dots =
            [.. readings.Where((_, index) => index % stride == 0).Select(reading => (solver.Evaluate(fit.Channel, reading.States, fit.Direct).PowerDb, reading.PowerDb))];
        double[] levels = [.. dots.Select(dot => dot.Read).Where(double.IsFinite).DefaultIfEmpty()];
        var chart = new Chart(FormattableString.Invariant($"Error {fit.ErrorDb:F2} dB: {Path.GetFileName(file)}"), "Fitted power (dB)", "Reading (dB)", isSquare: true);
        chart.AddLine("perfect fit", 7, [(levels.Min() - 1, levels.Min() - 1), (levels.Max() + 1, levels.Max() + 1)], thickness: 1);
        chart.AddDots("readings", 0, dots, radius: 2);
        return chart;
    }
}

using DiscreteBeamforming.Tool.Arrays;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Draws the gain of each channel of a file, at the optimum and with rounding. Of a long file it keeps evenly spaced rows.</summary>
internal sealed class GainPlot
{
    private const int MaxRows = 4096;
    private const int MaxNamedRows = 24;

    private readonly List<(long Row, string? Label, double BestDb, double RoundedDb)> _rows = [];
    private long _count;
    private long _stride = 1;

    public void Add(IReadOnlyList<string> labels, Solution solution)
    {
        if (_count % _stride == 0)
        {
            _rows.Add((_count, _count < MaxNamedRows && labels.Count > 0 ? Chart.Plain(labels[0], maxLength: 24) : null, solution.Best.PowerDb, solution.Rounded.PowerDb));
        }

        if (_rows.Count > MaxRows)
        {
            _stride *= 2;
            _rows.RemoveAll(row => row.Row % _stride != 0);
        }

        _count++;
    }

    public Chart Draw(string file, IReadOnlyList<string> labelNames)
    {
        bool named = _count <= MaxNamedRows && labelNames.Count > 0;
        var chart = new Chart($"Gain for the channels of {Path.GetFileName(file)}", named ? labelNames[0] : _stride == 1 ? "Channel" : $"Channel (one in {_stride})", "Gain (dB)");
        chart.AddDots("rounding", 1, _rows.Select(row => ((double)row.Row, row.RoundedDb)), _rows.Count > 200 ? 1.5 : 4.5);
        chart.AddDots("optimum", 0, _rows.Select(row => ((double)row.Row, row.BestDb)), _rows.Count > 200 ? 1.5 : 3);
        (chart.X.Minimum, chart.X.Maximum, chart.X.MinimumMajorStep, chart.X.MinimumMinorStep) = (-0.5, _count - 0.5, 1, 1);
        chart.Y.MinimumRange = 0.1;
        if (named)
        {
            chart.X.MajorStep = 1;
            chart.X.Angle = _rows.Sum(row => row.Label!.Length) > 80 ? -45 : 0;
            chart.X.LabelFormatter = x => _rows.Find(row => row.Row == (long)Math.Round(x)).Label ?? "";
        }

        return chart;
    }
}

using System.Numerics;
using DiscreteBeamforming.Tool.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Draws a cut through each beam of a codebook. Of a large one it keeps a few, evenly spaced.</summary>
internal sealed class PatternPlot(CodebookPlan plan)
{
    private const int MaxBeams = 13;
    private const double RangeDb = 40;

    private readonly List<(long Index, byte[] States)> _beams = [];
    private readonly int _count = (int)Math.Min(MaxBeams, plan.Directions.Count);

    /// <summary>Is given every beam, in order.</summary>
    public void Offer(long index, ReadOnlySpan<byte> states)
    {
        if (_beams.Count < _count && index == (plan.Directions.Count - 1) * _beams.Count / Math.Max(1, _count - 1))
        {
            _beams.Add((index, states.ToArray()));
        }
    }

    public Chart Draw()
    {
        Directions directions = plan.Directions;
        Vector3D extent = plan.Scene.Extent;
        bool alongFirst = directions.IsSpherical || directions.First.Count > 1 || (directions.Second.Count == 1 && (extent.X > 0 || extent.Y == 0));
        double Along((double First, double Second) angles) => alongFirst ? angles.First : angles.Second;
        double Across((double First, double Second) angles) => alongFirst ? angles.Second : angles.First;
        (string name, string other) = alongFirst ? directions.Names : (directions.Names.Second, directions.Names.First);
        bool oneCut = _beams.TrueForAll(beam => Across(directions[beam.Index]) == Across(directions[0]));

        double[] aims = [.. _beams.Select(beam => Along(directions[beam.Index]))];
        (double from, double to) = aims.All(aim => Math.Abs(aim) <= 90) ? (-90, 90) : aims.Max() > 180 ? (Math.Min(0, aims.Min()), 360) : (Math.Min(-180, aims.Min()), 180);

        // A lobe is about one wavelength over the aperture wide, and gets a few points. A narrow beam or null would still fall between them.
        int steps = (int)Math.Clamp((to - from) / 180 * 16 * extent.Length, 720, 4000);
        (double First, double Second)[] nulls = plan.Nulls?.Directions ?? [];
        double[] angles = [.. Enumerable.Range(0, steps + 1).Select(step => from + ((to - from) * step / steps)).Concat(aims).Concat(nulls.Select(Along)).Order()];

        string which = _count < directions.Count ? Invariant($"{_count} of {directions.Count} beams") : Invariant($"{_count} {(_count == 1 ? "beam" : "beams")}");
        string cut = oneCut ? Invariant($"at {other} {Across(directions[0]):G6}°") : $"each at its own {other}";
        var chart = new Chart($"{which}, {cut}", $"{char.ToUpperInvariant(name[0])}{name[1..]} (degrees)", "Gain (dB)");
        double[][] patterns = [.. _beams.Select(beam => Cut(beam.States, angles.Select(angle => alongFirst ? (angle, directions[beam.Index].Second) : (directions[beam.Index].First, angle))))];
        double peak = Math.Max(-1000, patterns.Max(pattern => pattern.Max()));
        double floor = peak - Math.Max(RangeDb, plan.Nulls?.DepthDb + 15 ?? 0);
        foreach ((int color, (long index, _)) in _beams.Index())
        {
            string label = oneCut ? Invariant($"{Along(directions[index]):G6}°") : Invariant($"{directions[index].First:G6}°, {directions[index].Second:G6}°");
            chart.AddLine(label, color, angles.Zip(patterns[color], (angle, level) => (angle, Math.Max(level, floor - 5))), thickness: _count > 4 ? 1.1 : 1.5);
        }

        double[] inCut = [.. nulls.Where(quiet => _beams.Exists(beam => Across(directions[beam.Index]) == Across(quiet))).Select(Along)];
        if (inCut.Length > 0)
        {
            chart.AddDots("nulls", MaxBeams - 1, inCut.Select(angle => (angle, floor + 1)));
        }

        (chart.X.Minimum, chart.X.Maximum, chart.X.MajorStep, chart.X.MinorStep) = (from, to, to - from > 180 ? 30 : 15, to - from > 180 ? 10 : 5);
        (chart.Y.Minimum, chart.Y.Maximum) = (floor, peak + 2);
        return chart;
    }

    private double[] Cut(byte[] states, IEnumerable<(double, double)> directions)
    {
        (Complex[] channel, Complex[] combined) = (new Complex[plan.Hardware.N], new Complex[plan.Hardware.Solver.N]);
        return [.. directions.Select(angles =>
        {
            plan.Scene.Steer(plan.Directions.Toward(angles), channel);
            return plan.Hardware.Solver.Evaluate(plan.Hardware.ForSolver(channel, combined), states).PowerDb;
        })];
    }
}

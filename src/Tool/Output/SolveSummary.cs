using DiscreteBeamforming.Tool.Arrays;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Counts the rows, and how much the optimum gained over rounding.</summary>
internal sealed class SolveSummary
{
    /// <summary>Above the error of a single-precision solve, which is not a gain.</summary>
    private const double SmallestGainDb = 1e-4;

    private long _solved;
    private long _compared;
    private long _improved;
    private double _totalDb;
    private double _largestDb;

    public long BadRows { get; private set; }

    public long Rows => _solved + BadRows;

    public void AddBadRow() => BadRows++;

    public void Add(Solution solution)
    {
        _solved++;
        double gainDb = Math.Max(0, solution.Best.PowerDb - solution.Rounded.PowerDb);
        if (double.IsFinite(gainDb))
        {
            _compared++;
            _improved += gainDb > SmallestGainDb ? 1 : 0;
            _totalDb += gainDb;
            _largestDb = Math.Max(_largestDb, gainDb);
        }
    }

    public void Write(TextWriter error, string solver)
    {
        error.WriteLine(Invariant($"Solved {_solved} of {Rows} channels ({solver})."));
        if (_compared > 0)
        {
            error.WriteLine(Invariant($"Mean gain over rounding: {_totalDb / _compared:F3} dB. Largest: {_largestDb:F3} dB. Better in {100.0 * _improved / _compared:F1}% of the channels."));
        }

        if (_compared < _solved)
        {
            error.WriteLine(Invariant($"Left out of the comparison, because rounding gives no beam at all: {_solved - _compared}."));
        }

        if (BadRows > 0)
        {
            error.WriteLine(Invariant($"Bad rows, named above and left out: {BadRows}."));
        }
    }
}

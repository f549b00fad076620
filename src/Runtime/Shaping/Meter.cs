namespace DiscreteBeamforming.Shaping;

/// <summary>Counts the steps of a run, to report its progress and to notice that it was cancelled.</summary>
internal sealed class Meter(IProgress<double>? progress, CancellationToken cancellationToken)
{
    private double _done;
    private double _stageEnd;
    private double _perStep;
    private double _reported;

    /// <summary>Starts a stage of about so many steps, at whose end a given share of the run is done.</summary>
    public void Stage(double endShare, double steps)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _done = _stageEnd;
        _stageEnd = Math.Max(_done, endShare);
        _perStep = (_stageEnd - _done) / Math.Max(steps, 1);
    }

    public void Step()
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (progress is not null && (_done = Math.Min(_done + _perStep, _stageEnd)) >= _reported + 0.01 && _done < 1)
        {
            _reported = _done;
            progress.Report(_done);
        }
    }

    public void Finish()
    {
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(1);
    }
}

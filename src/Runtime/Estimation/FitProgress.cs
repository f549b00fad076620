namespace DiscreteBeamforming.Estimation;

/// <summary>Turns the steps of a fit into a rising share of the work, and stops the fit when it is cancelled.</summary>
internal sealed class FitProgress(IProgress<double>? progress, CancellationToken cancellation)
{
    private double _done, _stageEnd, _step, _reported;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Ends the last stage, however early, and begins one that ends at the given share.</summary>
    public void BeginStage(double end) => (_done, _stageEnd, _step) = (_stageEnd, end, 0);

    /// <summary>Sets the most steps that the stage can take.</summary>
    public void Expect(int steps) => _step = (_stageEnd - _done) / steps;

    public void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        _done = Math.Min(_done + _step, _stageEnd);
        if (_done >= _reported + 0.01 && _done < 1)
        {
            progress?.Report(_reported = _done);
        }
    }

    public void Finish()
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(1);
    }
}

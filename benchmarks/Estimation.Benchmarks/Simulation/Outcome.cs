namespace DiscreteBeamforming.Benchmarks;

/// <summary>How one fit did.</summary>
/// <param name="Fit">The estimate.</param>
/// <param name="LossDb">How far its best states fall short of the true optimum.</param>
/// <param name="FreshErrorDb">Its error on new readings.</param>
internal sealed record Outcome(ChannelEstimate Fit, double LossDb, double FreshErrorDb)
{
    /// <summary>Runs trials 0 and up, at the estimator's own probes unless <paramref name="probes"/> makes others for a link.</summary>
    public static Outcome[] Of(Scenario scenario, double readingsPerElement, int trials, Func<Link, Action<byte[]>>? probes = null) =>
    [
        .. Enumerable.Range(0, trials).Select(trial =>
        {
            var link = new Link(scenario, trial, Math.Max((int)(readingsPerElement * scenario.Solver.N), scenario.Solver.N + 1));
            ChannelEstimate fit = link.Measure(probes?.Invoke(link)).Fit();
            return new Outcome(fit, link.LossDb(fit), link.FreshErrorDb(fit));
        }),
    ];
}

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A ratio means something only if both sides do the same job: today's code must get the results of the release and of the textbook.</summary>
internal static class Agreement
{
    public static void Check(Dictionary<Entrant, double> results)
    {
        foreach ((Entrant entrant, double result) in results)
        {
            Case item = entrant.Case;
            Entrant[] others = item.Work == Work.Solve
                ? [new(item, OfRelease: true), new(item with { Work = Work.Textbook, AtRunTime = false, InDouble = false })]
                : [new(item, OfRelease: true)];
            foreach (Entrant other in others)
            {
                if (results.TryGetValue(other, out double expected) && !(Math.Abs(result - expected) <= (item.InDouble ? 1e-10 : 2e-5) * expected))
                {
                    throw new InvalidOperationException($"'{entrant}' gives {result}, but '{other}' gives {expected}.");
                }
            }
        }
    }
}

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Nanoseconds for each channel. A figure is first worked out on no times at all, which shows the cases that it needs.</summary>
internal sealed class Times(Dictionary<Entrant, double> measured)
{
    private readonly List<Entrant> _asked = [];

    public IEnumerable<Entrant> Asked => _asked.Distinct();

    /// <summary>NaN for a case that did not run.</summary>
    public double this[Case item, int n, bool ofRelease = false]
    {
        get
        {
            _asked.Add(new(item with { N = n }, ofRelease));
            return measured.GetValueOrDefault(_asked[^1], double.NaN);
        }
    }

    public double TimesFasterThanRelease(Case item, int n) => this[item, n, ofRelease: true] / this[item, n];
}

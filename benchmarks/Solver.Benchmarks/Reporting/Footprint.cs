namespace DiscreteBeamforming.Benchmarks;

/// <summary>The memory of an object, in bytes for each element.</summary>
internal static class Footprint
{
    /// <summary>What stays on the heap of all that making it allocates.</summary>
    public static Row Kept(string label, Func<int, object?> make)
    {
        Dictionary<int, double> known = [];
        return new(label, (_, n) => known.TryGetValue(n, out double bytes) ? bytes : known[n] = Measure(make, n));
    }

    public static Row Scratch(string label, Func<int, Beamformer> make) => new(label, (_, n) => make(n).WorkspaceBytes / (double)n);

    private static double Measure(Func<int, object?> make, int n)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object? made = make(n);
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(made);
        return made is null ? double.NaN : Math.Max(0, after - before) / (double)n;
    }
}

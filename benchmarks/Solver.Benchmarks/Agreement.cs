namespace DiscreteBeamforming.Benchmarks;

/// <summary>A ratio means something only if both sides do the same job: the solvers must reach the textbook's optima.</summary>
internal static class Agreement
{
    private static readonly (string Textbook, string Solver, double Tolerance)[] Pairs =
    [
        ("textbook", "2 bits", 1e-5), ("textbook", "2 bits double", 1e-11), ("textbook", "2 bits run time", 1e-5),
        ("textbook uneven", "uneven", 1e-5), ("textbook uneven", "uneven double", 1e-11),
        ("textbook per element", "per element", 1e-5), ("textbook per element", "per element double", 1e-11),
    ];

    public static void Check()
    {
        foreach (int n in Catalogue.Sizes)
        {
            double Power(string subject) => Catalogue.Named(Case.NameOf(subject, n)).Start()(Case.Elements / n);
            foreach ((string textbook, string solver, double tolerance) in Pairs)
            {
                double ratio = Power(solver) / Power(textbook);
                if (!(Math.Abs(ratio - 1) <= tolerance))
                {
                    throw new InvalidOperationException($"At N = {n}, '{solver}' reaches {ratio} times the power of '{textbook}'.");
                }
            }
        }
    }
}

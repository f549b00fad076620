using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The part of each table that is wanted.</summary>
/// <param name="Labels">What a row's label must match, or null for every row.</param>
/// <param name="Sizes">The columns, or none for all.</param>
internal sealed record Selection(Regex? Labels, int[] Sizes)
{
    public static Selection All { get; } = new(null, []);

    public bool Has(Row row) => Labels?.IsMatch(row.Label) ?? true;

    public bool Has(int n) => Sizes is [] || Sizes.Contains(n);
}

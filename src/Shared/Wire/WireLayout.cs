using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// A valid wire format as the tables that Pack and Unpack read, which <c>IWireTables</c> describes.
/// It grows with the number of runs, and with N only for a WireOrder. It has no value equality, so build it in the generator's last step.
/// </summary>
internal sealed class WireLayout
{
    /// <summary>Pack looks up the codes of this many states at once, so the table's length is a multiple of it.</summary>
    private const int Lanes = 16;

    /// <summary>Where runs are shorter than this on average, a row for each element is quicker to read than the runs' ends.</summary>
    private const int ShortRun = 8;

    /// <summary>Takes a declaration in which <see cref="WireValidator.Check"/> found no problem.</summary>
    public WireLayout(WireDeclaration wire)
    {
        int[] shared = wire.Codes ?? [.. Enumerable.Range(0, Limits.MaxStates)];
        var codes = new List<int>();
        var starts = new Dictionary<string, int>();
        var runs = new List<(int End, int States, int CodeStart)>();
        foreach (WireRun run in wire.Runs.Where(run => run.Count > 0))
        {
            N += run.Count;
            int start = Intern(run.OwnCodes ?? shared, run.States, codes, starts);
            if (runs.Count > 0 && runs[runs.Count - 1].States == run.States && runs[runs.Count - 1].CodeStart == start)
            {
                runs.RemoveAt(runs.Count - 1);
            }

            runs.Add((N, run.States, start));
        }

        bool oneTable = runs.All(run => run.CodeStart == 0);
        CodeBits = wire.CodeBits ?? WireValidator.BitsFor(codes.Max());
        LeastSignificantFirst = wire.LeastSignificantFirst;
        if (runs.Count > 1 && N < ShortRun * runs.Count)
        {
            runs = [.. runs.SelectMany((run, i) => Enumerable.Repeat(run, run.End - (i == 0 ? 0 : runs[i - 1].End)))];
        }

        RunEnds = runs.Count == N ? [] : [.. runs.Select(run => run.End)];
        RunStateCounts = [.. runs.Select(run => run.States)];
        RunCodeStarts = oneTable ? [] : [.. runs.Select(run => run.CodeStart)];
        Codes = oneTable && CountsFromZero(codes) ? [] : [.. codes.Select(code => (ushort)code), .. new ushort[-codes.Count & (Lanes - 1)]];
        WireOrder = wire.WireOrder is null || CountsFromZero(wire.WireOrder) ? [] : wire.WireOrder;
        PlainBits = oneTable && WireOrder.Length == 0 ? CodeBits : 0;
    }

    public int N { get; }

    public int CodeBits { get; }

    /// <summary>CodeBits where the elements are sent in order and share one table of codes; else 0.</summary>
    public int PlainBits { get; }

    public bool LeastSignificantFirst { get; }

    /// <summary>The generated constant of this name.</summary>
    public int PackedBytes => ((N * CodeBits) + 7) / 8;

    public int[] RunEnds { get; }

    public int[] RunStateCounts { get; }

    public int[] RunCodeStarts { get; }

    public ushort[] Codes { get; }

    public int[] WireOrder { get; }

    /// <summary>One sentence of plain text for the generated file's remarks.</summary>
    public string Explain() =>
        Invariant($"Pack writes a {CodeBits}-bit code for each element, {(LeastSignificantFirst ? "least" : "most")} significant bit first, in {(WireOrder.Length == 0 ? "element order" : "the order of WireOrder")}.");

    private static bool CountsFromZero(IReadOnlyList<int> items) => items.SequenceEqual(Enumerable.Range(0, items.Count));

    /// <summary>Where an element's codes start in the table. Codes that agree with the table's beginning share it, whatever their number.</summary>
    private static int Intern(int[] own, int states, List<int> table, Dictionary<string, int> starts)
    {
        int common = 0;
        while (common < states && common < table.Count && own[common] == table[common])
        {
            common++;
        }

        if (common == states || common == table.Count)
        {
            for (int state = common; state < states; state++)
            {
                table.Add(own[state]);
            }

            return 0;
        }

        string key = string.Join(",", own.Take(states));
        if (!starts.TryGetValue(key, out int start))
        {
            starts[key] = start = table.Count;
            table.AddRange(own.Take(states));
        }

        return start;
    }
}

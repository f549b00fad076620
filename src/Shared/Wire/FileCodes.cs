namespace DiscreteBeamforming.Shared;

/// <summary>The hardware codes that a file gives the states of an alphabet.</summary>
/// <param name="Values">The code of each state, none negative.</param>
internal sealed record FileCodes(int[] Values)
{
    /// <summary>The number of states in the file, where only the hull's were kept.</summary>
    public int? FileStates { get; init; }

    /// <summary>The largest code in the file, where only the hull's states were kept. The hardware's word is as wide as that needs.</summary>
    public int Largest { get; init; }

    /// <summary>Whether the codes are only the states' positions in the file, which the user's <c>Codes</c> replace.</summary>
    public bool ArePositions { get; init; }

    /// <summary>A wire format that packs the same words for a kept state as the whole file would.</summary>
    /// <param name="wire">The format as declared, with <see cref="Values"/> for the runs' own codes.</param>
    /// <param name="codes">The codes of each of its runs.</param>
    public static WireDeclaration Apply(WireDeclaration wire, IReadOnlyList<FileCodes?> codes)
    {
        if (codes.All(own => own?.FileStates is null))
        {
            return wire;
        }

        WireRun[] runs = [.. wire.Runs.Select((run, i) => codes[i] is { ArePositions: true } own ? run with { OwnCodes = own.For(run.States, wire.Codes) } : run)];
        bool isSpent = runs.All(run => run.OwnCodes is not null) && codes.Any(own => own is { ArePositions: true });
        int largest = runs.Select(run => run.OwnCodes?.Max() ?? (wire.Codes is null ? run.States - 1 : 0))
            .Concat(codes.Select(own => own is null || (own.ArePositions && wire.Codes is not null) ? 0 : own.Largest))
            .Concat(wire.Codes ?? [])
            .Max();
        return wire with { Runs = runs, Codes = isSpent ? null : wire.Codes, CodeBits = wire.CodeBits ?? Math.Min(WireValidator.BitsFor(largest), WireValidator.MaxCodeBits) };
    }

    /// <summary>An off state stands behind the file's last. The user may list a code for each state of the file, or else lists one for each that is kept.</summary>
    private int[]? For(int states, int[]? given)
    {
        int[] positions = states > Values.Length ? [.. Values, FileStates!.Value] : Values;
        return given is null ? positions : given.Length == FileStates + states - Values.Length ? Array.ConvertAll(positions, position => given[position]) : null;
    }
}

using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>What calibration files hold. The weights are finite, but are not yet checked as an alphabet.</summary>
/// <param name="Alphabets">One alphabet for all elements, or one for each, in order. Gains are one list, with a weight for each element.</param>
/// <param name="IsPerElement">Whether there is an alphabet for each element.</param>
/// <param name="Reading">How the files were understood, or null for an alphabet that no file gave.</param>
internal sealed record Calibration(CalibratedAlphabet[] Alphabets, bool IsPerElement, FileReading? Reading = null);

/// <summary>A list of weights. The arrays have one item for each.</summary>
/// <param name="Weights">The weights.</param>
/// <param name="Origins">Where they came from.</param>
/// <param name="Codes">The hardware codes, or null where each state is its own.</param>
internal sealed record CalibratedAlphabet(Complex[] Weights, StateOrigin[] Origins, FileCodes? Codes);

/// <summary>The file, row or column that a state came from.</summary>
/// <param name="Path">The file, spelled as the caller gave it.</param>
/// <param name="Line">The line of a table's row or of a sweep's header, from 1, or 0 if the whole file is the state.</param>
/// <param name="Heading">The heading of the state's column or the parameters of its run, and otherwise null.</param>
internal readonly record struct StateOrigin(string Path, int Line = 0, string? Heading = null)
{
    /// <summary>The start of its line, as the place of an error.</summary>
    public Cell Place => new("", Path, Math.Max(1, Line), 1, 0);

    /// <summary>What users see: <c>cal/V0.5.s2p</c>, <c>cal/panel.csv:12</c> or <c>cell.txt:1: Phase on (deg)</c>.</summary>
    public override string ToString() =>
        Line == 0 ? Path : FormattableString.Invariant($"{Path}:{Line}{(Heading is null ? "" : ": ")}{Heading}");
}

/// <summary>How files were understood.</summary>
/// <param name="Layout">A phrase such as "a table with a row for each state".</param>
internal sealed record FileReading(string Layout)
{
    /// <summary>What each column was taken for. Touchstone files have none.</summary>
    public IReadOnlyList<ColumnMeaning> Columns { get; init; } = [];

    public ParameterName? Parameter { get; init; }

    /// <summary>Whether the file has other parameters than the one that was read.</summary>
    public bool HasOtherParameters { get; init; }

    /// <summary>Whether the request's <c>Parameter</c> had a say.</summary>
    public bool UsedParameter { get; init; }

    /// <summary>The frequency of the weights, or null for a file that has none.</summary>
    public double? Hertz { get; init; }

    /// <summary>The warning that phases under a heading in degrees look like radians, or null.</summary>
    public string? RadiansWarning { get; init; }

    /// <summary>The warning that what was read as states looks like one gain for each element, or null.</summary>
    public string? GainsWarning { get; init; }
}

/// <summary>What a column was taken for.</summary>
/// <param name="Number">Its position, from 1.</param>
/// <param name="Heading">Its heading, as the file has it.</param>
/// <param name="Meaning">A phrase such as "the phase in degrees".</param>
internal sealed record ColumnMeaning(int Number, string Heading, string Meaning);

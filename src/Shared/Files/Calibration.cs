using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>What calibration files hold. The weights are finite, but are not yet checked as an alphabet.</summary>
/// <param name="Alphabets">One alphabet for all elements, or one for each, in order.</param>
/// <param name="IsPerElement">Whether the table has an <c>element</c> column.</param>
internal sealed record Calibration(CalibratedAlphabet[] Alphabets, bool IsPerElement);

/// <summary>From 1 to 256 states. The arrays have one item for each.</summary>
/// <param name="Weights">The weights.</param>
/// <param name="Origins">Where they came from.</param>
/// <param name="Codes">The hardware codes, none negative, or null without a <c>code</c> column.</param>
internal sealed record CalibratedAlphabet(Complex[] Weights, StateOrigin[] Origins, int[]? Codes);

/// <summary>The file, row or column that a state came from.</summary>
/// <param name="Path">The file, spelled as the caller gave it.</param>
/// <param name="Line">The line of a table's row or of a sweep's header, from 1, or 0 if the whole file is the state.</param>
/// <param name="Heading">The heading of a sweep's column, and otherwise null.</param>
internal readonly record struct StateOrigin(string Path, int Line = 0, string? Heading = null)
{
    /// <summary>What users see: <c>cal/V0.5.s2p</c>, <c>cal/panel.csv:12</c> or <c>cell.txt:1: Phase on (deg)</c>.</summary>
    public override string ToString() =>
        Line == 0 ? Path : FormattableString.Invariant($"{Path}:{Line}{(Heading is null ? "" : ": ")}{Heading}");
}

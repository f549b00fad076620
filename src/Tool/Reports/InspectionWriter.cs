using System.Numerics;
using DiscreteBeamforming.Tool.Output;
using static System.FormattableString;
using static DiscreteBeamforming.Tool.Output.JsonWriter;

namespace DiscreteBeamforming.Tool.Reports;

/// <summary>Writes an <see cref="Inspection"/> for a person, or for a program.</summary>
internal static class InspectionWriter
{
    public static IEnumerable<string> Lines(Inspection report, Format format, string name) => format switch
    {
        Format.Csv => AsCsv(report),
        Format.Json => AsJson(report),
        Format.CSharp => ["using DiscreteBeamforming;", "", .. Declaration(report, name)],
        _ => AsText(report, name),
    };

    private static string[] Declaration(Inspection report, string name) => [report.Spec, $"public partial class {Identifiers.InCSharp(name)};"];

    private static IEnumerable<string> AsText(Inspection report, string name)
    {
        string Element(object? text) => report.IsPerElement ? Invariant($"{text,7}  ") : "";
        int corners = report.States.Count(row => row.IsOnHull);
        IEnumerable<string> lines =
        [
            .. report.Sentences,
            .. report.Sentences.Length > 0 ? [""] : Array.Empty<string>(),
            $"{Element("element")}state   magnitude        dB   phase_deg   code  hull  source",
            .. report.States.Select(row => Invariant(
                $"{Element(row.Element)}{row.State,5}  {row.Weight.Magnitude,10:G6}  {Rounded(row.Decibels),8:F2}  {Rounded(row.Degrees),10:F2}  {row.Code,5}  {(row.IsOnHull ? "yes" : "no"),-4}  {row.Source}").TrimEnd()),
            "",
            corners == report.States.Length ? "Every state is a corner of the hull, so each can be part of an optimum."
                : Invariant($"{corners} of the {report.States.Length} states are corners of the hull. The strongest beam never needs the others."),
            "",
            .. report.Gains.Length > 0 ? ["element        gain        dB   phase_deg", .. report.Gains.Select(GainLine), ""] : Array.Empty<string>(),
        ];
        return lines.Select(Terminal.OneLine).Concat(Declaration(report, name));
    }

    private static string GainLine(Complex gain, int element) =>
        Invariant($"{element,7}  {gain.Magnitude,10:G6}  {Rounded(new Beam(gain).PowerDb),8:F2}  {Rounded(double.RadiansToDegrees(gain.Phase)),10:F2}");

    /// <summary>Adding 0 keeps a rounding error from showing as -0.00.</summary>
    private static double Rounded(double value) => Math.Round(value, 2) + 0.0;

    private static IEnumerable<string> AsCsv(Inspection report) => report.States
        .Select(row => Invariant($"{row.Element}{(report.IsPerElement ? "," : "")}{row.State},{row.Weight.Magnitude:R},{row.Degrees:R},{row.Code},{(row.IsOnHull ? "yes" : "no")},{Csv.Cell(row.Source)}"))
        .Prepend($"{(report.IsPerElement ? "element," : "")}state,magnitude,phase_deg,code,hull,source");

    private static IEnumerable<string> AsJson(Inspection report) =>
    [
        "{",
        $"  \"summary\": [{string.Join(", ", report.Sentences.Select(Quote))}],",
        $"  \"spec\": {Quote(report.Spec)},",
        $"  \"gains\": [{string.Join(", ", report.Gains.Select(Pair))}],",
        "  \"states\": [",
        .. report.States.Select((row, index) => $"    {{{Members(row)}}}{(index < report.States.Length - 1 ? "," : "")}"),
        "  ]",
        "}",
    ];

    private static string Members(StateRow row) => string.Join(
        ", ",
        Invariant($"\"element\": {(object?)row.Element ?? "null"}, \"state\": {row.State}, \"weight\": {Pair(row.Weight)}"),
        Invariant($"\"magnitude\": {row.Weight.Magnitude:R}, \"phase_deg\": {row.Degrees:R}, \"code\": {(object?)row.Code ?? "null"}"),
        $"\"hull\": {(row.IsOnHull ? "true" : "false")}, \"source\": {Quote(row.Source)}");
}

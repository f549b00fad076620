using System.CommandLine.Parsing;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The description of the array that <c>probes</c> leaves in its rows, so that <c>fit</c> need not be told again.</summary>
internal static class RecordedCommand
{
    private const string Start = "beamform probes ";

    /// <summary>The command line, or null if an argument has a quote and so would not read back the same.</summary>
    public static string? Write(IEnumerable<string> arguments) => arguments.Any(argument => argument.Any(c => c == '"' || char.IsControl(c)))
        ? null
        : Start + string.Join(' ', arguments.Select(argument => argument.Any(char.IsWhiteSpace) ? $"\"{argument}\"" : argument));

    /// <summary>The arguments of a text that <see cref="Write"/> gave, or none for any other.</summary>
    public static string[] Read(string? text) => text?.StartsWith(Start, StringComparison.Ordinal) == true ? [.. CommandLineParser.SplitCommandLine(text[Start.Length..])] : [];
}

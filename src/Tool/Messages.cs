using System.Text.RegularExpressions;
using DiscreteBeamforming.Channels;

namespace DiscreteBeamforming.Tool;

/// <summary>Puts the library's messages, which name its settings, in the words of the command line.</summary>
internal static partial class Messages
{
    /// <summary>Why something failed, without the name of the library's parameter.</summary>
    public static string Reason(Exception exception) => exception switch
    {
        TableFileException table => table.Message[..^table.Reason.Length] + WithOptions(table.Reason),
        CalibrationFileException calibration => calibration.Message[..^calibration.Reason.Length] + WithOptions(calibration.Reason.Replace("to read it at, in hertz.", "to read it at with --frequency.", StringComparison.Ordinal)),
        ArgumentException { ParamName: string name } => WithOptions(exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)),
        UnauthorizedAccessException or IOException or ArgumentException => exception.Message,
        OutOfMemoryException => "There is not enough memory for an array or a file of this size.",
        _ => $"The tool failed, through a fault of its own: {exception.GetType().Name}: {exception.Message}",
    };

    /// <summary>A message with each setting of the library replaced by its option. What it quotes from a file stays as it is.</summary>
    public static string WithOptions(string message) => Settings().Replace(AdviceForPrograms().Replace(message, ""), match => match.Groups["name"].Value switch
    {
        "" => match.Value,
        string name => OptionFor(name) + (match.Groups["value"].Value is "" or "true" ? "" : " " + match.Groups["value"].Value),
    });

    private static string OptionFor(string setting) => setting switch
    {
        "LabelCount" => "--labels",
        "Columns" => "--alphabet-columns",
        "AlphabetFile" => "--alphabet",
        "GainsFile" => "--gains",
        "FrequencyHz" or "frequencyHz" => "--frequency",
        "PhasesDegrees" => "--phases",
        "WithOff" => "--allow-off",
        _ => "--" + WordStarts().Replace(setting, "-").ToLowerInvariant(),
    };

    /// <summary>Columns and Parameter are plain words too, so they count only before a value or in the middle of a sentence.</summary>
    [GeneratedRegex(
        """
        (?<!\w)'[^']*'
        | \b(?<name>
            LabelCount | PhaseUnit | AlphabetFile | GainsFile | [Ff]requencyHz | HullOnly | PhasesDegrees | MagnitudesDb | WithOff | Codes | CodeBits | WireOrder
            | (?:Columns|Parameter)(?=\ =) | (?<=[a-z,]\ )(?:Columns|Parameter)
        )\b
        (?:\ =\ (?<value>"[^"]*"|[\w.+-]*\w))?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Settings();

    /// <summary>A clause that names the methods to call.</summary>
    [GeneratedRegex(@", or read them with \S+ for \S+(?=\.)| If they are states, read them with .*")]
    private static partial Regex AdviceForPrograms();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStarts();
}

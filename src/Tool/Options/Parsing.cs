using System.CommandLine;
using System.CommandLine.Parsing;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>Parses a command line, and makes one line of whatever is wrong with it.</summary>
internal static class Parsing
{
    /// <summary>Names that the attribute's properties suggest. They are left out of the help, which they would crowd.</summary>
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["--n"] = "--elements",
        ["--phases-degrees"] = "--phases",
        ["--alphabet-file"] = "--alphabet",
        ["--calibration"] = "--alphabet",
        ["--frequency-hz"] = "--frequency",
        ["--gains-file"] = "--gains",
        ["--transmitter"] = "--feed",
        ["--nulls"] = "--null",
    };

    /// <exception cref="ArgumentException">The arguments do not fit the command.</exception>
    public static ParseResult Parse(Command root, IEnumerable<string> args)
    {
        string[] tokens = [.. args.Select(arg => arg.Split('=', 2) is var parts && Synonyms.TryGetValue(parts[0], out string? name) ? name + arg[parts[0].Length..] : arg)];
        ParseResult parsed = root.Parse(tokens, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Errors.Count == 0 ? parsed : throw new ArgumentException($"{Fault(parsed, tokens)} See --help.");
    }

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>The list of an option, or null if it is not given, for which the parser would make an empty one.</summary>
    public static T[]? ListOf<T>(this ParseResult parsed, Option<T[]?> option) => parsed.Has(option) ? parsed.GetValue(option) : null;

    /// <summary>Refuses an option that is given without any of those that it modifies.</summary>
    public static void Require(this ParseResult parsed, Option option, params Option[] anyOf)
    {
        if (parsed.Has(option) && !anyOf.Any(parsed.Has))
        {
            throw new ArgumentException($"{option.Name} goes with {string.Join(" or ", anyOf.Select(needed => needed.Name))}.");
        }
    }

    /// <summary>Refuses an option that is given together with one that contradicts it.</summary>
    public static void Exclude(this ParseResult parsed, Option option, params Option[] others)
    {
        if (parsed.Has(option) && others.FirstOrDefault(parsed.Has) is Option other)
        {
            throw new ArgumentException($"Give {option.Name} or {other.Name}, not both.");
        }
    }

    /// <summary>An unknown option comes first, because it shifts the other arguments and so causes their errors.</summary>
    private static string Fault(ParseResult parsed, string[] tokens)
    {
        Command command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            string commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
            return tokens is [string first, ..] ? $"'{first}' is not a command. The commands are {commands}." : $"Give a command: {commands}.";
        }

        string[] known = [.. command.Options.Select(option => option.Name)];
        if (tokens.TakeWhile(token => token != "--").Select(token => token.Split('=', ':')[0]).FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal) && !known.Contains(name)) is string unknown)
        {
            string nearest = known.MaxBy(name => name.AsSpan().CommonPrefixLength(unknown))!;
            return $"There is no option '{unknown}'.{(nearest.AsSpan().CommonPrefixLength(unknown) >= 5 ? $" Did you mean {nearest}?" : "")}";
        }

        // A shell turns a pattern into one argument for each file.
        return parsed.UnmatchedTokens is [string extra, ..]
            ? $"'{extra}' was not expected. Join a list with commas, and put a pattern of files in quotes."
            : parsed.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult } ? "Give the file to read."
            : parsed.Errors[0].Message;
    }
}

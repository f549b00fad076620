using System.CommandLine;
using System.CommandLine.Parsing;
using Codebook.Solving;
using DiscreteBeamforming;
using DiscreteBeamforming.Shared;

namespace Codebook;

/// <summary>The options that choose the alphabet. They mirror the properties of <c>[BeamformerSpec]</c>.</summary>
internal sealed class AlphabetOptions
{
    private readonly Option<int?> _bits = new("--bits") { HelpName = "B", Description = "2^B uniform phases, for B from 1 to 8." };
    private readonly Option<int?> _levels = new("--levels") { HelpName = "M", Description = "M uniform phases, from 2 to 256." };
    private readonly Option<double[]> _phases = NumberList("--phases", "The phase of each state in degrees, such as 0,92.");
    private readonly Option<double[]> _magnitudes = NumberList("--magnitudes", "The linear magnitude of each of --phases.");
    private readonly Option<double[]> _magnitudesDb = NumberList("--magnitudes-db", "The magnitude of each of --phases in decibels, such as -5.2,-4.8.");
    private readonly Option<string> _file = new("--alphabet") { HelpName = "FILE", Description = "A calibration table, a sweep, or a pattern in quotes such as 'cal/V*.s2p'." };
    private readonly Option<double?> _frequency = new("--frequency") { HelpName = "HZ", Description = "The frequency at which to read --alphabet, such as 5.8e9.", CustomParser = ParseFrequency };
    private readonly Option<string> _parameter = new("--parameter") { HelpName = "S21", Description = "The S-parameter of --alphabet that is the weight." };
    private readonly Option<bool> _allowOff = new("--allow-off") { Description = "Add a last state of weight 0." };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[_bits, _levels, _phases, _magnitudes, _magnitudesDb, _file, _frequency, _parameter, _allowOff])
        {
            command.Add(option);
        }
    }

    /// <exception cref="ArgumentException">The options name no valid alphabet.</exception>
    public AlphabetChoice Choose(ParseResult parsed)
    {
        CheckCombination(parsed);
        bool allowOff = parsed.GetValue(_allowOff);
        if (parsed.GetValue(_file) is string file)
        {
            return new AlphabetChoice(n => Alphabet.PerElementFromFile(file, n, parsed.GetValue(_frequency), parsed.GetValue(_parameter)), allowOff, null);
        }

        int? levels = parsed.GetValue(_bits) switch
        {
            null => parsed.GetValue(_levels),
            >= 1 and <= 8 and int bits => 1 << bits,
            int bits => throw new ArgumentException($"--bits is {bits}, but must be from 1 to 8."),
        };
        Alphabet alphabet = levels is int count ? Alphabet.Uniform(count)
            : parsed.GetResult(_magnitudesDb) is not null ? Alphabet.FromPolarDb(parsed.GetValue(_phases), parsed.GetValue(_magnitudesDb))
            : Alphabet.FromPolar(parsed.GetValue(_phases), parsed.GetValue(_magnitudes));
        return new AlphabetChoice(n => [.. Enumerable.Repeat(alphabet, n)], allowOff, levels);
    }

    private static Option<double[]> NumberList(string name, string description) => new(name)
    {
        HelpName = "LIST",
        Description = description,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => [.. result.Tokens[0].Value.Split(',').Select(item => ParseNumber(result, item, $"{name} takes numbers with commas between them"))],
    };

    private static double? ParseFrequency(ArgumentResult result) => ParseNumber(result, result.Tokens[0].Value, "--frequency takes a number of hertz, such as 5.8e9");

    private static double ParseNumber(ArgumentResult result, string text, string expectation)
    {
        if (!NumberReader.TryParse(text, out double value))
        {
            result.AddError($"{expectation}, but got '{text}'.");
        }

        return value;
    }

    private void CheckCombination(ParseResult parsed)
    {
        bool Given(Option option) => parsed.GetResult(option) is { Implicit: false };
        if (new Option[] { _bits, _levels, _phases, _file }.Count(Given) != 1)
        {
            throw new ArgumentException("Give exactly one of --bits, --levels, --phases and --alphabet.");
        }

        if (Given(_magnitudes) && Given(_magnitudesDb))
        {
            throw new ArgumentException("Give --magnitudes or --magnitudes-db, not both.");
        }

        foreach ((Option option, Option needed) in new (Option, Option)[] { (_magnitudes, _phases), (_magnitudesDb, _phases), (_frequency, _file), (_parameter, _file) })
        {
            if (Given(option) && !Given(needed))
            {
                throw new ArgumentException($"{option.Name} goes with {needed.Name}.");
            }
        }
    }
}

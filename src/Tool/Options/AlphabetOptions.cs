using System.CommandLine;
using DiscreteBeamforming.Tool.Arrays;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that choose the alphabet. They mirror the properties of <c>[BeamformerSpec]</c>.</summary>
internal sealed class AlphabetOptions
{
    private readonly Option<int?> _bits = Values.Whole("--bits", "B", "2^B uniform phases, for B from 1 to 8. State k is exp(+j2πk/2^B).", 1, 8);
    private readonly Option<int?> _levels = Values.Whole("--levels", "M", "M uniform phases, from 2 to 256.", 2, 256);
    private readonly Option<double[]?> _phases = Values.Numbers("--phases", "The phase of each state in degrees, such as 0,-92. A delay is negative.");
    private readonly Option<double[]?> _magnitudes = Values.Numbers("--magnitudes", "The linear magnitude of each of --phases.");
    private readonly Option<double[]?> _magnitudesDb = Values.Numbers("--magnitudes-db", "The magnitude of each of --phases in decibels, such as -1.9,-3.2.");
    private readonly Option<bool> _hullOnly = new("--hull-only") { Description = "Keep only the states of --alphabet that can win, for a file of more than 256." };
    private readonly Option<bool> _allowOff = new("--allow-off") { Description = "Add a last state of weight 0." };

    public Option<string?> File { get; } = Values.Text("--alphabet", "FILE", "A calibration table, a sweep, or a pattern in quotes such as 'cal/V*.s2p'.");

    public Option[] All => [_bits, _levels, _phases, _magnitudes, _magnitudesDb, File, _hullOnly, _allowOff];

    /// <summary>Whether the options name an alphabet at all.</summary>
    public bool AreGiven(ParseResult parsed) => Kinds.Any(parsed.Has);

    private Option[] Kinds => [_bits, _levels, _phases, File];

    /// <exception cref="ArgumentException">The options name no valid alphabet.</exception>
    public AlphabetChoice Choose(ParseResult parsed)
    {
        if (Kinds.Count(parsed.Has) != 1)
        {
            throw new ArgumentException("Give exactly one of --bits, --levels, --phases and --alphabet.");
        }

        parsed.Exclude(_magnitudes, _magnitudesDb);
        parsed.Require(_magnitudes, _phases);
        parsed.Require(_magnitudesDb, _phases);
        parsed.Require(_hullOnly, File);
        return new AlphabetChoice
        {
            Bits = parsed.GetValue(_bits),
            Levels = parsed.GetValue(_levels),
            PhasesDegrees = parsed.ListOf(_phases),
            Magnitudes = parsed.ListOf(_magnitudes),
            MagnitudesDb = parsed.ListOf(_magnitudesDb),
            File = parsed.GetValue(File),
            HullOnly = parsed.GetValue(_hullOnly),
            AllowOff = parsed.GetValue(_allowOff),
        };
    }
}

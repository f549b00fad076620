using System.CommandLine;
using DiscreteBeamforming.Tool.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that say where the beams point, and where they must be quiet.</summary>
internal sealed class DirectionOptions
{
    private const int MaxNulls = 1000;
    private const double DefaultDepthDb = 30;

    private readonly Option<string?> _azimuth = Values.Text("--azimuth", "ANGLES", "Degrees from the boresight toward +x: numbers, or START:STOP:STEP with both ends, joined by commas.");
    private readonly Option<string?> _elevation = Values.Text("--elevation", "ANGLES", "Degrees upward, toward +y. It is 0 unless given.");
    private readonly Option<string?> _theta = Values.Text("--theta", "ANGLES", "Degrees from +z, in place of --azimuth. --null and --incidence then take THETA,PHI.");
    private readonly Option<string?> _phi = Values.Text("--phi", "ANGLES", "Degrees from +x toward +y, in place of --elevation. It is 0 unless given.");
    private readonly Option<int?> _effort = Values.Whole("--effort", "ROUNDS", "The rounds of search for each beam with nulls. More take longer, and may do better.", 1, 1_000_000);

    private readonly Option<double?> _depth = Values.Of<double?>(
        "--null-depth",
        "DB",
        "How far each null must lie below the beam's optimum without nulls. It is 30 unless given.",
        "up to 300 decibels",
        text => Math.Abs(Values.Number(text)) is > 0 and <= 300 and double depth ? depth : throw new FormatException(text));

    public Option<string[]> Null { get; } = new("--null")
    {
        HelpName = "AZ[,EL]",
        Description = "A direction that every beam keeps quiet. Repeat the option for more. A range such as 20:30:2 covers a sector.",
    };

    public Option[] All => [_azimuth, _elevation, _theta, _phi, Null, _depth, _effort];

    /// <summary>The directions of <c>FIRST[,SECOND]</c>, where each is an angle or a range.</summary>
    public static Directions Pair(string text, string option, bool isSpherical) => text.Split(',') is { Length: <= 2 } parts
        ? Of(parts[0], option, parts.ElementAtOrDefault(1), option, isSpherical)
        : throw new ArgumentException($"{option} takes one direction as {(isSpherical ? "THETA,PHI" : "AZ,EL")}, but got '{text}'.");

    public Directions ReadBeams(ParseResult parsed)
    {
        parsed.Exclude(_azimuth, _theta, _phi);
        parsed.Exclude(_elevation, _theta, _phi);
        parsed.Require(_phi, _theta);
        (Option<string?> first, Option<string?> second) = parsed.Has(_theta) ? (_theta, _phi) : (_azimuth, _elevation);
        return parsed.Has(first) || parsed.Has(second)
            ? Of(parsed.GetValue(first), first.Name, parsed.GetValue(second), second.Name, parsed.Has(_theta))
            : throw new ArgumentException("Give the directions with --azimuth or --elevation, such as --azimuth -45:45:7.5.");
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="beams">The beams, whose kind of angles the nulls share.</param>
    /// <param name="isRow">Whether the elements all lie along x.</param>
    public Nulls? ReadNulls(ParseResult parsed, Directions beams, bool isRow)
    {
        parsed.Require(_depth, Null);
        parsed.Require(_effort, Null);
        if (parsed.GetValue(Null) is not [_, ..] texts)
        {
            return null;
        }

        Directions[] sets = Array.ConvertAll(texts, text => Pair(text, Null.Name, beams.IsSpherical));
        if (isRow && !beams.IsSpherical && texts.Zip(sets).FirstOrDefault(set => set.Second.Second.Count > 1 || set.Second.Second[0] != 0).First is string pair)
        {
            throw new ArgumentException($"--null {pair} is an azimuth and an elevation, but one row of elements steers in azimuth only. For two azimuths, give --null twice.");
        }

        return sets.Sum(set => set.Count) <= MaxNulls
            ? new Nulls([.. sets.SelectMany(set => Enumerable.Range(0, (int)set.Count).Select(index => set[index]))], parsed.GetValue(_depth) ?? DefaultDepthDb, parsed.GetValue(_effort))
            : throw new ArgumentException(Invariant($"--null gives more than the limit of {MaxNulls:N0} directions."));
    }

    private static Directions Of(string? first, string firstOption, string? second, string secondOption, bool isSpherical)
    {
        var directions = new Directions(new Angles(first ?? "0", firstOption, isSpherical ? 180 : 360), new Angles(second ?? "0", secondOption, isSpherical ? 360 : 90), isSpherical);
        return (double)directions.First.Count * directions.Second.Count <= Angles.MaxCount
            ? directions
            : throw new ArgumentException(Invariant($"{firstOption} and {secondOption} give more than the limit of {Angles.MaxCount:N0} directions."));
    }
}

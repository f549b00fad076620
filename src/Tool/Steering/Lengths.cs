using DiscreteBeamforming.Channels;

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>Turns the lengths of one command line into wavelengths.</summary>
/// <param name="frequencyHz">The frequency, which a length in metres needs.</param>
/// <param name="defaultUnit">The unit of lengths that carry none, if the user gave it.</param>
internal sealed class Lengths(double? frequencyHz, string? defaultUnit)
{
    public const string UnitNames = "m, cm, mm, um, in, mil, or wl for wavelengths";

    /// <summary>Metres, or 0 for a wavelength.</summary>
    private static readonly Dictionary<string, double> Units = new(StringComparer.OrdinalIgnoreCase)
    {
        ["m"] = 1,
        ["cm"] = 1e-2,
        ["mm"] = 1e-3,
        ["um"] = 1e-6,
        ["\u00B5m"] = 1e-6,
        ["in"] = 0.0254,
        ["mil"] = 25.4e-6,
        ["wl"] = 0,
        ["λ"] = 0,
        ["lambda"] = 0,
        ["wavelength"] = 0,
        ["wavelengths"] = 0,
    };

    /// <summary>The first option or file that gave a length in metres or a part of one.</summary>
    private string? _metric;

    /// <summary>Whether any length so far was taken for wavelengths without saying so.</summary>
    public bool AssumedWavelengths { get; private set; }

    public static bool IsUnit(string text) => Units.ContainsKey(text);

    /// <summary>The wavelengths in one unit.</summary>
    /// <param name="unit">The unit, or null for a bare number.</param>
    /// <param name="source">The option or the file that gives the length.</param>
    public double Scale(string? unit, string source)
    {
        unit ??= defaultUnit;
        AssumedWavelengths |= unit is null;

        // After a spacing in millimetres, a bare 300 is hardly meant as wavelengths.
        if (unit is null && _metric is not null)
        {
            throw new ArgumentException($"{source} has no unit, though {_metric} has one. Add it, or wl for wavelengths, or give --unit.");
        }

        if (unit is null || Units[unit] == 0)
        {
            return 1;
        }

        _metric ??= source;
        return frequencyHz is > 0 and double hertz ? Units[unit] * hertz / ArrayGeometry.SpeedOfLight : throw new ArgumentException($"{source} is in {unit}, so it needs a --frequency above 0.");
    }

    /// <summary>Lengths with commas between them, in wavelengths. A unit on the last alone holds for all.</summary>
    /// <param name="text">The option's value.</param>
    /// <param name="option">Its name.</param>
    public double[] Parse(string text, string option)
    {
        (double Value, string? Unit)[] items = Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), item =>
        {
            string unit = new([.. item.Reverse().TakeWhile(char.IsLetter).Reverse()]);
            return TableCell.TryParseNumber(item[..^unit.Length], out double value) && (unit.Length == 0 || IsUnit(unit))
                ? (value, unit.Length == 0 ? null : unit)
                : throw new ArgumentException($"{option} takes numbers, which may end in {UnitNames}, but got '{item}'.");
        });
        string? shared = items[..^1].All(item => item.Unit is null) ? items[^1].Unit : null;
        return shared is null && items.Any(item => item.Unit is not null) && items.Any(item => item.Unit is null && item.Value != 0)
            ? throw new ArgumentException($"{option} needs a unit on every number, or on the last alone, but got '{text}'.")
            : Array.ConvertAll(items, item => item.Value == 0 ? 0 : item.Value * Scale(item.Unit ?? shared, option));
    }
}

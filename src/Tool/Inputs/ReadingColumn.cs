using System.Numerics;
using DiscreteBeamforming.Channels;

namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>How a meter's number relates to the signal.</summary>
internal enum ReadingUnit
{
    Decibels,
    Power,
    Amplitude,
}

/// <summary>Where the reading is in a row of a meter's log, and in what form.</summary>
/// <param name="Column">The level, or the real part.</param>
/// <param name="Unit">The level's unit, if the heading or the user gives it.</param>
/// <param name="Second">The phase or the imaginary part, if the reading is complex.</param>
/// <param name="HalfTurn">180 or π, if <paramref name="Second"/> is a phase.</param>
internal sealed record ReadingColumn(int Column, ReadingUnit? Unit, int? Second = null, double? HalfTurn = null)
{
    /// <summary>Finds the reading among the columns that are not the states.</summary>
    /// <param name="table">The log.</param>
    /// <param name="free">The columns that may hold it.</param>
    /// <param name="named">The heading that the user chose.</param>
    /// <param name="unit">The unit that the user gave.</param>
    public static ReadingColumn Find(TextTable table, int[] free, string? named, ReadingUnit? unit)
    {
        IReadOnlyList<TableCell> headings = table.Headings;
        int[] With(Func<string, bool> isWord) => [.. free.Where(column => headings[column].Words.Any(isWord) && !headings[column].Words.Any(IsAside))];
        int[] real = With(word => word is "re" or "real");
        int[] imaginary = With(word => word is "im" or "imag" or "imaginary");
        int[] phases = With(word => word is "phase" or "ang" or "cang" or "arg");

        // Beside its states, this tool writes the levels that it predicts, which no meter has read.
        bool predicts = headings.Any(heading => heading.Text == "magnitude") && headings.Any(heading => heading.Text == "gain_db");
        int[] own = [.. free.Where(column => predicts && headings[column].Text is "magnitude" or "gain_db" or "rounding_gain_db" or "null_db" or "bound_db" or "meets_nulls")];
        int[] levels = [.. With(word => UnitOf(word) is not null || IsLevel(word)).Except([.. own, .. phases, .. imaginary]).Union(real).Order()];
        int[] candidates = named is not null ? [.. free.Where(column => headings[column].Text.Equals(named, StringComparison.OrdinalIgnoreCase))]
            : levels.Length > 0 ? levels
            : [.. free.Except([.. own, .. phases, .. imaginary]).Where(column => headings[column].Text.Length > 0 && !headings[column].Words.Any(IsAside))];
        if (candidates is not [int found])
        {
            throw candidates.Length > 1
                ? headings[candidates[1]].Error($"Columns {string.Join(" and ", candidates.Take(4).Select(column => headings[column].Quoted))} could each be the reading. Choose one with --reading.")
                : headings[0].Error(named is null ? "The file has no column of readings. Add one with a heading such as power_dbm." : $"--reading is '{named}', but no column has that heading.");
        }

        if (real.Contains(found))
        {
            return imaginary is [int second] && unit is null
                ? new(found, null, second)
                : throw headings[found].Error($"Column {headings[found].Quoted} needs exactly one imaginary part to go with it, and takes no --reading-unit.");
        }

        // Decibels come first, because "amplitude (dB)" is in decibels.
        ReadingUnit? stated = headings[found].Words.Select(UnitOf).Min();
        if (unit is not null && stated is not null && unit != stated && headings[found].Words.Any(word => UnitOf(word) == stated && !IsLevel(word)))
        {
            throw headings[found].Error($"Column {headings[found].Quoted} gives another unit than --reading-unit does. Leave the option out, or correct the heading.");
        }

        return named is not null || phases.Length == 0 ? new(found, unit ?? stated) : new(found, unit ?? stated, phases[0], HalfTurnOf(headings, phases));
    }

    /// <summary>The decibel unit that a cell such as <c>-41 dBm</c> carries.</summary>
    public static string? UnitIn(TableCell cell) => cell.Words is [.., ("db" or "dbm") and string unit] ? unit : null;

    /// <summary>The two numbers of a row. The second is 0 for a reading of power alone.</summary>
    public (double First, double Second) Read(TextTable table) => (
        table.Number(Column, "the reading", Unit is null or ReadingUnit.Decibels ? UnitIn(table[Column]) : table.Headings[Column].Words.FirstOrDefault(word => UnitOf(word) == ReadingUnit.Power)),
        Second is int second ? table.Number(second, "the reading", HalfTurn is null ? null : HalfTurn == 180 ? "deg" : "rad") : 0);

    /// <summary>The reading's power in decibels. It is not finite if a linear reading is not positive.</summary>
    public double Decibels(double first) => Unit == ReadingUnit.Decibels ? first : (Unit == ReadingUnit.Power ? 10 : 20) * Math.Log10(first);

    public Complex Sum(double first, double second) =>
        HalfTurn is double halfTurn ? Complex.FromPolarCoordinates(Math.Pow(10, Decibels(first) / 20), second * Math.PI / halfTurn) : new Complex(first, second);

    public string Describe(IReadOnlyList<TableCell> headings)
    {
        string level = $"{headings[Column].Quoted} as {Unit switch { ReadingUnit.Decibels => "decibels", ReadingUnit.Power => "linear power", _ => "linear amplitude" }}";
        return Second is not int second ? level
            : HalfTurn is null ? $"{headings[Column].Quoted} and {headings[second].Quoted} as a complex number"
            : $"{level}, with the phase {headings[second].Quoted}";
    }

    private static double HalfTurnOf(IReadOnlyList<TableCell> headings, int[] phases) => phases switch
    {
        [int only] when headings[only].Words.Any(word => word is "deg" or "degree" or "degrees") => 180,
        [int only] when headings[only].Words.Any(word => word is "rad" or "radian" or "radians") => Math.PI,
        _ => throw headings[phases[^1]].Error($"A complex reading needs one phase, with deg or rad in its heading, and {headings[phases[^1]].Quoted} is not that. To fit the level alone, name it with --reading."),
    };

    /// <summary>Volts are left out, because a detector's may be an amplitude, a power or a logarithm.</summary>
    private static ReadingUnit? UnitOf(string word) => word switch
    {
        "db" or "dbm" or "dbw" or "dbfs" or "dbuv" or "dbv" or "dbi" or "decibels" or "logmag" or "rssi" or "rsrp" => ReadingUnit.Decibels,
        "w" or "mw" or "uw" or "nw" or "watt" or "watts" => ReadingUnit.Power,
        "amplitude" or "ampl" or "amp" or "magnitude" or "mag" or "abs" or "linmag" => ReadingUnit.Amplitude,
        _ => null,
    };

    private static bool IsLevel(string word) => word is "power" or "pwr" or "reading" or "readings" or "level" or "signal" or "gain" or "rss" or "amplitude" or "ampl" or "amp" or "magnitude" or "mag";

    /// <summary>Marks a column as something other than what the array delivered. A loss falls as the signal rises.</summary>
    private static bool IsAside(string word) => word
        is "probe" or "id" or "index" or "name" or "label" or "note" or "notes" or "comment" or "time" or "timestamp" or "date" or "temp" or "temperature" or "freq" or "frequency"
        or "azimuth" or "elevation" or "theta" or "phi" or "noise" or "floor" or "tx" or "transmit" or "source" or "error" or "err" or "std" or "loss" or "attenuation" or "atten";
}

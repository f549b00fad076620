using System.Numerics;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>The settings with which calibration files are read. The names are those of <c>[BeamformerSpec]</c>.</summary>
internal sealed record FileSettings(double? FrequencyHz, string? Parameter, string? Columns, string? GainsFile, string? GainsParameter, string? GainsColumns);

/// <summary>The files of the alphabet and of the gains, each with the settings that apply to it.</summary>
internal sealed class CalibrationSources
{
    private readonly CalibrationFile? _gains;

    /// <param name="alphabet">The alphabet, which may name a file.</param>
    /// <param name="settings">What the options say. As in the attribute, the parameter and the columns are the alphabet file's, or without one the gains'.</param>
    /// <param name="frequencySetsWavelength">Whether the frequency has a use besides reading these files.</param>
    public CalibrationSources(AlphabetChoice alphabet, FileSettings settings, bool frequencySetsWavelength)
    {
        Settings = settings;
        CalibrationFile AlphabetAt(double? hertz) => new(alphabet.File!) { FrequencyHz = hertz, Parameter = settings.Parameter, Columns = settings.Columns, HullOnly = alphabet.HullOnly };
        CalibrationFile GainsAt(double? hertz) => new(settings.GainsFile!)
        {
            FrequencyHz = hertz,
            Parameter = settings.GainsParameter ?? (alphabet.File is null ? settings.Parameter : null),
            Columns = settings.GainsColumns ?? (alphabet.File is null ? settings.Columns : null),
        };

        // The library refuses a frequency for a file that has none, but one option serves both files and the geometry.
        bool isShared = settings.FrequencyHz is not null && (frequencySetsWavelength || (alphabet.File is not null && settings.GainsFile is not null));
        bool alphabetTakesIt = alphabet.File is not null && (!isShared || HasFrequency(() => AlphabetAt(null).Describe()));
        bool gainsTakeIt = settings.GainsFile is not null && ((!alphabetTakesIt && !frequencySetsWavelength) || (isShared && HasFrequency(() => GainsAt(null).DescribeGains())));
        Alphabet = alphabet.File is null ? null : AlphabetAt(alphabetTakesIt ? settings.FrequencyHz : null);
        _gains = settings.GainsFile is null ? null : GainsAt(gainsTakeIt ? settings.FrequencyHz : null);

        // S11 of a reflecting cell is not what a feed's two-port is measured for.
        if (Alphabet?.Parameter is string named && settings.GainsParameter is null && DescribeGains(null)?.Parameter is string usual && usual != Alphabet.Describe().Parameter)
        {
            throw new ArgumentException($"--parameter names {named} for --alphabet, but the gains may be another one. Name theirs, as in --gains-parameter {usual}.");
        }
    }

    public CalibrationFile? Alphabet { get; }

    public FileSettings Settings { get; }

    public Complex[]? ReadGains(int? n) => FromGains(file => file.ReadGains(n));

    public CalibrationSummary? DescribeGains(int? n) => FromGains(file => file.DescribeGains(n));

    /// <summary>The number of elements, if a file has a row or a column for each.</summary>
    public int? CountElements() => Alphabet?.Describe().Elements ?? ReadGains(null)?.Length;

    public IEnumerable<string> Warnings(int n) => [.. Alphabet?.Describe(n).Warnings ?? [], .. DescribeGains(n)?.Warnings ?? []];

    /// <summary>A file that cannot be read without a frequency is taken to need one. Any other fault shows when it is read with it.</summary>
    private static bool HasFrequency(Func<CalibrationSummary> describe)
    {
        try
        {
            return describe().FrequencyHz is not null;
        }
        catch (CalibrationFileException)
        {
            return true;
        }
    }

    /// <summary>Reads the file of the gains, if there is one. Its errors name the options that are the gains' own.</summary>
    private T? FromGains<T>(Func<CalibrationFile, T> read)
        where T : class
    {
        try
        {
            return _gains is null ? null : read(_gains);
        }
        catch (CalibrationFileException exception)
        {
            string reason = Messages.Reason(exception).Replace("--parameter", "--gains-parameter", StringComparison.Ordinal).Replace("--alphabet-columns", "--gains-columns", StringComparison.Ordinal);
            throw new ArgumentException(reason, exception);
        }
    }
}

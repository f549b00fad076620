using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>
/// Reads what <c>GainsFile</c> names. <c>FrequencyHz</c> serves both files of a spec. <c>Parameter</c> and <c>Columns</c> describe the
/// alphabet's file if there is one, and the gains then have their own two settings.
/// </summary>
internal sealed class GainsCheck(Spec spec, AlphabetFiles? files, List<Finding> errors, CancellationToken cancellation)
{
    private const string Property = "GainsFile";

    /// <summary>The gains as one list of weights, or null without any and after an error.</summary>
    /// <param name="elements">N, where that is valid.</param>
    /// <param name="alphabets">What the spec's own alphabet is, or null after an error.</param>
    public Calibration? Resolve(int? elements, Calibration? alphabets)
    {
        (AlphabetSpec own, GainsSpec gains) = (spec.Alphabet, spec.Gains);
        if (gains.File is null)
        {
            if ((gains.Parameter is not null ? "GainsParameter" : gains.Columns is not null ? "GainsColumns" : null) is string stray)
            {
                errors.Add(new(Rules.StrayProperty, $"{stray} goes with GainsFile. Remove it.", new(0, stray)));
            }

            return null;
        }

        if (alphabets is null)
        {
            return null;
        }

        FileReading? first = alphabets.Reading;
        bool inheritsParameter = gains.Parameter is null && first?.UsedParameter != true;
        bool inheritsColumns = gains.Columns is null && first is null;
        if (!inheritsParameter && own.Parameter is not null && first?.UsedParameter != true)
        {
            return Fail(Rules.StrayProperty, "Parameter has no effect, because the gains have GainsParameter and no other file has S-parameters. Remove it.", "Parameter");
        }

        if (!inheritsColumns && own.Columns is not null && first is null)
        {
            return Fail(Rules.StrayProperty, "Columns and GainsColumns both name the columns of GainsFile. Keep one of them.", "Columns");
        }

        var request = new CalibrationRequest(own.FrequencyHz, inheritsParameter ? own.Parameter : gains.Parameter, elements)
        {
            Columns = inheritsColumns ? own.Columns : gains.Columns,
            ForGains = true,
            MayIgnoreFrequency = first?.Hertz is not null,
            Prefix = first is null ? "" : "Gains",
        };
        var source = new FileSource(Property, gains.File.Value, inheritsParameter ? "Parameter" : "GainsParameter", inheritsColumns ? "Columns" : "GainsColumns");
        Calibration? read = new FileCheck(source, 0, files, cancellation).Read(request, errors);

        // S11 of a reflecting cell is not what a feed's two-port is measured for.
        return read?.Reading is { HasOtherParameters: true, UsedParameter: false } second && first is { UsedParameter: true } && second.Parameter != first.Parameter
            ? Fail(Rules.FileSelection, $"Parameter names {first.Parameter} for AlphabetFile, but the gains may be another one. Name theirs, as in {request.ShowParameter(second.Parameter!.ToString())}.", Property)
            : read;
    }

    private Calibration? Fail(Microsoft.CodeAnalysis.DiagnosticDescriptor rule, string message, string property)
    {
        errors.Add(new(rule, message, new(0, property)));
        return null;
    }
}

namespace DiscreteBeamforming.Shared;

/// <summary>Takes a calibration as one gain for each element.</summary>
internal static class Gains
{
    /// <summary>One list of weights, in the order of the elements.</summary>
    public static Calibration Of(Calibration calibration, CalibrationRequest request)
    {
        if (calibration.IsPerElement && Array.FindIndex(calibration.Alphabets, alphabet => alphabet.Weights.Length > 1) is >= 0 and int element)
        {
            throw calibration.Alphabets[element].Origins[1].Place.Error(
                FileErrorKind.Numbering,
                $"Element {element} has {calibration.Alphabets[element].Weights.Length} weights, but can have only one gain. A table with states belongs in AlphabetFile.");
        }

        var gains = new CalibratedAlphabet([.. calibration.Alphabets.SelectMany(alphabet => alphabet.Weights)], [.. calibration.Alphabets.SelectMany(alphabet => alphabet.Origins)], null);
        int count = gains.Weights.Length;
        return request.Elements is int n && n != count
            ? throw gains.Origins[Math.Min(n, count - 1)].Place.Error(
                FileErrorKind.Numbering,
                $"There {(count == 1 ? "is" : "are")} {count} {(count == 1 ? "gain" : "gains")}, but the array has {n} elements. Give a row, a column or a file for each.")
            : new([gains], IsPerElement: false, calibration.Reading! with { RadiansWarning = null, GainsWarning = null });
    }
}

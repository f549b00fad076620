namespace DiscreteBeamforming.Shared;

/// <summary>Reads a field solver's export: a frequency column, a phase column for each state, and perhaps as many of magnitudes.</summary>
internal static class SweepReader
{
    public static Calibration Read(Header header, RowReader rows, CalibrationRequest request)
    {
        Column frequency = header.Single(Quantity.Frequency)!.WithUnit();
        List<Column> phases = [.. header.All(Quantity.Phase).Where(column => !IsDirection(column)).Select(column => column.WithUnit())];
        List<Column> magnitudes = [.. header.Columns.Where(column => column.Quantity is Quantity.Magnitude or Quantity.Loss).Select(column => column.WithUnit())];
        CheckColumns(frequency, phases, magnitudes);

        FrequencySampler[] samplers = [.. phases.Select(_ => new FrequencySampler(request.FrequencyHz))];
        var numbers = new NumberReader();
        if (!rows.MoveNext())
        {
            throw frequency.Heading.Error(FileErrorKind.Format, $"The sweep is empty: no rows follow its header.");
        }

        do
        {
            double hertz = numbers.ReadHertz(rows, frequency);
            for (int state = 0; state < phases.Count; state++)
            {
                double magnitude = numbers.ReadMagnitude(rows, magnitudes.ElementAtOrDefault(state));
                samplers[state].Add(hertz, numbers.ReadPolar(rows[phases[state].Index], phases[state].Unit, magnitude), rows[frequency.Index]);
            }
        }
        while (rows.MoveNext());

        StateOrigin[] origins = [.. phases.Select(phase => new StateOrigin(phase.Heading.Path, phase.Heading.Line, phase.Heading.Text))];
        return new Calibration([new CalibratedAlphabet([.. samplers.Select(sampler => sampler.Weight())], origins, null)], false);
    }

    /// <summary>Solvers export the angles of incidence, Theta [deg] and Phi [deg], beside the results.</summary>
    private static bool IsDirection(Column column) => Units.Words(column.Heading.Text) is { Count: 2 } words && words[0] is "theta" or "phi";

    private static void CheckColumns(Column frequency, List<Column> phases, List<Column> magnitudes)
    {
        if (phases.Count == 0)
        {
            throw Header.NoWeights(frequency.Heading);
        }

        if (phases.Count > Limits.MaxStates)
        {
            throw phases[Limits.MaxStates].Heading.Error(FileErrorKind.TooLarge, $"The sweep has {phases.Count} phase columns, but an element has at most {Limits.MaxStates} states.");
        }

        if (magnitudes.Count != 0 && magnitudes.Count != phases.Count)
        {
            throw magnitudes[0].Heading.Error(FileErrorKind.Columns, $"The sweep has {phases.Count} phase columns and {magnitudes.Count} of magnitudes. Give a magnitude for every state or for none.");
        }
    }
}

using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>The one weight that a Touchstone file gives: its parameter at the frequency.</summary>
internal static class TouchstoneState
{
    public static Calibration Read(Passage file, CalibrationRequest request)
    {
        Cell start = Cell.StartOf(file.Path);
        if (request.Columns is not null)
        {
            throw start.Error(FileErrorKind.ColumnNames, $"A Touchstone file says itself what its columns are. Leave {request.ColumnsName} out.");
        }

        if (request.Filters is [var filter, ..])
        {
            throw ParameterChoice.NoSuchVariable(start, filter);
        }

        var reader = new TouchstoneReader(file, request.ParameterName, request);
        var sampler = new FrequencySampler(request.FrequencyHz);
        foreach ((double hertz, Complex weight, Cell cell) in reader.Points())
        {
            sampler.Add(hertz, weight, cell);
        }

        return new(
            [new([sampler.Weight()], [new StateOrigin(file.Path)], null)],
            IsPerElement: false,
            new FileReading(reader.Layout) { Parameter = reader.Parameter, HasOtherParameters = reader.Ports > 1, UsedParameter = request.Parameter is not null, Hertz = sampler.Hertz });
    }
}

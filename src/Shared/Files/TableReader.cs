using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the rows of a table: one state a row, or one state at one frequency.</summary>
internal sealed class TableReader
{
    private readonly NumberReader _numbers = new();
    private readonly Column? _element;
    private readonly Column? _state;
    private readonly Column? _code;
    private readonly Column? _frequency;

    /// <summary>The real part or the phase.</summary>
    private readonly Column _first;

    /// <summary>The imaginary part, the magnitude or nothing.</summary>
    private readonly Column? _second;

    /// <summary>Without a state column, the rows so far of each element at each frequency.</summary>
    private readonly Dictionary<(int Element, double Hertz), int> _rowsSeen = [];

    private TableReader(Header header, CalibrationRequest request)
    {
        _element = header.Single(Quantity.Element);
        _state = header.Single(Quantity.State);
        _code = header.Single(Quantity.Code);
        if (header.IsCartesian)
        {
            (_first, _second) = (header.Single(Quantity.Real)!, header.Single(Quantity.Imaginary));
        }
        else
        {
            _first = header.Single(Quantity.Phase)?.WithUnit() ?? throw Header.NoWeights(header.Columns[0].Heading);
            _second = (header.Single(Quantity.Magnitude) ?? header.Single(Quantity.Loss))?.WithUnit();

            // To ignore such a column would make every magnitude 1 in silence.
            if (_second is null && header.Columns.FirstOrDefault(Headings.NamesMagnitude) is Column unclear)
            {
                throw unclear.Heading.Error(FileErrorKind.Columns, $"If column {unclear.Heading.Shown} is the weight's magnitude, name it magnitude or magnitude_db. If not, remove it or add a magnitude column.");
            }
        }

        // Where states are numbered and no frequency is asked for, a column that lacks its unit is only a note.
        Column? frequency = header.Single(Quantity.Frequency);
        _frequency = frequency is { Unit: Unit.None } && _state is not null && request.FrequencyHz is null ? null : frequency?.WithUnit();
        if (_frequency is null && request.FrequencyHz is not null)
        {
            throw header.Columns[0].Heading.Error(FileErrorKind.Selection, $"A frequency was given, but the table has no frequency column. Leave the frequency out.");
        }
    }

    public static Calibration Read(Header header, RowReader rows, CalibrationRequest request)
    {
        var reader = new TableReader(header, request);
        var table = new List<TableRow>();
        var codes = new CodeReader();
        while (rows.MoveNext())
        {
            table.Add(reader.ReadRow(rows, codes));
        }

        if (table.Count == 0)
        {
            throw header.Columns[0].Heading.Error(FileErrorKind.Format, $"The table is empty: no rows follow its header.");
        }

        codes.CheckBase();
        bool perElement = reader._element is not null;
        CalibratedAlphabet[] alphabets = TableAssembler.Assemble(table, perElement, request);
        if (reader._state is not null)
        {
            TableAssembler.CheckLastStates(table, alphabets);
        }

        return new Calibration(alphabets, perElement);
    }

    private TableRow ReadRow(RowReader row, CodeReader codes)
    {
        // One more than the last legal number gets through, so that counting from 1 is reported as that.
        Cell elementCell = row[_element?.Index ?? 0];
        Cell stateCell = row[_state?.Index ?? 0];
        int element = _element is null ? 0 : NumberReader.ReadWhole(elementCell, "the element", Limits.MaxElements);
        int? state = _state is null ? null : NumberReader.ReadWhole(stateCell, "the state", Limits.MaxStates);
        TableFrequency? frequency = _frequency is null ? null : new(_numbers.ReadHertz(row, _frequency), row[_frequency.Index]);
        Complex weight = _first.Quantity == Quantity.Real
            ? _numbers.ReadCartesian(row[_first.Index], row[_second!.Index])
            : _numbers.ReadPolar(row[_first.Index], _first.Unit, _numbers.ReadMagnitude(row, _second));
        return new TableRow(
            element,
            state ?? NextState(element, frequency?.Hertz ?? 0, stateCell),
            weight,
            _code is null ? null : codes.Read(row[_code.Index]),
            frequency,
            elementCell with { Text = "" },
            stateCell with { Text = "" });
    }

    private int NextState(int element, double hertz, Cell cell)
    {
        _rowsSeen.TryGetValue((element, hertz), out int state);
        _rowsSeen[(element, hertz)] = state + 1;
        return state < Limits.MaxStates ? state : throw TableAssembler.TooManyStates(cell);
    }
}

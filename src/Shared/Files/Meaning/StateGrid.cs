using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Gathers weights that come in any order into alphabets, and checks that elements and states count from 0 or from 1 without a gap.</summary>
/// <param name="path">The file.</param>
/// <param name="request">The frequency and the limits.</param>
/// <param name="isPerElement">Whether the weights have owners.</param>
/// <param name="hasStateColumn">Whether a column numbers the states.</param>
internal sealed class StateGrid(string path, CalibrationRequest request, bool isPerElement, bool hasStateColumn)
{
    private readonly Dictionary<int, List<Slot>> _elements = [];
    private readonly Dictionary<(int Element, int State), Slot> _slots = [];
    private readonly Dictionary<(Slot, double), int> _linesOfPoints = [];

    public bool IsPerElement => isPerElement;

    public bool HasStateColumn => hasStateColumn;

    /// <summary>The frequency of the weights, once they are assembled, or null if they have none.</summary>
    public double? Hertz { get; private set; }

    public static FileErrorException TooMany(Cell cell, CalibrationRequest request, string lead = "")
    {
        string elements = lead.Length > 0 ? "" : " A table of several elements needs an element column.";
        return cell.Error(
            FileErrorKind.TooLarge,
            request.ForGains ? (FormattableString)$"{lead}An array has at most {request.MaxStates:N0} elements."
            : request.HullOnly ? (FormattableString)$"{lead}Even with HullOnly, an element has at most {request.MaxStates:N0} states.{elements}"
            : $"{lead}An element has at most {Limits.MaxStates} states. Set HullOnly = true to keep only the states that can win, out of up to {CalibrationRequest.MaxStatesBeforeHull:N0}.{elements}");
    }

    /// <summary>The number of states that an element has so far.</summary>
    public int CountOf(int element) => _elements.TryGetValue(element, out List<Slot>? slots) ? slots.Count : 0;

    /// <summary>Takes a state's weight, or one point of its sweep.</summary>
    /// <param name="element">The element as the file numbers it, or 0.</param>
    /// <param name="state">The state as the file numbers it.</param>
    /// <param name="hertz">The frequency, or null in a table that has none.</param>
    /// <param name="weight">The weight.</param>
    /// <param name="row">Its row.</param>
    /// <param name="origin">Its column or its run. Where the line is 0, that is the row's.</param>
    public void Add(int element, int state, double? hertz, Complex weight, in TableRow row, (int Line, string? Heading) origin)
    {
        if (!_slots.TryGetValue((element, state), out Slot? slot))
        {
            List<Slot> own = _elements.TryGetValue(element, out List<Slot>? known) ? known : _elements[element] = [];
            if (own.Count == request.MaxStates)
            {
                throw TooMany(row.StateSpot.In(path), request);
            }

            own.Add(_slots[(element, state)] = slot = new Slot(state, row, weight, origin, hertz is null ? null : new FrequencySampler(request.FrequencyHz)));
        }
        else if (slot.Sampler is null || hertz is null)
        {
            throw Repeated(element, state, row, slot.Row.StateSpot.Line);
        }

        if (hertz is double frequency && slot.Sampler is not null)
        {
            if (HasStateColumn)
            {
                _linesOfPoints[(slot, frequency)] = _linesOfPoints.TryGetValue((slot, frequency), out int line) ? throw Repeated(element, state, row, line) : row.StateSpot.Line;
            }

            if (row.Code != slot.Row.Code)
            {
                throw row.StateSpot.In(path).Error(FileErrorKind.Value, $"State {state}{Owner(element)} has another code on line {slot.Row.StateSpot.Line}.");
            }

            slot.Sampler.Add(frequency, weight, row.FrequencySpot.In(path));
        }
    }

    public CalibratedAlphabet[] Assemble()
    {
        List<int> numbers = [.. _elements.Keys.OrderBy(number => number)];
        if (IsPerElement)
        {
            CheckElements(numbers);
        }

        int firstState = HasStateColumn && _slots.Keys.Min(key => key.State) == 1 ? 1 : 0;
        CalibratedAlphabet[] alphabets = [.. numbers.Select(number => Assemble(number, firstState))];
        if (HasStateColumn)
        {
            CheckLastStates(numbers, firstState);
        }

        return alphabets;
    }

    private string Owner(int element) => IsPerElement ? FormattableString.Invariant($" of element {element}") : "";

    private FileErrorException Repeated(int element, int state, in TableRow row, int line) => row.StateSpot.In(path).Error(
        FileErrorKind.Numbering,
        $"State {state}{Owner(element)} is repeated: it is also on line {line}.{(IsPerElement ? "" : $" A table of several elements needs a column named element, in its header or in {request.ColumnsName}.")}");

    /// <summary>Elements 1 to 2 of an array of three may lack the first or the last, and are taken to lack element 0.</summary>
    private void CheckElements(List<int> numbers)
    {
        Cell PlaceOf(int number) => _elements[number][0].Row.ElementSpot.In(path);
        int last = numbers[numbers.Count - 1];
        int first = numbers[0] == 1 && last >= (request.Elements ?? 0) ? 1 : 0;
        int limit = request.Elements ?? Limits.MaxElements;
        for (int n = 0; n < numbers.Count; n++)
        {
            if (n >= limit)
            {
                throw PlaceOf(numbers[n]).Error(FileErrorKind.Numbering, $"Element {numbers[n]} is past the end of an array of {limit} elements, {first} to {first + limit - 1}.");
            }

            if (numbers[n] != first + n)
            {
                throw PlaceOf(numbers[n]).Error(
                    FileErrorKind.Numbering,
                    $"Element {first + n} is missing: the next that has rows is {numbers[n]}. Elements count from 0 or from 1{(request.Elements is null ? "" : $", and the array has {limit}")}.");
            }
        }

        if (numbers.Count < request.Elements)
        {
            throw PlaceOf(last).Error(FileErrorKind.Numbering, $"Element {last + 1} is missing: the table ends at element {last}, but the array has {limit} elements.");
        }
    }

    private CalibratedAlphabet Assemble(int element, int firstState)
    {
        List<Slot> slots = _elements[element];
        slots.Sort((a, b) => a.State.CompareTo(b.State));
        var alphabet = new CalibratedAlphabet(new Complex[slots.Count], new StateOrigin[slots.Count], slots[0].Row.Code is null ? null : new(new int[slots.Count]));
        Dictionary<int, Slot>? byCode = alphabet.Codes is null ? null : [];
        for (int i = 0; i < slots.Count; i++)
        {
            Slot slot = slots[i];
            Cell place = slot.Row.StateSpot.In(path);
            if (slot.State != firstState + i)
            {
                throw place.Error(FileErrorKind.Numbering, $"State {firstState + i}{Owner(element)} is missing: the next that has a row is {slot.State}. States count from 0 or from 1, alike for all elements.");
            }

            alphabet.Weights[i] = slot.Sampler?.Weight() ?? slot.Weight;
            alphabet.Origins[i] = new(path, slot.Origin.Line > 0 ? slot.Origin.Line : slot.Sampler?.Line ?? place.Line, slot.Origin.Heading);
            CheckFrequency(slot);
            if (byCode is not null)
            {
                int code = alphabet.Codes!.Values[i] = slot.Row.Code ?? throw place.Error(FileErrorKind.Columns, $"This row has no code, though others do.");
                byCode[code] = byCode.TryGetValue(code, out Slot? twin)
                    ? throw place.Error(FileErrorKind.Value, $"State {slot.State} has the code {code}, as does state {twin.State} on line {twin.Row.StateSpot.Line}. Each state needs its own.")
                    : slot;
            }
        }

        return alphabet;
    }

    /// <summary>Blocks that each hold one frequency are no states.</summary>
    private void CheckFrequency(Slot slot)
    {
        Hertz ??= slot.Sampler?.Hertz;
        if (!HasStateColumn && !IsPerElement && slot.Sampler is { } sampler && sampler.Hertz != Hertz)
        {
            throw slot.Row.FrequencySpot.In(path).Error(
                FileErrorKind.Frequency,
                $"The file has weights at {FrequencySampler.Show(Hertz!.Value)} and at {FrequencySampler.Show(sampler.Hertz)}. All states must be known at one frequency.");
        }
    }

    /// <summary>
    /// Elements may differ in their number of states, so a lost last row leaves no gap. It shows as the only element that is one state
    /// short of all the others. One with a single state is stuck, not short.
    /// </summary>
    private void CheckLastStates(List<int> numbers, int firstState)
    {
        int full = numbers.Max(CountOf);
        if (numbers.Count > 2 && full > 2 && numbers.FindAll(number => CountOf(number) < full) is [var shorter] && CountOf(shorter) == full - 1)
        {
            throw _elements[shorter][full - 2].Row.StateSpot.In(path).Error(
                FileErrorKind.Numbering,
                $"State {firstState + full - 1} of element {shorter} is missing, though every other element has it. If that is meant, list each element's states in order and remove the state column.");
        }
    }

    /// <summary>One state of one element, and its first row.</summary>
    private sealed class Slot(int state, TableRow row, Complex weight, (int Line, string? Heading) origin, FrequencySampler? sampler)
    {
        public int State => state;

        public TableRow Row => row;

        public Complex Weight => weight;

        public (int Line, string? Heading) Origin => origin;

        public FrequencySampler? Sampler => sampler;
    }
}

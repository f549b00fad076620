using static System.FormattableString;

namespace DiscreteBeamforming.Tests;

/// <summary>Writes a random calibration as one program or another would, with random names, units and orders. It shares no code with the readers.</summary>
internal sealed class RandomLayouts
{
    private readonly Random _random;
    private readonly (string Name, double Hertz) _unit;
    private readonly double[] _frequencies;

    public RandomLayouts(Random random)
    {
        _random = random;
        _unit = Pick(("GHz", 1e9), ("MHz", 1e6), ("Hz", 1.0));
        _frequencies = [.. Enumerable.Range(-random.Next(3), 4).Select(step => Hertz + (step * 1e8))];
    }

    public static double Hertz => 5.8e9;

    public static string[] Names { get; } = ["table", "long sweep", "column for each state", "sweep", "HFSS long", "HFSS wide", "CST", "analyser", "Touchstone"];

    /// <summary>The weights of each element at <see cref="Hertz"/>.</summary>
    public Complex[][] Weights { get; private set; } = [];

    public string? Parameter { get; private set; }

    public bool HasFrequencies { get; private set; } = true;

    public string Write(string layout)
    {
        int elements = layout is "table" or "long sweep" or "column for each state" ? _random.Next(1, 5) : 1;
        int states = layout is "analyser" or "Touchstone" ? 1 : _random.Next(2, 7);
        Weights = [.. Enumerable.Range(0, elements).Select(_ => Enumerable.Range(0, states).Select(_ => Expect.Polar(0.2 + (0.79 * _random.NextDouble()), 360 * _random.NextDouble())).ToArray())];
        HasFrequencies = layout is not ("table" or "column for each state");
        return layout switch
        {
            "table" or "long sweep" => Table(),
            "column for each state" or "sweep" => Wide(),
            "HFSS long" or "HFSS wide" => Hfss(isWide: layout == "HFSS wide"),
            "CST" => Cst(),
            "analyser" => Analyser(),
            _ => Touchstone(),
        };
    }

    private static string Number(double value) => Invariant($"{value:G12}");

    /// <summary>One part of a weight: re, im, deg, rad, mag, db or loss.</summary>
    private static string Part(string part, Complex weight) => Number(part switch
    {
        "re" => weight.Real,
        "im" => weight.Imaginary,
        "deg" => double.RadiansToDegrees(weight.Phase),
        "rad" => weight.Phase,
        "mag" => weight.Magnitude,
        "db" => 20 * Math.Log10(weight.Magnitude),
        _ => -20 * Math.Log10(weight.Magnitude),
    });

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => _random.Next())];

    private string[] Parts() => Pick<string[]>(["re", "im"], ["mag", "deg"], ["db", "deg"], ["db", "rad"]);

    private Complex At(Point point, int? state = null) => Weights[point.Element][state ?? point.State] * Expect.Polar(1, (point.Hertz - Hertz) / 1e7);

    private Point[] Points(bool ofStates) =>
    [
        .. from element in Enumerable.Range(0, Weights.Length)
           from state in Enumerable.Range(0, ofStates ? Weights[0].Length : 1)
           from hertz in HasFrequencies ? _frequencies : [Hertz]
           select new Point(element, state, hertz),
    ];

    private string Text(IReadOnlyList<Field> fields, IEnumerable<Point> points, string? separator = null)
    {
        separator ??= Pick(",", ";", "\t");
        return string.Join(separator, fields.Select(field => field.Heading.Contains(separator) ? $"\"{field.Heading}\"" : field.Heading)) + "\n"
            + string.Concat(points.Select(point => string.Join(separator, fields.Select(field => field.Value(point))) + "\n"));
    }

    private Field Frequency(string format) => new(format.Replace("?", _unit.Name), point => Number(point.Hertz / _unit.Hertz));

    private IEnumerable<Field> Indices(int first)
    {
        if (Weights.Length > 1)
        {
            yield return new(Pick("element", "Element no.", "antenna", "channel", "ch", "Port", "cell", "tile", "unit_id", "k"), point => $"{first + point.Element}");
        }

        if (HasFrequencies)
        {
            yield return Frequency(Pick("Freq (?)", "frequency_?", "f [?]", "Frequency / ?"));
        }
    }

    private string Table()
    {
        int first = _random.Next(2);
        string state = Pick("state", "Phase state", "setting", "bits", "Bias (V)", "step", "m");
        Field[] weights = [.. Pick(Parts(), ["loss", "deg"]).Select(part => new Field(Heading(part), point => Part(part, At(point))))];
        Field[] extras = [new("Temp (C)", _ => $"{_random.Next(24, 27)}"), new("note", _ => Pick("ok", "")), new("Phase error (deg)", _ => Number(_random.NextDouble())), new("VSWR", _ => "1.2")];
        Point[] points = Points(ofStates: true);
        return Text(
            Shuffled([.. Indices(first), new(state, point => $"{first + point.State}"), .. weights, .. Shuffled(extras).Take(_random.Next(3))]),
            state.EndsWith("state", StringComparison.Ordinal) ? Shuffled(points) : Pick(points, [.. points.OrderBy(point => point.Hertz)], [.. points.OrderBy(point => point.State)]));
    }

    private string Heading(string part) => part switch
    {
        "re" => Pick("re", "Real part", "S11_re", "Re(Gamma)"),
        "im" => Pick("im", "Imaginary", "S11_im", "Im(Gamma)"),
        "deg" => Pick("phase_deg", "Phase (°)", "Angle [deg]", "S11 (deg)", "Reflection phase (deg)", "Unwrapped phase (deg)"),
        "rad" => Pick("phase_rad", "arg (rad)"),
        "mag" => Pick("magnitude", "|S11|", "Amplitude", "gamma", "rho", "Betrag", "A", "r"),
        "db" => Pick("Gain [dB]", "S11 (dB)", "Reflection coefficient (dB)", "LogMag", "Response (dB)", "Pegel (dB)", "G"),
        _ => Pick("Insertion loss (dB)", "loss_db", "Cell loss (dB)"),
    };

    private string Wide()
    {
        int first = _random.Next(2);
        string format = Pick("state {0} ({1})", "S{0} [{1}]", "{1}_{0}", "bias {0} V ({1})");
        string[] parts = Parts();
        int[] states = [.. Enumerable.Range(0, Weights[0].Length)];
        Field[] Fields(string part, int[] order) => [.. order.Select(state => new Field(format.Replace("{0}", $"{first + state}").Replace("{1}", part), point => Part(part, At(point, state))))];
        Field[] second = Fields(parts[1], states);
        Field[] weights = Pick<Field[]>([.. Fields(parts[0], states).Zip(second).SelectMany(pair => new[] { pair.First, pair.Second })], [.. Fields(parts[0], parts[0] == "re" ? states : Shuffled(states)), .. second]);
        Field[] extras = [new("Theta [deg]", _ => "20"), new("Difference (deg)", point => Part("deg", At(point, 1) / At(point, 0))), new("scan angle (deg)", _ => "15")];
        return Text([.. Shuffled(Indices(first)), .. weights, .. Shuffled(extras).Take(_random.Next(2))], Shuffled(Points(ofStates: false)));
    }

    private string Hfss(bool isWide)
    {
        (string own, string other) = Pick(("S(2,1)", "S(1,1)"), ("St(Out_T1,In_T1)", "St(In_T1,In_T1)"), ("S(FloquetPort1:1,FloquetPort1:1)", "S(FloquetPort1:2,FloquetPort1:1)"));
        string variable = Pick("$Lpatch", "Cv", "ang", "loss", "w");
        string[] parts = Parts();
        bool hasOther = _random.Next(2) == 0;
        Parameter = hasOther ? own : null;
        string Function(string part) => part switch { "deg" => Pick("ang_deg({0}) [deg]", "cang_deg({0}) [deg]"), "rad" => "ang_rad({0}) [rad]", "db" => Pick("dB({0}) []", "dB20({0}) []"), _ => part + "({0}) []" };
        IEnumerable<Field> Result(string name, Complex scale) =>
            from part in Shuffled(parts)
            let function = Function(part).Replace("{0}", name)
            from state in isWide ? Enumerable.Range(0, Weights[0].Length).Cast<int?>() : [null]
            select new Field(isWide ? $"{function} - {variable}='{state + 1}mm' Theta='0deg'" : function, point => Part(part, scale * At(point, state)));
        Field[] variables = [Frequency("Freq [?]"), new("Phi [deg]", _ => "45"), .. isWide ? [] : new Field[] { new($"{variable} [mm]", point => $"{point.State + 1}") }];
        IEnumerable<Field>[] results = [Result(own, 1), hasOther ? Result(other, new(0, 0.3)) : [], Pick(Result("Z(1,1)", new(50, 9)), [])];
        Point[] points = Points(ofStates: !isWide);
        return Text([.. Shuffled(variables), .. Shuffled(results).SelectMany(result => result)], Pick(points, [.. points.OrderBy(point => point.Hertz)]));
    }

    private string Cst()
    {
        (string own, string other) = Pick(("S2,1", "S1,1"), ("SZmax(1),Zmax(1)", "SZmin(1),Zmax(1)"));
        string[] parts = Pick<string[]>(["re", "im"], ["mag", "deg"], ["db", "deg"]);
        string[][] curves = Pick<string[][]>([parts], [[parts[0]], [parts[1]]]);
        Dictionary<string, string> names = new() { ["re"] = Pick("Re", "Real Part"), ["im"] = Pick("Im", "Imaginary Part"), ["mag"] = "Magnitude", ["db"] = Pick("Magnitude in dB", "Magnitude"), ["deg"] = Pick("Phase", "Phase in Degrees") };
        Parameter = Pick(own, null);
        IEnumerable<string> blocks =
            from name in Parameter is null ? [own] : Shuffled([own, other])
            from curve in curves
            from state in Enumerable.Range(0, Weights[0].Length)
            let fields = curve.Select(part => new Field($"\"{name} ({state + 1}) [{names[part]}]\"", point => Part(part, At(point) * (name == own ? 1 : -0.3))))
            let text = Text([Frequency("\"Frequency / ?\""), .. fields], Enumerable.Range(-1, 3).Select(step => new Point(0, state, Hertz + ((step + (0.1 * state)) * 1e8))), "\t")
            select $"#Parameters = {{cv={state}; theta=0}}\n#{text.Insert(text.IndexOf('\n'), "\n#------")}";
        return string.Concat(blocks);
    }

    private string Analyser()
    {
        string[] traces = Shuffled(["S11", "S21", "S22"]);
        Parameter = Pick(traces);
        bool isCartesian = _random.Next(2) == 0;
        string[] parts = isCartesian ? ["re", "im"] : ["db", "deg"];
        IEnumerable<Field> Trace(int k, params string[] headings) => parts.Zip(headings[(isCartesian ? 0 : 2)..], (part, heading) =>
            new Field(heading.Replace("?", traces[k]).Replace("#", $"{k + 1}"), point => Part(part, At(point) * (traces[k] == Parameter ? 1 : new Complex(0.1, 0.2)))));
        IEnumerable<Field> All(params string[] headings) => Enumerable.Range(0, 3).SelectMany(k => Trace(k, headings));
        Point[] points = Points(ofStates: false);
        return _random.Next(4) switch
        {
            0 => "# Version 1.00\n#\n" + Text([Frequency("freq[?]"), .. All("re:Trc#_?", "im:Trc#_?", "db:Trc#_?", "ang:Trc#_?"), new("", _ => "")], points),
            1 => "!CSV A.01.01\nBEGIN CH1_DATA\n" + Text([Frequency("Freq(?)"), .. All("?(REAL)", "?(IMAG)", "?(DB)", "?(DEG)")], points) + "END\n",
            2 => Text([Frequency("Freq(?)"), .. All("? Real", "? Imag", "? Log Mag(dB)", "? Phase(deg)")], points),
            _ => $"MS4647B\n!PARAMETER:,{string.Join(",", traces)}\n" + Text(
                [new("PNT", point => $"{Array.IndexOf(_frequencies, point.Hertz) + 1}"), .. Enumerable.Range(0, 3).SelectMany(k => Trace(k, "REAL#", "IMAG#", "LOGMAG#", "PHASE#.DEG").Prepend(Frequency($"FREQ{k + 1}.?")))],
                points),
        };
    }

    private string Touchstone()
    {
        int ports = _random.Next(1, 6);
        (int row, int column) = (_random.Next(ports), _random.Next(ports));
        Parameter = $"S{row + 1}{column + 1}";
        (string format, string[] parts) = Pick<(string, string[])>(("RI", ["re", "im"]), ("MA", ["mag", "deg"]), ("DB", ["db", "deg"]));
        bool isNew = _random.Next(2) == 0;
        (string matrix, string order) = isNew ? (Pick("Full", "Lower", "Upper"), Pick("12_21", "21_12")) : ("Full", "21_12");
        string Entry(Point point, int i, int j)
        {
            (i, j) = ports == 2 && order == "21_12" ? (j, i) : (i, j);
            Complex weight = (i, j) == (row, column) || (matrix != "Full" && (j, i) == (row, column)) ? At(point) : 0.01;
            return $" {Part(parts[0], weight)} {Part(parts[1], weight)}";
        }

        string Line(Point point, int i) => string.Concat(Enumerable.Range(0, ports).Where(j => matrix == "Full" || (matrix == "Lower" ? j <= i : j >= i)).Select(j => Entry(point, i, j)));
        string options = $"# {string.Join(" ", Shuffled([_unit.Name, "S", format, Pick("R 50", "R (50+0j)")]))}\n";
        string data = string.Concat(Points(ofStates: false).Select(point => Number(point.Hertz / _unit.Hertz) + string.Join(ports > 2 ? "\n" : "", Enumerable.Range(0, ports).Select(i => Line(point, i))) + "\n"));
        return isNew ? $"[Version] 2.0\n{options}[Number of Ports] {ports}\n{(ports == 2 ? $"[Two-Port Data Order] {order}\n" : "")}[Matrix Format] {matrix}\n[Network Data]\n{data}[End]\n" : options + data;
    }

    private sealed record Point(int Element, int State, double Hertz);

    private sealed record Field(string Heading, Func<Point, string> Value);
}

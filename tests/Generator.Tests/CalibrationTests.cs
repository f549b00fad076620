using System.Numerics;
using System.Text;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>Calibration files become the solver's weights, codes and sources.</summary>
public class CalibrationTests
{
    private const string Table = "element,state,phase_deg,magnitude\n0,0,0,1\n0,1,-90,0.5\n1,0,180,0.25\n1,1,90,1\n";

    private static readonly Complex[][] TableAlphabets = [[1, new(0, -0.5)], [-0.25, new(0, 1)]];

    public static TheoryData<string, byte[]> Resavings => new()
    {
        { "clean", Encoding.UTF8.GetBytes(Table) },
        { "byte-order mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Table)] },
        { "UTF-16", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Table.Replace(',', '\t'))] },
        { "UTF-16, big end first", [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Table)] },
        { "UTF-16 without a mark", Encoding.Unicode.GetBytes(Table) },
        { "legacy code page", Encoding.Latin1.GetBytes("# Größe\n" + Table.Replace("phase_deg", "Phase (°)").Replace("90,", "90°,")) },
        { "CRLF", Encoding.UTF8.GetBytes(Table.ReplaceLineEndings("\r\n")) },
        { "CR, with none at the end", Encoding.UTF8.GetBytes(Table.TrimEnd().ReplaceLineEndings("\r")) },
        { "decimal commas", Encoding.UTF8.GetBytes(Table.Replace(',', ';').Replace('.', ',')) },
        { "quotes and spaces", Encoding.UTF8.GetBytes("\"" + Table.TrimEnd().Replace(",", "\", \"").Replace("\n", "\"\n\"") + "\"") },
        { "Unicode minus and exponents", Encoding.UTF8.GetBytes(Table.Replace("-90", "−9.0E+1")) },
        { "title, comments and empty rows", Encoding.UTF8.GetBytes("Panel 7\n\n" + Table.Replace("\n1,0", "\n,,,\n# second\n1,0")) },
        { "other columns and order", Encoding.UTF8.GetBytes("Magnitude,Note,STATE,Element,Phase (deg)\n1,d,1,1,90\n1,a,0,0,0\n0.25,c,0,1,180\n0.5,b,1,0,-90\n") },
    };

    [Theory]
    [MemberData(nameof(Resavings))]
    public async Task A_table_as_people_save_it_gives_the_same_solver(string saving, byte[] content)
    {
        var file = new ProjectFile($"{Project.DefaultDirectory}{saving}.csv", content);

        (await LoadedSolver.OfAsync(Project.OfSpec($"N = 2, AlphabetFile = \"{saving}.csv\"", file))).AssertSolves(TableAlphabets);
    }

    [Theory]
    [InlineData("/src/radio/", "/src/radio/cal/panel.csv", @"cal\panel.csv", "cal/panel.csv")]
    [InlineData("/src/radio/", "/src/radio/cal/panel.csv", "./cal/../CAL/panel.csv", "cal/panel.csv")]
    [InlineData("/src/radio/", "/src/radio/cal/panel.csv", "../radio/cal/panel.csv", "cal/panel.csv")]
    [InlineData("/src/radio/", "/src/data/panel.csv", "../data/panel.csv", "../data/panel.csv")]
    [InlineData("/src/radio/", "/src/radio/../data/panel.csv", "/src/data/panel.csv", "../data/panel.csv")]
    [InlineData(@"C:\src\radio\", @"C:\src\radio\cal\panel.csv", "cal/panel.csv", "cal/panel.csv")]
    [InlineData(null, "/src/radio/cal/panel.csv", "cal/panel.csv", "cal/panel.csv")]
    [InlineData("/src/radio/", "/src/radio/a\"<&{b}\u2028.csv", "a\"<&{b}\u2028.csv", "a\"<&{b}\u2028.csv")]
    public async Task A_path_is_relative_to_the_project(string? directory, string item, string argument, string shown)
    {
        var decoy = new ProjectFile("/src/radio/old/panel.csv", Encoding.UTF8.GetBytes("re,im\n1,0\n2,0"));
        string literal = Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(argument, quote: true);
        Project project = Project.OfSpec($"N = 2, AlphabetFile = {literal}", decoy, new ProjectFile(item, Encoding.UTF8.GetBytes(Table)));

        LoadedSolver solver = await LoadedSolver.OfAsync(project with { Directory = directory });

        solver.AssertWeights(TableAlphabets);
        Assert.Equal(shown + ":4", solver.StateSource(1, 0));
    }

    [Theory]
    [InlineData("", 0.5)]
    [InlineData(", Parameter = \"S11\"", 0.125)]
    public async Task Touchstone_files_are_states_in_numeric_order(string parameter, double imaginary)
    {
        string[] volts = ["10", "0.5", "2"];
        ProjectFile[] files = [.. volts.Select(volt => new ProjectFile($"cal/V{volt}.s2p", $"# GHz S RI\n5 {volt} 0.125 {volt} 0.5 0 0 0 0\n6 1 1 1 1 1 1 1 1\n"))];

        LoadedSolver solver = await LoadedSolver.OfAsync(Project.OfSpec($"N = 1, AlphabetFile = \"cal/V*.s2p\", FrequencyHz = 5e9, AllowOff = true{parameter}", files));

        solver.AssertSolves([[new(0.5, imaginary), new(2, imaginary), new(10, imaginary), 0]]);
        Assert.Equal(["cal/V0.5.s2p", "cal/V2.s2p", "cal/V10.s2p", null], Enumerable.Range(0, 4).Select(state => solver.StateSource(0, state)));
    }

    [Theory]
    [InlineData("0,0,0\n0,1,90\n1,0,10\n1,1,100\n", "2,3,,|4,5,,")]
    [InlineData("1,0,10\n0,0,0\n1,1,100\n0,1,90\n", "3,5,,|2,4,,")]
    [InlineData("1,1,100\n0,0,0\n\n1,0,10\n0,1,90\n1,2,200\n", "3,6,,|5,2,7,")]
    public async Task StateSource_gives_each_states_row(string rows, string lines)
    {
        var project = new Project("[BeamformerSpec(N = 4, Bits = 1)] [ElementAlphabet(First = 1, Count = 2, AlphabetFile = \"t.csv\", AllowOff = true)] partial class Panel;")
        {
            Files = [new ProjectFile("t.csv", "element,state,phase_deg\n" + rows)],
        };

        LoadedSolver solver = await LoadedSolver.OfAsync(project);

        string LinesOf(int element) => string.Join(",", Enumerable.Range(0, 4).Select(state => state < solver.StateCount(element) ? solver.StateSource(element, state)?["t.csv:".Length..] : null));
        Assert.Equal($",,,|{lines}|,,,", string.Join("|", Enumerable.Range(0, 4).Select(LinesOf)));
    }

    [Fact]
    public async Task A_range_overrides_the_rows_of_a_table()
    {
        var project = new Project("[BeamformerSpec(N = 2, AlphabetFile = \"t.csv\")] [ElementAlphabet(First = 0, PhasesDegrees = [90])] partial class Panel;")
        {
            Files = [new ProjectFile("t.csv", Table)],
        };

        LoadedSolver solver = await LoadedSolver.OfAsync(project);

        solver.AssertSolves([Complex.ImaginaryOne], TableAlphabets[1]);
        Assert.Null(solver.StateSource(0, 0));
        Assert.Equal("t.csv:5", solver.StateSource(1, 1));
    }

    [Theory]
    [InlineData("AlphabetFile = \"t.csv\", GainsFile = \"feed{n}.s2p\", FrequencyHz = 5e9, Parameter = \"S12\"", 0.25)]
    [InlineData("AlphabetFile = \"V*.s1p\", GainsFile = \"feed{n}.s2p\", FrequencyHz = 5e9, Parameter = \"S11\", GainsParameter = \"S21\"", 0.5)]
    [InlineData("AlphabetFile = \"V*.s1p\", GainsFile = \"bare.csv\", FrequencyHz = 5e9, GainsColumns = \"im,re\"", 0.75)]
    [InlineData("Bits = 1, GainsFile = \"bare.csv\", Columns = \"im,re\"", 0.75)]
    public async Task Each_setting_goes_to_the_file_that_it_describes(string arguments, double gain)
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Project.OfSpec(
            "N = 2, " + arguments,
            new ProjectFile("t.csv", "re,im\n1,0\n-1,0"),
            new ProjectFile("V0.s1p", "# GHz S RI\n5 1 0"),
            new ProjectFile("V1.s1p", "# GHz S RI\n5 -1 0"),
            new ProjectFile("bare.csv", "0,0.75\n0.75,0"),
            new ProjectFile("feed1.s2p", "# GHz S RI\n5 9 9 0.5 0 0.25 0 9 9"),
            new ProjectFile("feed2.s2p", "# GHz S RI\n5 9 9 0 0.5 0 0.25 9 9")));

        solver.AssertSolves([gain, -gain], [new(0, gain), new(0, -gain)]);
    }

    [Fact]
    public async Task A_heading_stays_text_in_the_remarks_and_in_the_sources()
    {
        const string Heading = "0 </para> */ \\\"{x}\u2028#if & (deg)";
        Project project = Project.OfSpec("N = 2, AlphabetFile = \"t.csv\"", new ProjectFile("t.csv", $"element,\"{Heading.Replace("\"", "\"\"")}\",1 (deg)\n0,0,90\n1,10,100"));
        project = project with { Parsing = project.Parsing.WithDocumentationMode(Microsoft.CodeAnalysis.DocumentationMode.Parse) };

        LoadedSolver solver = await LoadedSolver.OfAsync(project);
        string remarks = System.Xml.Linq.XElement.Parse(project.Generate().GetTypeByMetadataName("Panel")!.GetDocumentationCommentXml()!).Element("remarks")!.Value;

        Assert.Equal(["t.csv:3: " + Heading, "t.csv:2: 1 (deg)"], [solver.StateSource(1, 0)!, solver.StateSource(0, 1)!]);
        Assert.Contains($"'{Heading.Replace('\u2028', '?')}' is the phase of state 0 in degrees", remarks);
        Assert.Contains("It gives 2 elements, each with 2 states.", remarks);
    }

    [Fact]
    public async Task A_code_column_shapes_Pack()
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Project.OfSpec("N = 2, AlphabetFile = \"t.csv\"", new ProjectFile("t.csv", "phase_deg,code\n0,10\n180,5\n")));
        byte[] packed = new byte[solver.Constant("PackedBytes")];

        solver.Method<LoadedSolver.CopyMethod<byte>>("Pack")([1, 0], packed);

        Assert.Equal([0x5A], packed);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public async Task A_large_table_keeps_every_weight_row_and_code_and_allocates_nothing(int states)
    {
        // An odd count leaves the last word of each long table part empty.
        const int N = 1025;
        var random = new Random(1);
        Complex[][] alphabets = [.. Enumerable.Range(0, N).Select(_ => LoadedSolver.Degrees(0, 120, 240)[..states].Select(ideal => ideal + (0.1 * random.NextDouble())).ToArray())];
        (int N, int State)[] rows = [.. from n in Enumerable.Range(0, N) from state in Enumerable.Range(0, states) orderby random.Next() select (n, state)];
        int[] order = [.. Enumerable.Range(0, N).Reverse()];
        string table = string.Concat(rows.Select(row => FormattableString.Invariant(
            $"{row.N},{row.State},{alphabets[row.N][row.State].Real:R},{alphabets[row.N][row.State].Imaginary:R},{(row.N + row.State) % 256}\n")));
        Complex[] channel = [.. order.Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5))];
        byte[] found = new byte[N], packed = new byte[N];
        Project project = Project.OfSpec($"N = {N}, AlphabetFile = \"t.csv\", WireOrder = [{string.Join(", ", order)}]", new ProjectFile("t.csv", "element,state,re,im,code\n" + table));

        LoadedSolver solver = await LoadedSolver.OfAsync(project with { Options = project.Options.WithOptimizationLevel(Microsoft.CodeAnalysis.OptimizationLevel.Release) });
        Beam beam = solver.Method<LoadedSolver.SolveMethod<Complex>>("Solve")(channel, found, 0);
        var pack = solver.Method<LoadedSolver.CopyMethod<byte>>("Pack");
        pack(found, packed);
        long before = GC.GetAllocatedBytesForCurrentThread();
        pack(found, packed);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        solver.AssertWeights(alphabets);
        Assert.Equal(rows.Select((_, i) => $"t.csv:{i + 2}"), rows.Select(row => solver.StateSource(row.N, row.State)));
        Assert.Equal(order.Select(n => (byte)(n + found[n])), packed);
        Assert.Equal(new Beamformer([.. alphabets.Select(alphabet => Alphabet.FromWeights(alphabet))]).Solve(channel, new byte[N]).Magnitude, beam.Magnitude, 1e-12 * N);
    }
}

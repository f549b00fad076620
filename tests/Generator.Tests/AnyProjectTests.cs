using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>Whatever surrounds a spec, its solver compiles without a warning and finds the optimum.</summary>
public class AnyProjectTests
{
    private const string Spec = "[BeamformerSpec(N = 3, Bits = 2)]";

    /// <summary>One solver for each method: the symmetric one, the general one, and one with files, ranges and a wire format.</summary>
    private const string EveryKind = """
        /// <summary>Uniform.</summary>
        [BeamformerSpec(N = 3, Bits = 2)] public partial class Uniform;
        /// <summary>Uneven.</summary>
        [BeamformerSpec(N = 3, PhasesDegrees = [0, -70.5, 150], MagnitudesDb = [0, 0, 0], MaxStackBytes = 0)] public partial class Uneven;
        /// <summary>Measured.</summary>
        [BeamformerSpec(N = 3, AlphabetFile = "CALI.CSV", Codes = [2, 0, 1], WireOrder = [2, 1, 0])]
        [ElementAlphabet(First = 1, Levels = 2, AllowOff = true)] public partial class Measured;
        """;

    private static readonly Complex[] Quarters = LoadedSolver.Degrees(0, 90, 180, 270);

    [Theory]
    [InlineData("# public partial class Panel;")]
    [InlineData("# public static partial class Panel { }")]
    [InlineData("# public abstract partial class Panel { }")]
    [InlineData("# public partial struct Panel;")]
    [InlineData("# public readonly partial struct Panel;")]
    [InlineData("# public ref partial struct Panel;")]
    [InlineData("# public partial record Panel(int Id);")]
    [InlineData("# public readonly partial record struct Panel;")]
    [InlineData("namespace Acme.Radio; # internal sealed partial class Panel;")]
    [InlineData("namespace Acme { namespace Radio { public partial class Outer { # private partial class Panel; } } }")]
    [InlineData("public partial interface IOuter { public partial record struct Middle { # internal partial class Panel; } }")]
    [InlineData("public static partial class Outer<TKey> where TKey : class, System.IComparable<TKey> { # public partial struct Panel; }")]
    [InlineData("# public partial class Panel<TOne, TTwo> where TOne : notnull;")]
    [InlineData("public partial class Panel { public int Id; } # partial class Panel; partial class Panel { public const int Twice = 2 * N; }")]
    [InlineData("namespace @namespace.@event; public partial class @struct<@int> { # public partial class @class; }")]
    [InlineData("public partial class @file<T> { # public partial class @record<TOne>; }")]
    [InlineData("namespace Größe; # public partial class Antenne阵列Ω;")]
    [InlineData("namespace One { # public partial class Panel; } namespace Two { # public partial class Panel; }")]
    [InlineData("# public partial class Panel; # public partial class PANEL; # public partial class Panel<T>;")]
    [InlineData("namespace Acme.System { public class Numerics; } namespace Acme { public class DiscreteBeamforming; # public partial class Panel; }")]
    [InlineData("namespace System { public class Radio; # public partial class Panel; }")]
    [InlineData("[assembly: System.CLSCompliant(true)] # public partial class Panel;")]
    [InlineData("[System.Obsolete] # public partial class Panel;")]
    [InlineData("public class Complex; public class Span<T>; public class ReadOnlySpan<T>; public class Beam; public class Math; public class ComplexF; # public partial class Panel;")]
    [InlineData("# public partial class Solver; # public partial class Wire; # public partial class Generated { public class Tables; }")]
    [InlineData("# public partial class Base; # public partial class Derived : Base;")]
    [InlineData("public class Base { public virtual int N => 0; } # public partial class Panel : Base;")]
    [InlineData("# public partial class Panel { public static int Solve(string text) => text.Length; public static void Weight<T>(int element, int state) { } }")]
    [InlineData("using Shifter = DiscreteBeamforming.BeamformerSpecAttribute; [Shifter(N = 3, Bits = 2)] public partial class Panel;")]
    [InlineData("[global::DiscreteBeamforming.BeamformerSpecAttribute(N = 3, Levels = 4)] public partial class Panel;")]
    [InlineData("[BeamformerSpec(N = Rows + 1, PhasesDegrees = [0, Step, 2 * Step, 270f])] public partial class Panel { const int Rows = 2; const double Step = 360 / 4; }")]
    [InlineData("[BeamformerSpec(N = (byte)3, PhasesDegrees = new[] { 0, 90.0, 180, 270 }, Magnitudes = new double[] { 1, 1, 1, 1 })] public partial class Panel;")]
    public async Task Any_target_solves(string source)
    {
        LoadedSolver[] solvers = await LoadedSolver.AllOfAsync(new Project(source.Replace("#", Spec, StringComparison.Ordinal)));

        Assert.Equal(Math.Max(1, source.Count(c => c == '#')), solvers.Length);
        Assert.All(solvers, solver => solver.AssertSolves(Quarters, Quarters, Quarters));
    }

    [Fact]
    public async Task Attributes_may_sit_on_parts_in_different_files()
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(new Project("[ElementAlphabet(First = 2, Bits = 1)] partial class Panel;", Spec + " public partial class Panel;"));

        solver.AssertSolves(Quarters, Quarters, [1, -1]);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp12, NullableContextOptions.Disable, true)]
    [InlineData(LanguageVersion.Preview, NullableContextOptions.Enable, false)]
    public async Task Any_compiler_setting_solves(LanguageVersion language, NullableContextOptions nullable, bool checkOverflow)
    {
        Project project = EveryKindProject();
        LoadedSolver[] solvers = await LoadedSolver.AllOfAsync(project with
        {
            Parsing = new(language, DocumentationMode.Diagnose),
            Options = project.Options.WithNullableContextOptions(nullable).WithOverflowChecks(checkOverflow),
        });

        Complex[] uneven = LoadedSolver.Degrees(0, -70.5, 150);
        solvers[0].AssertSolves(Quarters, Quarters, Quarters);
        solvers[1].AssertSolves(uneven, uneven, uneven);
        solvers[2].AssertSolves([1, new(-0.5, 0.25)], [1, -1, 0], [new(0, -1e-3), 0.5]);
    }

    [Theory]
    [InlineData("de-DE", "-0,5")]
    [InlineData("sv-SE", "\u22120,5")]
    [InlineData("tr-TR", "-0,5")]
    public void The_output_is_the_same_in_any_culture(string name, string minusHalf)
    {
        static string GenerateIn(CultureInfo culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            try
            {
                CultureInfo.CurrentCulture = culture;
                Project project = EveryKindProject();
                return (project with { Sources = [.. project.Sources, "[BeamformerSpec(N = -1000, PhasesDegrees = [0], Magnitudes = [-0.5])] partial class Wrong;"] }).GeneratedText();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        var foreign = CultureInfo.GetCultureInfo(name);

        Assert.Equal(minusHalf, (-0.5).ToString(foreign));
        Assert.Equal(GenerateIn(CultureInfo.InvariantCulture), GenerateIn(foreign));
    }

    private static Project EveryKindProject() => new(EveryKind)
    {
        Files = [new ProjectFile("cali.csv", "ELEMENT,STATE,RE,IM\n2,1,0.5,0\n2,0,0,-1e-3\n1,1,-1,0\n1,0,1,0\n0,1,-0.5,0.25\n0,0,1,0\n")],
    };
}

using System.Reflection;
using DiscreteBeamforming.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>Programs written before PackBatch and AsBeamformer existed may use those names, and must compile and behave as they did.</summary>
public class YieldingTests
{
    private const string Spec = "[BeamformerSpec(N = 3, Bits = 2)]";

    /// <summary>Each stands for a namespace, in which <c>Check.Run()</c> reaches the user's own symbol and so returns 7.</summary>
    private static readonly string[] Owners =
    [
        "# partial class Panel { public static int Name() => 7; } class Check { public static int Run() => Panel.Name(); }",
        "# partial struct Panel { public int Name => 7; } class Check { public static int Run() => new Panel().Name; }",
        "# static partial class Panel { public const int Name = 7; } class Check { public static int Run() => Panel.Name; }",
        "# partial class Panel { public static int Name(object a, object b) => 7; } class Check { public static int Run() => Panel.Name(new byte[3], new byte[1]); }",
        "# partial class Panel { public static int Name(int a = 7) => a; } class Check { public static int Run() => Panel.Name(); }",
        "# partial class Panel { public class Name { public const int Value = 7; } } class Check { public static int Run() => Panel.Name.Value; }",
        "# partial class Panel<Name> { public static Name Same(Name value) => value; } class Check { public static int Run() => Panel<int>.Same(7); }",
        "# partial class Name; class Check { public static int Run() => Name.N + 4; }",
        "# partial record Panel(int Name); class Check { public static int Run() => new Panel(7).Name; }",
        "# partial class Panel(int Name) { public int Value() => Name; } class Check { public static int Run() => new Panel(7).Value(); }",
        "class Root { public int Name() => 7; } class Base : Root; # partial class Panel : Base; class Check { public static int Run() => new Panel().Name(); }",
        "class Base<T> { protected static int Name => 7; } # partial class Check : Base<int> { public static int Run() => Name; }",
        "partial class Check { static int Name() => 7; # partial class Panel { public static int Value => Name(); } public static int Run() => Panel.Value; }",
        "using static System.Math; class Name { public const int Value = -7; } # partial class Check { public static int Run() => Abs(Name.Value); }",
        "static class More { public static int Name(this Panel panel) => 7; } # partial class Panel; class Check { public static int Run() => new Panel().Name(); }",
    ];

    [Theory]
    [InlineData("PackBatch", "AsBeamformer")]
    [InlineData("AsBeamformer", "PackBatch")]
    public async Task The_users_symbol_keeps_its_name_and_the_solver_its_other_members(string name, string other)
    {
        var project = new Project([.. Owners.Select((source, i) => $"namespace Case{i} {{ {source.Replace("#", Spec, StringComparison.Ordinal).Replace("Name", name, StringComparison.Ordinal)} }}")]);

        Assert.Empty(await project.DiagnoseAsync());
        Type[] types = Assembly.Load(project.Emit()).GetTypes();
        Assert.Equal(Owners.Select(_ => (object)7), types.Where(type => type.Name == "Check").Select(type => type.GetMethod("Run")!.Invoke(null, null)));
        Assert.Equal(Owners.Length, types.Count(type => type.GetMethod(other) is not null));
    }

    [Fact]
    public async Task A_name_that_the_type_cannot_see_or_does_not_use_takes_nothing_away()
    {
        LoadedSolver[] solvers = await LoadedSolver.AllOfAsync(new Project($$"""
            public class Base { private static int AsBeamformer() => 7; }
            {{Spec}} public partial class Derived : Base;
            public partial class Outer { public static int AsBeamformer() => 7; {{Spec}} public partial class Nested { static int Value => Outer.AsBeamformer(); } }
            {{Spec}} public partial class Caller { public static IBeamformer Own => AsBeamformer(); }
            """));

        Assert.Equal([3, 3, 3], solvers.Select(solver => solver.AsBeamformer.N));
    }

    [Fact]
    public async Task A_solver_that_derives_from_a_solver_answers_for_itself()
    {
        var project = new Project("[BeamformerSpec(N = 5, Bits = 1)] public partial class Derived : Base { public static IBeamformer Own => AsBeamformer(); }");
        Compilation compilation = (project with { References = project.References.Add(BaseLibrary()) }).Generate();

        Assert.Single(compilation.GetTypeByMetadataName("Derived")!.GetMembers("AsBeamformer"));
        Assert.Equal([3, 5], (await LoadedSolver.AllOfAsync(new Project($"{Spec} public partial class Base;", project.Sources[0]))).Select(solver => solver.AsBeamformer.N));
    }

    [Fact]
    public async Task A_class_that_derives_from_a_solver_may_hide_only_these_without_a_warning()
    {
        var project = new Project($$"""
            {{Spec}} public partial class Near;
            public class One : Near { public int AsBeamformer() => 7; public int PackBatch = 7; }
            public class Two : Base { public int AsBeamformer => 7; public class PackBatch; public int Pack => 7; }
            """);
        Compilation compilation = (project with { References = project.References.Add(BaseLibrary()) }).Generate();

        IEnumerable<Diagnostic> left = await compilation.WithAnalyzers([new SolverTypeSuppressor()]).GetAllDiagnosticsAsync();

        Assert.Equal(5, compilation.GetDiagnostics().Count(diagnostic => diagnostic.Id == "CS0108"));
        Assert.Contains("'Two.Pack' hides", Assert.Single(left, diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false }).ToString());
    }

    private static PortableExecutableReference BaseLibrary() => MetadataReference.CreateFromImage(new Project($"{Spec} public partial class Base;") { Name = "Library" }.Emit());
}

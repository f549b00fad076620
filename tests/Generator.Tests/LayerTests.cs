using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using DiscreteBeamforming.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>The library's folders use one another only as the table of docs/architecture.md allows. To name a type in a comment or a message is no use of it.</summary>
public sealed partial class LayerTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    /// <summary>Each folder, with all that it may use. A row can name only the rows above it, so the table holds no cycle.</summary>
    private static readonly Dictionary<string, HashSet<string>> Allowed = ReadTable();

    [Fact]
    public void The_source_keeps_to_the_table()
    {
        string root = Checkout.PathOf("src");
        (string Path, string Text)[] sources =
        [
            .. from project in (string[])["Runtime", "Shared"]
               from file in Directory.EnumerateFiles(Path.Combine(root, project), "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(root, file).Replace('\\', '/')
               where path.Split('/')[1] is not ("bin" or "obj")
               select (path, File.ReadAllText(file)),
        ];

        string[] breaches = Breaches(sources);

        Assert.True(breaches.Length == 0, string.Join('\n', breaches));
        Assert.Equal(Allowed.Keys.Order(), sources.Select(source => FolderOf(source.Path)).Distinct().Order());
    }

    [Theory]
    [InlineData("Runtime/Solvers", "Runtime/Kernels/Primitives", false)]
    [InlineData("Runtime/Kernels/Primitives", "Runtime/Kernels/Edges", true)]
    [InlineData("Runtime/Kernels/Order/Sorts", "Runtime/Solvers", true)]
    [InlineData("Runtime/Solvers", "Runtime/Wire", true)]
    [InlineData("Runtime/Solvers", "Runtime/Shaping/Bounds", true)]
    [InlineData("Runtime/Estimation", "Runtime/Solvers", true)]
    [InlineData("Shared/Files/Text", "Shared/Files/Meaning", true)]
    public void A_use_against_the_table_is_found_even_inside_a_partial_type(string user, string used, bool isBreach) => Assert.Equal(
        isBreach ? [$"{user}/A.cs(1) uses Both.Number of {FolderOf(used + "/B.cs")}."] : [],
        Breaches(($"{user}/A.cs", "partial class Both { int Get() => Number; }"), ($"{used}/B.cs", "partial class Both { const int Number = 1; }")));

    private static string[] Breaches(params (string Path, string Text)[] sources)
    {
        var parsing = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = Array.ConvertAll(sources, source => CSharpSyntaxTree.ParseText(source.Text, parsing, source.Path));
        var library = CSharpCompilation.Create(
            "Library", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, parsing)], Net100.References.All, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

        return
        [
            .. (from tree in trees
                let model = library.GetSemanticModel(tree)
                let allowed = Allowed[FolderOf(tree.FilePath)]
                from name in tree.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax)
                where name.Parent is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } }
                let info = model.GetSymbolInfo(name)
                let symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault()
                where symbol is not (null or INamespaceSymbol)
                let homes = symbol.Locations.Where(place => place.IsInSource).Select(place => FolderOf(place.SourceTree!.FilePath)).ToArray()
                where homes.Length > 0 && !homes.Any(allowed.Contains)
                select $"{tree.FilePath}({name.GetLocation().GetLineSpan().StartLinePosition.Line + 1}) uses {symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)} of {homes[0]}.").Distinct(),
        ];
    }

    /// <summary>The deepest folder of the table that holds a file. The projects' own folders hold only the files directly in them.</summary>
    private static string FolderOf(string path) =>
        Allowed.Keys.Where(folder => folder.Contains('/') ? path.StartsWith(folder + "/", StringComparison.Ordinal) : path[..path.LastIndexOf('/')] == folder).MaxBy(folder => folder.Length)
        ?? throw new InvalidDataException($"docs/architecture.md has no row for the folder of {path}.");

    private static Dictionary<string, HashSet<string>> ReadTable()
    {
        Dictionary<string, HashSet<string>> allowed = [];
        foreach (Match row in Row().Matches(File.ReadAllText(Checkout.PathOf("docs/architecture.md"))))
        {
            string folder = row.Groups["folder"].Value;
            allowed[folder] = [folder, .. row.Groups["used"].Captures.SelectMany(used => allowed[used.Value])];
        }

        return allowed;
    }

    [GeneratedRegex(@"^\| `(?<folder>(?:Runtime|Shared)[\w/]*)` \|[^|]+\|(?:[^`|]*`(?<used>[\w/]+)`)*", RegexOptions.Multiline)]
    private static partial Regex Row();
}

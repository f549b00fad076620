using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>
/// What was written against the release keeps working, as a compiled assembly and as source. Consumers/Released checks each solve
/// against its own oracle, since tied states may differ between versions, and prints what may not differ.
/// </summary>
public sealed class CompatibilityTests
{
    private static readonly Lazy<Task<Consumer>> Compiled = new(CompileAgainstReleaseAsync);
    private static readonly Lazy<Task<string>> Upgraded = new(SwapRuntimeAsync);
    private static readonly Lazy<Task<string[]>> ReleasedResults = new(async () => await RunAsync((await Compiled.Value).Assembly, "sound"));

    [SkippableFact]
    public async Task The_compiled_assembly_takes_every_step_that_the_release_had()
    {
        string api = await File.ReadAllTextAsync(Path.Combine((await Release.Shared).Root, "src/Runtime/PublicAPI.Unshipped.txt"));
        string generated = string.Concat(Directory.EnumerateFiles(Path.Combine((await Compiled.Value).Folder, "obj"), "*.g.cs", SearchOption.AllDirectories).Select(File.ReadAllText));

        string[] steps = [.. Regex.Matches(api, @"Walk<TSpec, T>\.(?!Walk\()(\w+\()").Select(step => step.Groups[1].Value)];

        Assert.Equal(17, steps.Length);
        Assert.All(steps, step => Assert.Contains($"walk.{step}", generated));
    }

    /// <summary>A processor that lacks a width runs at its widest.</summary>
    [SkippableTheory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public async Task A_compiled_assembly_gives_the_same_results_on_this_runtime(int width) =>
        AssertSame(await ReleasedResults.Value, await RunAsync(await Upgraded.Value, "sound", width: width));

    [SkippableTheory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public async Task Its_nearly_collinear_alphabets_reach_the_optimum_inside_the_old_workspace(int width) =>
        Assert.Equal(6, (await RunAsync(await Upgraded.Value, "merged", width: width)).Count(line => line.Contains(" packs ")));

    [SkippableFact]
    public async Task The_old_plans_of_those_alphabets_have_fewer_than_two_edges_for_each_bucket()
    {
        string[] files = Directory.GetFiles(Path.Combine((await Compiled.Value).Folder, "obj"), "*Merged*.g.cs", SearchOption.AllDirectories);

        Assert.Equal(6, files.Length);
        Assert.All(files, file =>
        {
            int Constant(string name) => int.Parse(Regex.Match(File.ReadAllText(file), $@"int {name} => (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);
            Assert.InRange(Constant("Edges"), 1, (2 << Constant("DoubleBucketBits")) - 1);
        });
    }

    [SkippableFact]
    public async Task Its_source_compiles_without_a_warning_and_gives_the_same_results()
    {
        Release release = await Release.Shared;
        PackedClone clone = await PackedClone.Shared;

        Consumer recompiled = await BuildAsync("Recompiled", clone.Feed, clone.Version, release);

        AssertSame(await ReleasedResults.Value, await RunAsync(recompiled.Assembly, "sound"));
        AssertSame(await RunAsync(await Upgraded.Value, "merged"), await RunAsync(recompiled.Assembly, "merged"));
    }

    [SkippableFact]
    public async Task Every_file_that_the_release_read_gives_the_same_weights()
    {
        Release release = await Release.Shared;
        string folder = Outside.PathOf("Kept");
        ReleasedFiles.WriteKept(release, folder);

        string[] then = await RunAsync((await Compiled.Value).Assembly, "files", folder);
        string[] now = await RunAsync(await Upgraded.Value, "files", folder);

        Assert.Equal(then.Length, now.Length);
        (string Then, string Now)[] read = [.. then.Zip(now).Where(lines => !lines.First.Contains(": refused: "))];
        Assert.InRange(read.Length, 200, then.Length);
        AssertSame([.. read.Select(lines => lines.Then)], [.. read.Select(lines => lines.Now)]);
    }

    [SkippableTheory]
    [InlineData("src/Runtime/PublicAPI.Unshipped.txt", "src/Runtime/PublicAPI.Shipped.txt")]
    [InlineData("src/Generator/AnalyzerReleases.Unshipped.md", "src/Generator/AnalyzerReleases.Shipped.md")]
    public async Task The_shipped_lists_hold_all_that_was_released(string released, string shipped)
    {
        string[] lines = await File.ReadAllLinesAsync(Path.Combine((await Release.Shared).Root, released));

        Assert.Empty(lines.Where(line => !line.StartsWith(';')).Except(await File.ReadAllLinesAsync(Checkout.PathOf(shipped))));
    }

    private static async Task<Consumer> CompileAgainstReleaseAsync()
    {
        Release release = await Release.Shared;
        return await BuildAsync("Compiled", release.Feed, Release.Version, release);
    }

    private static async Task<Consumer> BuildAsync(string name, string feed, string version, Release release)
    {
        Consumer project = new Consumer(name, feed, version)
        {
            // These three object to the trial itself: its seeded Random, and types that serve only as type arguments or names.
            Properties = Consumer.Strict + """
                <NoWarn>CA1515;CA1812;CA5394</NoWarn>
                <ImplicitUsings>enable</ImplicitUsings>
                <InvariantGlobalization>true</InvariantGlobalization>
                <EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>
                """,
            Items = """<AdditionalFiles Include="cal/*" CopyToOutputDirectory="PreserveNewest" />""",
        }.Create("Released");
        ReleasedFiles.WriteCompiled(release, Path.Combine(project.Folder, "cal"));
        await project.BuildAsync();
        return project;
    }

    /// <summary>Gives a copy of the compiled assembly that has today's runtime beside it.</summary>
    private static async Task<string> SwapRuntimeAsync()
    {
        Consumer compiled = await Compiled.Value;
        PackedClone clone = await PackedClone.Shared;
        string folder = Outside.PathOf("Upgraded");
        Outside.CopySources(Path.GetDirectoryName(compiled.Assembly)!, folder);
        await using ZipArchive package = await ZipFile.OpenReadAsync(Path.Combine(clone.Feed, $"DiscreteBeamforming.{clone.Version}.nupkg"));
        await package.GetEntry("lib/net10.0/DiscreteBeamforming.dll")!.ExtractToFileAsync(Path.Combine(folder, "DiscreteBeamforming.dll"), overwrite: true);
        return Path.Combine(folder, Path.GetFileName(compiled.Assembly));
    }

    private static async Task<string[]> RunAsync(string assembly, string part, string? folder = null, int width = 256)
    {
        var start = new ProcessStartInfo("dotnet", folder is null ? [assembly, part] : [assembly, part, folder]) { WorkingDirectory = Path.GetDirectoryName(assembly) };
        start.Environment["DOTNET_MaxVectorTBitWidth"] = width.ToString(CultureInfo.InvariantCulture);
        return Consumer.Lines(await Command.RunAsync(start));
    }

    /// <summary>Words must be equal, and numbers equal but for rounding.</summary>
    private static void AssertSame(string[] expected, string[] actual)
    {
        static bool Agree(string a, string b) => a == b
            || (double.TryParse(a, CultureInfo.InvariantCulture, out double x) && double.TryParse(b, CultureInfo.InvariantCulture, out double y) && Math.Abs(x - y) <= 1e-14 * Math.Max(1, Math.Abs(x)));

        Assert.NotEmpty(expected);
        Assert.Equal(expected.Length, actual.Length);
        string[] changes = [.. expected.Zip(actual)
            .Where(lines => !lines.First.Split(' ').SequenceEqual(lines.Second.Split(' '), EqualityComparer<string>.Create((a, b) => Agree(a!, b!))))
            .Select(lines => $"was: {lines.First}\nnow: {lines.Second}")];
        Assert.True(changes.Length == 0, string.Join('\n', changes));
    }
}

using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>A user's project beside the clone, with none of the checkout's settings.</summary>
/// <param name="path">Its folder, whose last name is also the project's.</param>
/// <param name="feed">The folder of the package.</param>
/// <param name="version">The package's version.</param>
internal sealed partial class Consumer(string path, string feed, string version)
{
    /// <summary>The settings under which anything that can warn fails the build.</summary>
    public const string Strict = """
        <AnalysisLevel>latest-all</AnalysisLevel>
        <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
        <GenerateDocumentationFile>true</GenerateDocumentationFile>
        <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
        <Nullable>enable</Nullable>
        """;

    public Consumer(PackedClone clone, string path)
        : this(path, clone.Feed, clone.Version)
    {
    }

    public string Folder { get; } = Outside.PathOf(path);

    public string Name => Path.GetFileName(Folder);

    /// <summary>What a Release build makes.</summary>
    public string Assembly => Path.Combine(Folder, "bin", "Release", "net10.0", Name + ".dll");

    public string Properties { get; init; } = "";

    public string Items { get; init; } = "";

    /// <summary>Whole groups and imports for the end of the project file.</summary>
    public string Sections { get; init; } = "";

    public bool IsLibrary { get; init; }

    /// <summary>How the project gets the product.</summary>
    public string Reference { get; init; } = $"""<PackageReference Include="DiscreteBeamforming" Version="{version}" />""";

    /// <summary>Writes the project file, and the files of a folder in Consumers.</summary>
    public Consumer Create(string? sources = null)
    {
        Directory.CreateDirectory(Folder);
        if (sources is not null)
        {
            Outside.CopySources(Checkout.PathOf($"tests/Package.Tests/Consumers/{sources}"), Folder);
        }

        File.WriteAllText(Path.Combine(Folder, Name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>{(IsLibrary ? "Library" : "Exe")}</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources>
                {Properties}
              </PropertyGroup>
              <ItemGroup>
                {Reference}
                {Items}
              </ItemGroup>
              {Sections}
            </Project>
            """);
        return this;
    }

    public Task<Command> DotnetAsync(params string[] arguments) => Command.RunAsync(Folder, "dotnet", arguments);

    /// <summary>Builds in Release without a warning. Only the first build restores, and none starts a second node, since the tests already fill the cores.</summary>
    public async Task BuildAsync()
    {
        string[] restore = File.Exists(Path.Combine(Folder, "obj", "project.assets.json")) ? ["--no-restore"] : [];
        (await DotnetAsync(["build", "-c", "Release", "-warnaserror", "-maxCpuCount:1", .. restore])).Succeeded();
    }

    /// <summary>Builds without a warning, runs the program and gives its lines.</summary>
    public async Task<string[]> BuildAndRunAsync(params string[] arguments)
    {
        await BuildAsync();
        return Lines(await DotnetAsync([Assembly, .. arguments]));
    }

    public static string[] Lines(Command run) => run.Succeeded().Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Each error and warning of a build once, as <c>file(line,column): error ID</c> with the path from the project.</summary>
    public IEnumerable<string> Diagnostics(Command build) => Diagnostic().Matches(build.Output)
        .Select(match => match.Value.Split(Name + Path.DirectorySeparatorChar)[^1].Replace('\\', '/'))
        .Distinct()
        .Order(StringComparer.Ordinal);

    [GeneratedRegex(@"^.*?: (error|warning) \w+", RegexOptions.Multiline)]
    private static partial Regex Diagnostic();
}

using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>A user's project beside the clone, with none of the checkout's settings.</summary>
internal sealed partial class Consumer(PackedClone clone, string name)
{
    public string Folder { get; } = Path.Combine(clone.Folder, name);

    public string Properties { get; init; } = "";

    public string Items { get; init; } = "";

    public bool IsLibrary { get; init; }

    /// <summary>How the project gets the product.</summary>
    public string Reference { get; init; } = $"""<PackageReference Include="DiscreteBeamforming" Version="{clone.Version}" />""";

    /// <summary>Writes the project file, and the files of a folder in Consumers.</summary>
    public Consumer Create(string? sources = null)
    {
        Directory.CreateDirectory(Folder);
        if (sources is not null)
        {
            PackedClone.CopySources(Checkout.PathOf($"tests/Package.Tests/Consumers/{sources}"), Folder);
        }

        File.WriteAllText(Path.Combine(Folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>{(IsLibrary ? "Library" : "Exe")}</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>{clone.Feed}</RestoreAdditionalProjectSources>
                {Properties}
              </PropertyGroup>
              <ItemGroup>
                {Reference}
                {Items}
              </ItemGroup>
            </Project>
            """);
        return this;
    }

    public Task<Command> DotnetAsync(params string[] arguments) => Command.RunAsync(Folder, "dotnet", arguments);

    /// <summary>Builds without a warning, runs the program and gives its lines.</summary>
    public async Task<string[]> BuildAndRunAsync(params string[] arguments)
    {
        (await DotnetAsync("build", "-c", "Release", "-warnaserror")).Succeeded();
        return Lines(await DotnetAsync([$"bin/Release/net10.0/{name}.dll", .. arguments]));
    }

    public static string[] Lines(Command run) => run.Succeeded().Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Each error and warning of a build once, as <c>file(line,column): error ID</c> with the path from the project.</summary>
    public IEnumerable<string> Diagnostics(Command build) => Diagnostic().Matches(build.Output)
        .Select(match => match.Value.Split(name + Path.DirectorySeparatorChar)[^1].Replace('\\', '/'))
        .Distinct()
        .Order(StringComparer.Ordinal);

    [GeneratedRegex(@"^.*?: (error|warning) \w+", RegexOptions.Multiline)]
    private static partial Regex Diagnostic();
}

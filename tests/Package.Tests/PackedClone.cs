namespace DiscreteBeamforming.Tests;

/// <summary>A git repository of the checkout's files in a temporary folder, and the package that <c>dotnet pack</c> makes at its root.</summary>
public sealed class PackedClone : IAsyncLifetime
{
    /// <summary>The origin that Source Link and the help links are made from. Nothing is fetched from it.</summary>
    public const string Origin = "https://github.com/example/DiscreteBeamforming";

    private static readonly string[] NotSources = [".git", ".vs", "artifacts", "bin", "obj", "BenchmarkDotNet.Artifacts", "TestResults"];

    /// <summary>Holds the clone and, beside it, the projects that use it.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("beam-package-").FullName;

    /// <summary>New for each run, so that neither NuGet's cache nor a feed can supply another package in its place.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}"[..20];

    public string Root => Path.Combine(Folder, "DiscreteBeamforming");

    public string Feed => Path.Combine(Root, "artifacts");

    public string Commit { get; private set; } = "";

    public async Task InitializeAsync()
    {
        CopySources(Checkout.Root, Root);
        await GitAsync("init");
        await GitAsync("remote", "add", "origin", Origin + ".git");
        await GitAsync("add", ".");
        await GitAsync("-c", "user.name=Tests", "-c", "user.email=tests@example.invalid", "-c", "commit.gpgsign=false", "commit", "--message=Sources");
        Commit = (await GitAsync("rev-parse", "HEAD")).Output.Trim();
        (await Command.RunAsync(Root, "dotnet", "pack", "-c", "Release", "-warnaserror", $"-p:PackageVersion={Version}")).Succeeded();
    }

    public async Task DisposeAsync()
    {
        Command locals = (await Command.RunAsync(Folder, "dotnet", "nuget", "locals", "global-packages", "--list")).Succeeded();
        Delete(Path.Combine(locals.Output.Split(": ", 2)[1].Trim(), "discretebeamforming", Version));
        Delete(Folder);
    }

    public static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in new DirectoryInfo(from).EnumerateFileSystemInfos().Where(entry => !NotSources.Contains(entry.Name)))
        {
            Action<string, string> copy = entry is DirectoryInfo ? CopySources : File.Copy;
            copy(entry.FullName, Path.Combine(to, entry.Name));
        }
    }

    private static void Delete(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        // Git's objects are read-only, which stops their deletion on Windows.
        foreach (string file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(folder, recursive: true);
    }

    private async Task<Command> GitAsync(params string[] arguments) => (await Command.RunAsync(Root, "git", arguments)).Succeeded();
}

/// <summary>All tests share one package.</summary>
[CollectionDefinition(nameof(PackedClone))]
public sealed class SharedPackage : ICollectionFixture<PackedClone>;

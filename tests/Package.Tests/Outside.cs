using System.Reflection;
using System.Security;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("DiscreteBeamforming.Tests." + nameof(DiscreteBeamforming.Tests.Outside), "Package.Tests")]

namespace DiscreteBeamforming.Tests;

/// <summary>
/// The temporary folder that holds the clones and the projects that use them. It is a test framework only so that xunit deletes it
/// after the last test: a collection's fixture would do that too, but would run the tests one at a time.
/// </summary>
public sealed class Outside : XunitTestFramework
{
    private static readonly string[] NotSources = [".git", ".vs", "artifacts", "bin", "obj", "BenchmarkDotNet.Artifacts", "TestResults"];
    private static readonly Lazy<string> Created = new(Create);

    public Outside(IMessageSink messages)
        : base(messages)
    {
    }

    public static string Folder => Created.Value;

    public static string PathOf(string relativePath) => Path.Combine(Folder, relativePath);

    /// <summary>Copies a folder, without what git and builds have put there.</summary>
    public static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in new DirectoryInfo(from).EnumerateFileSystemInfos().Where(entry => !NotSources.Contains(entry.Name)))
        {
            Action<string, string> copy = entry is DirectoryInfo ? CopySources : File.Copy;
            copy(entry.FullName, Path.Combine(to, entry.Name));
        }
    }

    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) => new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    /// <summary>The projects read NuGet's cache but restore into a folder of their own, so that no package of a test is left in it.</summary>
    private static string Create()
    {
        string folder = Directory.CreateTempSubdirectory("beam-package-").FullName;
        string? cache = typeof(Outside).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "NuGetCache").Value;
        File.WriteAllText(Path.Combine(folder, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <RestorePackagesPath>$(MSBuildThisFileDirectory)packages</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders>{SecurityElement.Escape(cache)}</RestoreAdditionalProjectFallbackFolders>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
        return folder;
    }

    private static void Delete()
    {
        if (!Created.IsValueCreated)
        {
            return;
        }

        // Git's objects are read-only, which stops their deletion on Windows.
        foreach (string file in Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Folder, recursive: true);
    }

    private sealed class Executor(AssemblyName name, ISourceInformationProvider sources, IMessageSink diagnostics) : XunitTestFrameworkExecutor(name, sources, diagnostics)
    {
        protected override async void RunTestCases(IEnumerable<IXunitTestCase> testCases, IMessageSink executionMessageSink, ITestFrameworkExecutionOptions executionOptions)
        {
            using var runner = new Runner(TestAssembly, testCases, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(ITestAssembly assembly, IEnumerable<IXunitTestCase> cases, IMessageSink diagnostics, IMessageSink results, ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, cases, diagnostics, results, options)
    {
        protected override Task BeforeTestAssemblyFinishedAsync()
        {
            Aggregator.Run(Delete);
            return base.BeforeTestAssemblyFinishedAsync();
        }
    }
}

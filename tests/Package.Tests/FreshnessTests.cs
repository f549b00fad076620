using System.Diagnostics;

namespace DiscreteBeamforming.Tests;

/// <summary>A build follows its calibration files however the package arrives, and under folders whose names Roslyn takes for comments.</summary>
public sealed class FreshnessTests
{
    [Fact]
    public async Task A_project_follows_every_change_and_otherwise_skips_the_compiler()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "C#/Direct") { Items = Recalibration.Items }.Create("Fresh");
        var files = new Recalibration(app.Folder, () => app.BuildAndRunAsync());

        await files.StartAsync();
        await files.DeleteAsync();
        await files.RenameAsync();
        await files.AddOldFileAsync();
        await files.ReplaceByOlderCopyAsync();
        await files.SwapContentsAsync();
        await files.SwapGainsAsync();
        await files.ChangeNothingAsync();
    }

    [Fact]
    public async Task So_does_one_that_has_the_package_through_another_project()
    {
        PackedClone clone = await PackedClone.Shared;
        new Consumer(clone, "a;b/Middle") { IsLibrary = true }.Create();
        Consumer app = new Consumer(clone, "a;b/Indirect") { Reference = """<ProjectReference Include="../Middle/Middle.csproj" />""", Items = Recalibration.Items }.Create("Fresh");
        var files = new Recalibration(app.Folder, () => app.BuildAndRunAsync());

        await files.StartAsync();
        await files.SwapContentsAsync();
    }

    [Fact]
    public async Task So_does_a_file_based_app_which_lists_no_files()
    {
        PackedClone clone = await PackedClone.Shared;
        string folder = Directory.CreateDirectory(Outside.PathOf("C#/Script")).FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "app.cs"), $"""
            #:package DiscreteBeamforming@{clone.Version}
            #:property RestoreAdditionalProjectSources={clone.Feed}
            {await File.ReadAllTextAsync(Checkout.PathOf("tests/Package.Tests/Consumers/Fresh/Program.cs"))}
            """);

        // The SDK builds such an app in the user's data folder.
        var run = new ProcessStartInfo("dotnet", ["run", Path.Combine(folder, "app.cs")]) { WorkingDirectory = Outside.Folder };
        run.Environment["XDG_DATA_HOME"] = Directory.CreateDirectory(Outside.PathOf("data")).FullName;
        var files = new Recalibration(folder, async () => Consumer.Lines(await Command.RunAsync(run)));

        await files.StartAsync();
        await files.DeleteAsync();
        await files.SwapGainsAsync();
        await files.ChangeNothingAsync();
    }
}

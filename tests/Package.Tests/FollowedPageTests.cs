using System.Security;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>Follows pages of the manual from top to bottom as a user would, with the installed packages and outside the checkout.</summary>
public sealed partial class FollowedPageTests
{
    [Fact]
    public async Task Every_command_of_the_tool_runs_and_prints_what_its_page_shows()
    {
        string folder = Outside.PathOf("examples");

        Assert.InRange(await FollowAsync("tool", folder), 10, 100);
        Assert.All(["surface.png", "nulls.png", "cell.png", "fit.png", "probes.csv"], (string file) => Assert.True(new FileInfo(Path.Combine(folder, file)).Length > 0));
    }

    [SkippableFact]
    public async Task The_walk_through_ends_in_a_native_program_that_needs_no_file()
    {
        Prerequisite.NeedGit();
        Prerequisite.NeedNativeAot();
        string folder = Directory.CreateDirectory(Outside.PathOf("Steer")).FullName;
        await File.WriteAllTextAsync(
            Path.Combine(folder, "nuget.config"),
            $"""<configuration><packageSources><clear /><add key="clone" value="{SecurityElement.Escape((await PackedClone.Shared).Feed)}" /></packageSources></configuration>""");

        Assert.Equal(6, await FollowAsync("walkthrough", folder));

        File.Delete(Path.Combine(folder, "cell.csv"));
        Assert.Empty(Directory.EnumerateFiles(Path.Combine(folder, "out"), "*.dll"));
        Assert.Matches(@"^\S+ dB from [0369C]{16}\s*$", (await Command.RunAsync(folder, Path.Combine(folder, "out", "Steer"))).Succeeded().Output);
    }

    /// <summary>
    /// Runs each block of commands. A block of text or C holds lines that those printed, with three dots for more.
    /// A block of C# is the file that the page named last, and one of XML is added to that file.
    /// </summary>
    /// <returns>The number of commands.</returns>
    private static async Task<int> FollowAsync(string name, string folder)
    {
        Outside.CopySources(Checkout.PathOf($"docs/examples/{name}"), folder);
        string page = (await File.ReadAllTextAsync(Checkout.PathOf($"docs/{name}.md"))).ReplaceLineEndings("\n"), printed = "";
        int commands = 0;
        foreach (Match block in Block().Matches(page))
        {
            string body = block.Groups["body"].Value;
            string NamedFile() => Path.Combine(folder, FileName().Matches(page[..block.Index])[^1].Groups[1].Value);
            switch (block.Groups["kind"].Value)
            {
                case "sh":
                    printed = "";
                    foreach (string line in body.TrimEnd().Split('\n'))
                    {
                        printed += await RunAsync(line, folder);
                        commands++;
                    }

                    break;

                case "csharp":
                    await File.WriteAllTextAsync(NamedFile(), body);
                    break;

                case "xml":
                    await File.WriteAllTextAsync(NamedFile(), (await File.ReadAllTextAsync(NamedFile())).Replace("</Project>", body + "</Project>", StringComparison.Ordinal));
                    break;

                default:
                    Assert.All(body.Split('\n').Except(["", "..."]), line => Assert.True(
                        Regex.IsMatch(printed, $"(?m)^{Regex.Escape(line).Replace(@"\.\.\.", ".*", StringComparison.Ordinal)}$"), $"docs/{name}.md shows\n{line}\nbut the commands print\n{printed}"));
                    break;
            }
        }

        return commands;
    }

    private static async Task<string> RunAsync(string line, string folder)
    {
        string[] words = Array.ConvertAll(line.Split(' '), word => word.Trim('\''));
        string program = words[0] switch { "beamform" => await InstalledTool.Program, "dotnet" => "dotnet", var built => Path.Combine(folder, built) };
        Command run = (await Command.RunAsync(folder, program, words[1..])).Succeeded();
        return (run.Output + run.Error).ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"^```(?<kind>\w+)\n(?<body>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"`(\w+\.cs(?:proj)?)`")]
    private static partial Regex FileName();
}

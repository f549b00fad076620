namespace DiscreteBeamforming.Tests;

/// <summary>Shows that the checks of the manual can fail.</summary>
public class CheckerTests
{
    private const string Mistake = "[BeamformerSpec(N = 0, Bits = 2)] partial class Panel;";

    [Theory]
    [InlineData("", "Console.WriteLine(1 + 1); // prints: 3", "page.md(2): the page says '3', but the line prints '2'.")]
    [InlineData("", "Console.WriteLine(3);\nConsole.WriteLine(2); // prints: 3", "page.md(3): the page says '3', but the line prints '2'.")]
    [InlineData("", "if (args.Length > 0) Console.WriteLine(3); // prints: 3", "never runs")]
    [InlineData("", "int three = 3; // prints: 3", "must follow the statement")]
    [InlineData("", "class First;\n\nConsole.WriteLine(missing);", "page.md(4,19): error CS0103")]
    [InlineData("", "string text = null;", "warning CS8600")]
    [InlineData("", "throw new InvalidOperationException(\"Broken.\");", "Broken.")]
    [InlineData("", Mistake, "error BEAM")]
    [InlineData("BEAM999", Mistake, "expected only BEAM999, but got [")]
    [InlineData("BEAM001", "class Fine;", "expected only BEAM001, but got []")]
    [InlineData("CS0103", "_ = missing;\n" + Mistake, "expected only CS0103")]
    public async Task Wrong_code_is_reported(string diagnostic, string code, string problem) =>
        Assert.Contains(problem, Assert.Single(await CodeChecker.ProblemsAsync([.. new Page("page.md", $"```csharp {diagnostic}\n{code}\n```").Snippets])));

    [Fact]
    public async Task Blocks_may_repeat_a_using_and_rely_on_the_implicit_ones()
    {
        const string Block = "```csharp\nusing System.Text;\nConsole.WriteLine(new StringBuilder(Path.GetExtension(\"a.b\"))); // prints: .b\n```\n";

        Assert.Empty(await CodeChecker.ProblemsAsync([.. new Page("page.md", Block + Block).Snippets]));
    }

    [Fact]
    public void A_command_that_names_a_missing_project_is_reported() => Assert.Equal(
        ["page.md(3): the command names samples/None, which does not exist."],
        new Page("page.md", "```sh\nsamples/Native/run.sh\ndotnet run --project samples/None -- out/new.csv\n```").BrokenCommands());

    [Fact]
    public void Broken_links_and_anchors_are_reported()
    {
        var page = new Page(Checkout.PathOf("docs/page.md"), """
            # The `Solve` call, 16-bit I/Q
            # Twice
            # Twice
            [a](#the-solve-call-16-bit-iq) [b](#twice-1) [c](recipes.md#onoff-elements) [d](../samples) [e](https://example.org/none)
            [f](#twice-2) [g](recipes.md#none) [h](none.md) ![i](images/none.png) <img src="none.svg">
            """);

        Assert.Equal(
            ["#twice-2", "recipes.md#none", "none.md", "images/none.png", "none.svg"],
            page.BrokenLinks().Select(problem => problem.Split(' ')[^3]));
    }
}

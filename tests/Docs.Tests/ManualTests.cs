namespace DiscreteBeamforming.Tests;

public class ManualTests
{
    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Checkout.Root, "README.md").Concat(Directory.GetFiles(Checkout.PathOf("docs"), "*.md")).Select(file => Path.GetRelativePath(Checkout.Root, file))];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_code_does_what_the_page_says(string page) => AssertNone(await CodeChecker.ProblemsAsync(
        [.. Page.Load(Checkout.PathOf(page)).Snippets],
        examples: Checkout.PathOf($"docs/examples/{Path.GetFileNameWithoutExtension(page)}")));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_resolves(string page) => AssertNone([.. Page.Load(Checkout.PathOf(page)).BrokenLinks()]);

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_names_files_that_exist(string page) => AssertNone([.. Page.Load(Checkout.PathOf(page)).BrokenCommands()]);

    [Fact]
    public async Task The_recipes_agree_with_exhaustive_search() => AssertNone(await CodeChecker.ProblemsAsync(
        [.. Page.Load(Checkout.PathOf("docs/recipes.md")).Snippets, .. Page.Load(Checkout.PathOf("tests/Docs.Tests/RecipeChecks.md")).Snippets]));

    /// <summary>Assert.Empty would cut the messages short.</summary>
    private static void AssertNone(List<string> problems) => Assert.True(problems.Count == 0, string.Join('\n', problems));
}

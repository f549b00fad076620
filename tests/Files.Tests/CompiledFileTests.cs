using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

/// <summary>The compiler decodes files in its own way, so these go through the real build of this project.</summary>
public sealed partial class CompiledFileTests
{
    private static readonly Dictionary<string, Func<int, int, Complex>> Compiled = new()
    {
        ["utf8-mark-cr.csv"] = Utf8.Weight,
        ["utf16-tabs.txt"] = Utf16.Weight,
        ["utf16-unmarked.csv"] = Utf16Unmarked.Weight,
        ["windows-1252.csv"] = Legacy.Weight,
    };

    public static TheoryData<string> Files => [.. Compiled.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_saved_table_reads_the_same_at_compile_time_and_at_run_time(string file)
    {
        Alphabet[] loaded = Alphabet.PerElementFromFile(Path.Combine(AppContext.BaseDirectory, "Saved", file));

        Weights(loaded[0], Polar(0.1, -12.5), Polar(1, 95.5));
        Weights(loaded[1], Polar(0.01, 0.125), Polar(1, 170.25));
        Assert.All(loaded, (alphabet, element) => Weights(alphabet, Compiled[file](element, 0), Compiled[file](element, 1)));
    }

    [BeamformerSpec(N = 2, AlphabetFile = "Saved/utf8-mark-cr.csv")]
    private sealed partial class Utf8;

    [BeamformerSpec(N = 2, AlphabetFile = @"Saved\utf16-tabs.txt")]
    private sealed partial class Utf16;

    [BeamformerSpec(N = 2, AlphabetFile = "Saved/utf16-unmarked.csv")]
    private sealed partial class Utf16Unmarked;

    [BeamformerSpec(N = 2, AlphabetFile = "Saved/windows-1252.csv")]
    private sealed partial class Legacy;
}

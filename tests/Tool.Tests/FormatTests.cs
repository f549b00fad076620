using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;
using BigGustave;
using DiscreteBeamforming.InMemoryBuild;

namespace DiscreteBeamforming.Tests;

public sealed class FormatTests : ScratchFolder
{
    private const string Wire = "--bits 2 --codes 0,0x5,0b11,6 --bit-order lsb --wire-order 2,0,1";

    private static readonly string[] Labels =
        ["*/ int x; /*", "ends in \\", "trigraph ??/", "two\nlines\u2028more", "\"; evil(\"", "</text><script>&", "\u202Eright to left", "x^{2}_{i}", "北 😀", "=1+1", "\u0001\uFFFF"];

    private static readonly Beamformer Solver =
        new Beamformer(3, Alphabet.Uniform(4)).WithWireFormat(new WireFormat { Codes = [0, 5, 3, 6], BitOrder = BitOrder.LeastSignificantFirst, WireOrder = [2, 0, 1] });

    private string Channels => Save("h & b.csv", "*/ name,*/ name,h0,h1,h2\n" + string.Concat(Labels.Select((label, row) =>
        $"\"{label.Replace("\"", "\"\"")}\",{row},1+{row}j,{row - 4}+2j,3-{row}j\n")));

    [Fact]
    public void Json_holds_the_labels_the_states_and_their_words()
    {
        JsonElement root = Json();
        Assert.Equal((3, 2, Labels.Length), (root.GetProperty("elements").GetInt32(), root.GetProperty("packed_bytes").GetInt32(), root.GetProperty("count").GetInt32()));
        Assert.All(root.GetProperty("beams").EnumerateArray(), (beam, row) =>
        {
            Complex[] channel = [new(1, row), new(row - 4, 2), new(3, -row)];
            byte[] words = new byte[2];
            Solver.Pack(Bytes(beam, "states"), words);
            Assert.Equal([Labels[row], $"{row}"], beam.GetProperty("labels").Deserialize<Dictionary<string, string>>()!.Values);
            Assert.Equal(Reference.Best(channel, Reference.Uniform(4)), beam.GetProperty("magnitude").GetDouble(), 1e-11);
            Assert.Equal(beam.GetProperty("magnitude").GetDouble(), Reference.Reached(channel, Reference.Uniform(4), Bytes(beam, "states")), 1e-11);
            Assert.Equal(words, Bytes(beam, "packed"));
        });
    }

    [Fact]
    public void Json_has_null_for_the_gain_of_no_beam() => Assert.Equal(
        JsonValueKind.Null,
        JsonDocument.Parse(Run.Tool("solve --bits 1 --format json", Save("h.csv", "re0,im0\n0,0")).Output).RootElement.GetProperty("beams")[0].GetProperty("gain_db").ValueKind);

    [Theory]
    [InlineData("--packed", "0x1B")]
    [InlineData("--code-bits 4", "0x0123")]
    public void Csv_shows_the_words_when_asked(string option, string words) => Assert.Equal(
        [words],
        Run.Tool($"solve --bits 2 {option}", Save("h.csv", "direct,h0,h1,h2,h3\n9,1,-1j,-1,1j")).Column("packed"));

    [SkippableTheory]
    [InlineData("beams")]
    [InlineData("sin")]
    public async Task A_C_header_passes_strict_warnings_alone_and_holds_the_words(string name)
    {
        string cc = Prerequisite.NeedCCompiler();
        string[] strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"];
        Run.Tool($"solve {Wire} --name {name} --output", Path.Combine(Folder, "b.h"), Channels).Succeeded();
        Save("main.c", $$"""
            #include "b.h"
            #include "b.h"
            #include <stdio.h>
            int main(void) {
                for (int b = 0; b < {{name.ToUpperInvariant()}}_COUNT; b++) for (unsigned i = 0; i < sizeof {{name}}[0]; i++) printf("%02X", {{name}}[b][i]);
                return 0;
            }
            """);

        (await Command.RunAsync(Folder, cc, [.. strict, "-x", "c", "-c", "b.h", "-o", "b.o"])).Succeeded();
        (await Command.RunAsync(Folder, cc, [.. strict, "main.c", "-o", "main"])).Succeeded();
        Assert.Contains($"uint8_t {name}[{Labels.Length}][2] =", File.ReadAllText(Path.Combine(Folder, "b.h")), StringComparison.Ordinal);
        Assert.Equal(Convert.ToHexString(AllWords()), (await Command.RunAsync(Folder, Path.Combine(Folder, "main"))).Output);
    }

    [Theory]
    [InlineData("Beams")]
    [InlineData("beams")]
    [InlineData("class")]
    public async Task A_CSharp_class_compiles_without_a_warning_and_holds_the_words(string name)
    {
        var project = new Project(
            Run.Tool($"solve {Wire} --format csharp --name {name}", Channels).Succeeded().Output,
            $"public static class User {{ public static byte[] Words() => [.. @{name}.Words[..^@{name}.PackedBytes], .. @{name}.Packed(@{name}.Count - 1)]; }}");
        Assert.Empty(await project.DiagnoseAsync());
        Assert.Equal(AllWords(), Assembly.Load(project.Emit()).GetType("User")!.GetMethod("Words")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("c", "a[1]; int b")]
    [InlineData("c", "2fast")]
    [InlineData("c", "static")]
    [InlineData("c", "uint8_t")]
    [InlineData("c", "beams\n")]
    [InlineData("csharp", "A{} class B")]
    [InlineData("csharp", "Count")]
    public void A_name_that_would_not_compile_is_refused(string format, string name) => Run.Tool($"solve --bits 1 --format {format} --name", name, Channels).WasRefused("--name");

    [Fact]
    public void Labels_stay_text_in_SVG()
    {
        string plot = Path.Combine(Folder, "p.svg");
        Run.Tool("solve --bits 2 --plot", plot, Channels).Succeeded();
        var svg = XDocument.Load(plot);
        string[] texts = [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value.Replace("\u200B", ""))];

        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.Superset(new HashSet<string> { "</text><script>&", "x^{2}_{i}", "北 😀", "*/ name", $"Gain for the channels of {Path.GetFileName(Channels)}" }, texts.ToHashSet());
    }

    [Fact]
    public void A_pattern_peaks_where_its_beam_points()
    {
        string plot = Path.Combine(Folder, "p.png");
        Run.Tool("codebook --columns 16 --spacing 0.5 --bits 4 --azimuth 45 --plot", plot).Succeeded();
        Png png = Png.Open(plot);
        int[] frame = [.. Enumerable.Range(0, png.Width).Where(x => Enumerable.Range(300, 200).All(y => png.GetPixel(x, y).B < 100))];
        (int X, int Y) top = Enumerable.Range(0, png.Height).SelectMany(y => Enumerable.Range(frame[0], frame[^1] - frame[0]).Select(x => (x, y)))
            .First(at => png.GetPixel(at.x, at.y) is var pixel && pixel.B > pixel.R + 100);

        Assert.Equal(45, -90 + (180.0 * (top.X - frame[0]) / (frame[^1] - frame[0])), 1.5);
        Assert.Contains(Enumerable.Range(0, png.Width), x => png.GetPixel(x, 25).R < 100);
    }

    private static byte[] Bytes(JsonElement beam, string name) => [.. beam.GetProperty(name).EnumerateArray().Select(item => item.GetByte())];

    private JsonElement Json() => JsonDocument.Parse(Run.Tool($"solve {Wire} --format json", Channels).Succeeded().Output).RootElement;

    private byte[] AllWords() => [.. Json().GetProperty("beams").EnumerateArray().SelectMany(beam => Bytes(beam, "packed"))];
}

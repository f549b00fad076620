using System.Text;
using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class RobustnessTests : ScratchFolder
{
    private const string Table = "element,state,Phase (°),Gain [dB],note\n0,0,-12.5,-20.0,a\n1,1,170.25,0,b\n0,1,95.5,0,c\n1,0,0.125,-40,d\n";
    private const string Sweep = "Frequency (GHz),off (°),on (°)\n5.5,-10.5,170\n5.75,-30.5,-150\n";
    private const string Run = "#Parameters = {C=1}\n#\"Frequency / GHz\"\t\"S1,1 ";
    private const string Touchstone = "! note\n# GHz S DB R 50\n5.5 -9 1 -3 170 -3 170 -9 2\n5.75 -9 1 -2 -170 -2 -170 -9 2\n5.5 1 0.5 45 0.2\n";

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void A_resaved_table_reads_the_same(string edit) => Assert.All(Resavings.Of(Table, edit), bytes =>
    {
        Alphabet[] elements = Alphabet.PerElementFromFile(Save("table.csv", bytes), 2);
        Weights(elements[0], Polar(0.1, -12.5), Polar(1, 95.5));
        Weights(elements[1], Polar(0.01, 0.125), Polar(1, 170.25));
    });

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void A_resaved_sweep_reads_the_same(string edit) => Assert.All(
        Resavings.Of(Sweep, edit), bytes => Weights(Alphabet.FromFile(Save("sweep.csv", bytes), 5.625e9), Polar(1, -20.5), Polar(1, -170)));

    [Theory]
    [InlineData(437)]
    [InlineData(932)]
    [InlineData(936)]
    [InlineData(1251)]
    [InlineData(10000)]
    public void A_degree_sign_survives_any_code_page_however_it_is_decoded(int codePage)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes("Phase (°)\n90°\n");

        // The last two are the texts that a compiler may make of these bytes.
        Weights(Alphabet.FromFile(Save("a.csv", bytes)), Complex.ImaginaryOne);
        Weights(Alphabet.FromFile(Save("b.csv", Encoding.Latin1.GetString(bytes))), Complex.ImaginaryOne);
        Weights(Alphabet.FromFile(Save("c.csv", Encoding.UTF8.GetString(bytes))), Complex.ImaginaryOne);
    }

    [Theory]
    [InlineData("table.csv", Table, null)]
    [InlineData("codes.csv", "state;re;im;code\n0;\"0,5\";1;0x1\n1;1;-1;0b10\n", null)]
    [InlineData("sweep.txt", Sweep, 5.6e9)]
    [InlineData("state.s2p", Touchstone, 5.6e9)]
    [InlineData("state.ts", "[Version] 2.0\n# GHz S RI\n[Number of Ports] 2\n[Reference] 50\n75\n[Matrix Format] Lower\n[Network Data]\n5 0 0 1 0 0 0\n6 0 0 0 1 0 0\n[End]\n", 5.6e9)]
    [InlineData("runs.txt", Run + "[Magnitude]\"\n#---\n5\t-1\n6\t-2\n" + Run + "[Phase]\"\n#---\n5\t10\n6\t20\n", 5.6e9)]
    [InlineData("long.csv", "channel,C [pF],Freq [GHz],ang_deg(S(1,1)) [deg]\n0,1,5,0\n0,1,6,9\n0,2,5,90\n0,2,6,99\n1,1,5,0\n1,1,6,9\n", 5.6e9)]
    public void A_mutated_file_gives_finite_weights_or_an_error_inside_it(string name, string text, double? hertz)
    {
        var random = new Random(text.Length);
        (int read, int refused) = (0, 0);
        for (int trial = 0; trial < 1500; trial++)
        {
            byte[] bytes = Resavings.Mutate(text, random);
            try
            {
                Assert.All(Alphabet.PerElementFromFile(Save(name, bytes), 2, hertz), alphabet => Assert.All(alphabet.Weights.ToArray(), weight => Assert.True(Complex.IsFinite(weight))));
                read++;
            }
            catch (CalibrationFileException error)
            {
                string[] lines = Encoding.Latin1.GetString(bytes).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
                Assert.InRange(error.Line, 1, lines.Length);
                Assert.InRange(error.Column, 1, lines[error.Line - 1].Length + 1);
                refused++;
            }
        }

        Assert.True(read > 25 && refused > 25, $"The mutations should reach both outcomes, but {read} were read and {refused} refused.");
    }
}

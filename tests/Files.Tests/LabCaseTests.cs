using System.Reflection;
using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

/// <summary>Each file of tests/Cases, as this project's own build compiled it in and as the runtime reads it with the same settings.</summary>
public sealed partial class LabCaseTests
{
    private const string Folder = "../Cases/alphabets/";

    public static TheoryData<Type, string> Alphabets => new()
    {
        { typeof(HfssDb20), "0.5@30" },
        { typeof(HfssRiFloquet), "0.5@30" },
        { typeof(ZAndS), "0.5@30" },
        { typeof(CstRiRefimp), "0.5@30" },
        { typeof(AnritsuLogphase), "0.5@30" },
        { typeof(RsDb), "0.5@30" },
        { typeof(SkrfSpreadsheet), "0.5@30" },
        { typeof(V2), "0.5@30" },
        { typeof(REmpty), "0.5@30" },
        { typeof(RComplex), "0.5@30" },
        { typeof(CellS1p), "0.5@30" },
        { typeof(BareHash), "0.5@30" },
        { typeof(HfssNamedPorts), "0.5@30" },
        { typeof(CstBlocksTwoParameters), "0.5@30" },
        { typeof(ReflectionCoefficient), "0.5@30 0.794328@-150" },
        { typeof(HfssLutPhaseRenamed), "0.5@30 0.794328@-150" },
        { typeof(HfssLongFloquet), "30 -150" },
        { typeof(HfssScanAngle), "30 -150" },
        { typeof(SweepDifference), "30 -150" },
        { typeof(HfssLutFloquet), "150 30 -120" },
        { typeof(HfssSweptVariable), "0.9@150 0.6@20 0.85@-120" },
        { typeof(CstStackedRuns), "150 20 -120" },
        { typeof(CstBlocksOtherGrids), "0 90" },
        { typeof(NoHeader), "150 20 -120" },
        { typeof(FromOne), "5 170 | -8 160 | 12 185" },
        { typeof(ColumnPerState), "5 170 | -8 160 | 12 185" },
        { typeof(ChannelSetting), "0.891251@5 0.794328@170 | 0.891251@-8 0.794328@160 | 0.891251@12 0.794328@185" },
        { typeof(RowColumn), "5 170 | -8 160 | 12 185 | 2 176" },
        { typeof(Radians), "0.02 1.55 3.11 -1.6" },
        { typeof(WithReference), "0.8@0 0.8@-30 0.8@-60 0.8@-90 0.8@-120 0.8@-150 0.8@-180 0.8@-210 0.8@-240 0.8@-270 0.8@-300 0.8@-330" },
    };

    [Theory]
    [MemberData(nameof(Alphabets))]
    public void A_case_gives_its_weights_at_compile_time_and_at_run_time(Type type, string weights)
    {
        BeamformerSpecAttribute spec = type.GetCustomAttribute<BeamformerSpecAttribute>()!;
        var solver = (IBeamformer)type.GetMethod("AsBeamformer")!.Invoke(null, null)!;
        var file = new CalibrationFile(LabCases.PathOf("alphabets/" + spec.AlphabetFile![Folder.Length..]))
        {
            FrequencyHz = spec.FrequencyHz == 0 ? null : spec.FrequencyHz,
            Parameter = spec.Parameter,
            Columns = spec.Columns,
        };

        Written.AreEqual(weights, file.ReadPerElement(spec.N).Select(alphabet => alphabet.Weights.ToArray()));
        Written.AreEqual(weights, Enumerable.Range(0, spec.N).Select(n => Enumerable.Range(0, solver.StateCount(n) - (spec.AllowOff ? 1 : 0)).Select(state => solver.Weight(n, state)).ToArray()));
    }

    [Theory]
    [InlineData("cell.cti", 5.8e9, 1, 1, "CITIfile")]
    [InlineData("hfss-named-ports.csv", 5.8e9, 1, 1, "both S(Port1,Port1) and S(Port2,Port1). Name the S-parameter that is the weight, as in Parameter = \"S(Port2,Port1)\"")]
    [InlineData("cst-blocks-two-parameters.txt", 5.8e9, 2, 2, "both S11 and S21")]
    [InlineData("no-header.csv", null, 1, 1, "Columns = \"-,phase_deg\"")]
    [InlineData("289-states.csv", null, 258, 1, "HullOnly = true")]
    [InlineData("with-reference/*.s1p", 3.5e9, 1, 1, "write {n}")]
    public void A_case_without_its_setting_is_refused(string name, double? hertz, int line, int column, string words) =>
        Error(() => Alphabet.FromFile(LabCases.PathOf("alphabets/" + name), hertz), line, column, words);

    [Fact]
    public void A_state_names_its_run_or_its_column()
    {
        Assert.Equal(Folder + "cst-stacked-runs.txt:8: cv=0.4; pitch=9", CstStackedRuns.StateSource(0, 1));
        Assert.Equal(Folder + "column-per-state.csv:4: state 1 (deg)", ColumnPerState.StateSource(2, 1));
        Assert.EndsWith(":14: cv=0.8; pitch=9", Alphabet.FromFile(LabCases.PathOf("alphabets/cst-stacked-runs.txt"), 12e9).StateSource(2), StringComparison.Ordinal);
    }

    [Fact]
    public void The_corners_of_a_grid_pack_as_their_positions_in_the_file()
    {
        Alphabet corners = new CalibrationFile(LabCases.PathOf("alphabets/289-states.csv")) { HullOnly = true }.ReadAlphabet();

        Weights(corners, new(-1, -1), new(-1, 1), new(1, -1), new(1, 1));
        Assert.All([Grid.AsBeamformer(), new Beamformer(4, corners)], solver =>
        {
            byte[] packed = new byte[solver.PackedBytes];
            solver.Pack([0, 1, 2, 3], packed);
            Assert.Equal([0, 16, 272, 288], string.Concat(packed.Select(bits => $"{bits:B8}")).Chunk(9).Take(4).Select(code => Convert.ToInt32(new string(code), 2)));
        });
    }

    [Fact]
    public void Gains_from_a_table_and_from_a_pattern_give_the_known_optimum()
    {
        Beamformer Fed(string name, double? hertz) => new Beamformer(4, Alphabet.Uniform(4)).WithGains(new CalibrationFile(LabCases.PathOf(name)) { FrequencyHz = hertz }.ReadGains(4));

        Assert.All([GainsTable.AsBeamformer(), GainsPattern.AsBeamformer(), Fed("gains/gains.csv", null), Fed("gains/feed*.s2p", 3.5e9)], solver =>
        {
            Written.AreEqual("0.5@90 0.5@100 0.5@110 0.5@120", [[.. Enumerable.Range(0, 4).Select(element => solver.Weight(element, 1))]]);
            Assert.Equal(1.9621205244, solver.Solve([Complex.One, Complex.ImaginaryOne, -1, -Complex.ImaginaryOne], new byte[4]).Magnitude, 1e-7);
        });
    }

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-db20.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class HfssDb20;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-ri-floquet.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class HfssRiFloquet;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "z-and-s.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class ZAndS;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "cst-ri-refimp.txt", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class CstRiRefimp;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "anritsu-logphase.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class AnritsuLogphase;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "rs-db.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class RsDb;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "skrf-spreadsheet.csv", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class SkrfSpreadsheet;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "v2.s2p", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class V2;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "r-empty.s1p", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class REmpty;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "r-complex.s1p", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class RComplex;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "cell.s1p.txt", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class CellS1p;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "bare-hash.s1p", FrequencyHz = 5.8e9, AllowOff = true)]
    private sealed partial class BareHash;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-named-ports.csv", FrequencyHz = 5.8e9, Parameter = "S(Port2,Port1)", AllowOff = true)]
    private sealed partial class HfssNamedPorts;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "cst-blocks-two-parameters.txt", FrequencyHz = 5.8e9, Parameter = "S21", AllowOff = true)]
    private sealed partial class CstBlocksTwoParameters;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "reflection-coefficient.csv")]
    private sealed partial class ReflectionCoefficient;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-lut-phase-renamed.csv")]
    private sealed partial class HfssLutPhaseRenamed;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-long-floquet.csv", FrequencyHz = 5.8e9)]
    private sealed partial class HfssLongFloquet;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-scan-angle.csv", FrequencyHz = 5.8e9)]
    private sealed partial class HfssScanAngle;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "sweep-difference.csv", FrequencyHz = 5.8e9)]
    private sealed partial class SweepDifference;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-lut-floquet.csv")]
    private sealed partial class HfssLutFloquet;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "hfss-swept-variable.csv", FrequencyHz = 12e9)]
    private sealed partial class HfssSweptVariable;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "cst-stacked-runs.txt", FrequencyHz = 12e9)]
    private sealed partial class CstStackedRuns;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "cst-blocks-other-grids.txt", FrequencyHz = 5.8e9)]
    private sealed partial class CstBlocksOtherGrids;

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "no-header.csv", Columns = "-,phase_deg")]
    private sealed partial class NoHeader;

    [BeamformerSpec(N = 3, AlphabetFile = Folder + "from-one.csv")]
    private sealed partial class FromOne;

    [BeamformerSpec(N = 3, AlphabetFile = Folder + "column-per-state.csv")]
    private sealed partial class ColumnPerState;

    [BeamformerSpec(N = 3, AlphabetFile = Folder + "channel-setting.csv")]
    private sealed partial class ChannelSetting;

    [BeamformerSpec(N = 4, AlphabetFile = Folder + "row-column.csv")]
    private sealed partial class RowColumn;

#pragma warning disable BEAM102
    [BeamformerSpec(N = 1, AlphabetFile = Folder + "radians.csv")]
    private sealed partial class Radians;
#pragma warning restore BEAM102

    [BeamformerSpec(N = 1, AlphabetFile = Folder + "with-reference/{n}.s1p", FrequencyHz = 3.5e9)]
    private sealed partial class WithReference;

    [BeamformerSpec(N = 4, AlphabetFile = Folder + "289-states.csv", HullOnly = true)]
    private sealed partial class Grid;

    [BeamformerSpec(N = 4, Bits = 2, GainsFile = "../Cases/gains/gains.csv")]
    private sealed partial class GainsTable;

    [BeamformerSpec(N = 4, Bits = 2, GainsFile = "../Cases/gains/feed*.s2p", FrequencyHz = 3.5e9)]
    private sealed partial class GainsPattern;
}

using static DiscreteBeamforming.Checks.Shapes;

namespace DiscreteBeamforming.Checks;

/// <summary>Generated solvers for every walk, method and reduction, each beside its alphabets written a second time.</summary>
internal static class GeneratedSolvers
{
    public static Subject[] All { get; } =
    [
        Subject.Generated<Bits2N1>(Bits2N1.StackBytes, Bits2N1.WorkspaceBytes, Repeat(1, Uniform(4))),
        Subject.Generated<Bits2N3>(Bits2N3.StackBytes, Bits2N3.WorkspaceBytes, Repeat(3, Uniform(4))),
        Subject.Generated<Bits2N8>(Bits2N8.StackBytes, Bits2N8.WorkspaceBytes, Repeat(8, Uniform(4))),
        Subject.Generated<Bits2N16>(Bits2N16.StackBytes, Bits2N16.WorkspaceBytes, Repeat(16, Uniform(4))),
        Subject.Generated<Bits2N32>(Bits2N32.StackBytes, Bits2N32.WorkspaceBytes, Repeat(32, Uniform(4))),
        Subject.Generated<Bits2N63>(Bits2N63.StackBytes, Bits2N63.WorkspaceBytes, Repeat(63, Uniform(4))),
        Subject.Generated<Bits2N64>(Bits2N64.StackBytes, Bits2N64.WorkspaceBytes, Repeat(64, Uniform(4))),
        Subject.Generated<Bits2N65>(Bits2N65.StackBytes, Bits2N65.WorkspaceBytes, Repeat(65, Uniform(4))),
        Subject.Generated<Bits2N100>(Bits2N100.StackBytes, Bits2N100.WorkspaceBytes, Repeat(100, Uniform(4))),
        Subject.Generated<Bits2N256>(Bits2N256.StackBytes, Bits2N256.WorkspaceBytes, Repeat(256, Uniform(4))),
        Subject.Generated<Bits2N1024>(Bits2N1024.StackBytes, Bits2N1024.WorkspaceBytes, Repeat(1024, Uniform(4))),
        Subject.Generated<Bits2N4096>(Bits2N4096.StackBytes, Bits2N4096.WorkspaceBytes, Repeat(4096, Uniform(4))),
        Subject.Generated<Bits2N65536>(Bits2N65536.StackBytes, Bits2N65536.WorkspaceBytes, Repeat(65536, Uniform(4))),
        Subject.Generated<Bits1N8>(Bits1N8.StackBytes, Bits1N8.WorkspaceBytes, Repeat(8, Uniform(2))),
        Subject.Generated<Bits1N32>(Bits1N32.StackBytes, Bits1N32.WorkspaceBytes, Repeat(32, Uniform(2))),
        Subject.Generated<Bits1N300>(Bits1N300.StackBytes, Bits1N300.WorkspaceBytes, Repeat(300, Uniform(2))),
        Subject.Generated<Bits3N32>(Bits3N32.StackBytes, Bits3N32.WorkspaceBytes, Repeat(32, Uniform(8))),
        Subject.Generated<Bits4N100>(Bits4N100.StackBytes, Bits4N100.WorkspaceBytes, Repeat(100, Uniform(16))),
        Subject.Generated<Bits6N300>(Bits6N300.StackBytes, Bits6N300.WorkspaceBytes, Repeat(300, Uniform(64))),
        Subject.Generated<Bits8N17>(Bits8N17.StackBytes, Bits8N17.WorkspaceBytes, Repeat(17, Uniform(256))),
        Subject.Generated<Levels3N5>(Levels3N5.StackBytes, Levels3N5.WorkspaceBytes, Repeat(5, Uniform(3))),
        Subject.Generated<Levels3N200>(Levels3N200.StackBytes, Levels3N200.WorkspaceBytes, Repeat(200, Uniform(3))),
        Subject.Generated<Levels7N64>(Levels7N64.StackBytes, Levels7N64.WorkspaceBytes, Repeat(64, Uniform(7))),
        Subject.Generated<Clockwise>(Clockwise.StackBytes, Clockwise.WorkspaceBytes, Repeat(20, Polar([0, -90, -180, -270]))),
        Subject.Generated<Diagonal>(Diagonal.StackBytes, Diagonal.WorkspaceBytes, Repeat(16, Polar([45, 135, 225, 315]))),
        Subject.Generated<Surface>(Surface.StackBytes, Surface.WorkspaceBytes, Repeat(256, Decibels([0, 92], [-5.2, -4.8]))),
        Subject.Generated<OnOff>(OnOff.StackBytes, OnOff.WorkspaceBytes, Repeat(10, [1, 0])),
        Subject.Generated<LimitedRange>(LimitedRange.StackBytes, LimitedRange.WorkspaceBytes, Repeat(64, [.. Polar([0, 40, 80]), 0])),
        Subject.Generated<UnevenN4>(UnevenN4.StackBytes, UnevenN4.WorkspaceBytes, Repeat(4, Polar([0, 75, 190, 260], [1, 0.8, 0.6, 0.9]))),
        Subject.Generated<UnevenN16>(UnevenN16.StackBytes, UnevenN16.WorkspaceBytes, Repeat(16, Polar([0, 75, 190, 260], [1, 0.8, 0.6, 0.9]))),
        Subject.Generated<UnevenN1024>(UnevenN1024.StackBytes, UnevenN1024.WorkspaceBytes, Repeat(1024, Polar([0, 75, 190, 260], [1, 0.8, 0.6, 0.9]))),
        Subject.Generated<Stuck>(Stuck.StackBytes, Stuck.WorkspaceBytes, [.. Repeat(7, Uniform(4)), Polar([90]), .. Repeat(56, Uniform(4))]),
        Subject.Generated<MixedBits>(MixedBits.StackBytes, MixedBits.WorkspaceBytes, [.. Repeat(7, Uniform(4)), Polar([90]), .. Repeat(52, Uniform(4)), .. Repeat(3, Uniform(2)), Uniform(4)]),
        Subject.Generated<CalibratedBits>(CalibratedBits.StackBytes, CalibratedBits.WorkspaceBytes, [Polar([0, 170]), Polar([10, 120], [0.5, 1]), Polar([0, 170]), Polar([200, 30])]),
        Subject.Generated<NoStack>(NoStack.StackBytes, NoStack.WorkspaceBytes, Repeat(64, Uniform(4))),
        Subject.Generated<LargeStack>(LargeStack.StackBytes, LargeStack.WorkspaceBytes, Repeat(4096, Uniform(4))),
        Subject.Generated<Attenuator>(Attenuator.StackBytes, Attenuator.WorkspaceBytes, Repeat(32, Tables.Weights("attenuator.csv"))),
        Subject.Generated<RoundedGrid>(RoundedGrid.StackBytes, RoundedGrid.WorkspaceBytes, Repeat(24, Tables.Weights("grid.csv"))),
        Subject.Generated<RoundedSides>(RoundedSides.StackBytes, RoundedSides.WorkspaceBytes, Repeat(300, Tables.Weights("sides.csv"))),
        Subject.Generated<Varactor>(Varactor.StackBytes, Varactor.WorkspaceBytes, Repeat(1100, Tables.Weights("varactor.csv"))),
        Subject.Generated<OwnAttenuators>(OwnAttenuators.StackBytes, OwnAttenuators.WorkspaceBytes, Tables.PerElement("attenuators.csv")),
        Subject.Generated<OwnTwoBits>(OwnTwoBits.StackBytes, OwnTwoBits.WorkspaceBytes, Tables.PerElement("measured.csv")),
        Subject.Generated<FedTwoBits>(FedTwoBits.StackBytes, FedTwoBits.WorkspaceBytes, Repeat(70, Uniform(4))) with { Gains = Tables.Weights("feed.csv") },
        Subject.Generated<FedUneven>(FedUneven.StackBytes, FedUneven.WorkspaceBytes, Repeat(70, Polar([0, 75, 190, 260], [1, 0.8, 0.6, 0.9]))) with { Gains = Tables.Weights("feed.csv") },
    ];

    public static Subject Named(string name) => All.Single(subject => subject.Name == name);
}

[BeamformerSpec(N = 1, Bits = 2)]
internal sealed partial class Bits2N1 : IGenerated;

[BeamformerSpec(N = 3, Bits = 2)]
internal sealed partial class Bits2N3 : IGenerated;

[BeamformerSpec(N = 8, Bits = 2)]
internal sealed partial class Bits2N8 : IGenerated;

[BeamformerSpec(N = 16, Bits = 2)]
internal sealed partial class Bits2N16 : IGenerated;

[BeamformerSpec(N = 32, Bits = 2)]
internal sealed partial class Bits2N32 : IGenerated;

[BeamformerSpec(N = 63, Bits = 2)]
internal sealed partial class Bits2N63 : IGenerated;

[BeamformerSpec(N = 64, Bits = 2)]
internal sealed partial class Bits2N64 : IGenerated;

[BeamformerSpec(N = 65, Bits = 2)]
internal sealed partial class Bits2N65 : IGenerated;

[BeamformerSpec(N = 100, Bits = 2)]
internal sealed partial class Bits2N100 : IGenerated;

[BeamformerSpec(N = 256, Bits = 2)]
internal sealed partial class Bits2N256 : IGenerated;

[BeamformerSpec(N = 1024, Bits = 2)]
internal sealed partial class Bits2N1024 : IGenerated;

[BeamformerSpec(N = 4096, Bits = 2)]
internal sealed partial class Bits2N4096 : IGenerated;

[BeamformerSpec(N = 65536, Bits = 2)]
internal sealed partial class Bits2N65536 : IGenerated;

[BeamformerSpec(N = 8, Bits = 1)]
internal sealed partial class Bits1N8 : IGenerated;

[BeamformerSpec(N = 32, Bits = 1)]
internal sealed partial class Bits1N32 : IGenerated;

[BeamformerSpec(N = 300, Bits = 1)]
internal sealed partial class Bits1N300 : IGenerated;

[BeamformerSpec(N = 32, Bits = 3)]
internal sealed partial class Bits3N32 : IGenerated;

[BeamformerSpec(N = 100, Bits = 4)]
internal sealed partial class Bits4N100 : IGenerated;

[BeamformerSpec(N = 300, Bits = 6)]
internal sealed partial class Bits6N300 : IGenerated;

[BeamformerSpec(N = 17, Bits = 8)]
internal sealed partial class Bits8N17 : IGenerated;

[BeamformerSpec(N = 5, Levels = 3)]
internal sealed partial class Levels3N5 : IGenerated;

[BeamformerSpec(N = 200, Levels = 3)]
internal sealed partial class Levels3N200 : IGenerated;

[BeamformerSpec(N = 64, Levels = 7)]
internal sealed partial class Levels7N64 : IGenerated;

[BeamformerSpec(N = 20, PhasesDegrees = [0, -90, -180, -270])]
internal sealed partial class Clockwise : IGenerated;

[BeamformerSpec(N = 16, PhasesDegrees = [45, 135, 225, 315])]
internal sealed partial class Diagonal : IGenerated;

[BeamformerSpec(N = 256, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal sealed partial class Surface : IGenerated;

[BeamformerSpec(N = 10, PhasesDegrees = [0], AllowOff = true)]
internal sealed partial class OnOff : IGenerated;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 40, 80], AllowOff = true)]
internal sealed partial class LimitedRange : IGenerated;

[BeamformerSpec(N = 4, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal sealed partial class UnevenN4 : IGenerated;

[BeamformerSpec(N = 16, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal sealed partial class UnevenN16 : IGenerated;

[BeamformerSpec(N = 1024, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal sealed partial class UnevenN1024 : IGenerated;

[BeamformerSpec(N = 64, Bits = 2)]
[ElementAlphabet(First = 7, PhasesDegrees = [90])]
internal sealed partial class Stuck : IGenerated;

[BeamformerSpec(N = 64, Bits = 2)]
[ElementAlphabet(First = 60, Count = 3, Bits = 1)]
[ElementAlphabet(First = 7, PhasesDegrees = [90])]
internal sealed partial class MixedBits : IGenerated;

[BeamformerSpec(N = 4, PhasesDegrees = [0, 170])]
[ElementAlphabet(First = 1, PhasesDegrees = [10, 120], Magnitudes = [0.5, 1])]
[ElementAlphabet(First = 3, PhasesDegrees = [200, 30])]
internal sealed partial class CalibratedBits : IGenerated;

[BeamformerSpec(N = 64, Bits = 2, MaxStackBytes = 0)]
internal sealed partial class NoStack : IGenerated;

[BeamformerSpec(N = 4096, Bits = 2, MaxStackBytes = 200_000)]
internal sealed partial class LargeStack : IGenerated;

[BeamformerSpec(N = 32, AlphabetFile = "../Cases/hulls/attenuator.csv")]
internal sealed partial class Attenuator : IGenerated;

[BeamformerSpec(N = 24, AlphabetFile = "Tables/grid.csv")]
internal sealed partial class RoundedGrid : IGenerated;

[BeamformerSpec(N = 300, AlphabetFile = "Tables/sides.csv")]
internal sealed partial class RoundedSides : IGenerated;

[BeamformerSpec(N = 1100, AlphabetFile = "Tables/varactor.csv")]
internal sealed partial class Varactor : IGenerated;

[BeamformerSpec(N = 19, AlphabetFile = "Tables/attenuators.csv")]
internal sealed partial class OwnAttenuators : IGenerated;

[BeamformerSpec(N = 70, AlphabetFile = "Tables/measured.csv")]
internal sealed partial class OwnTwoBits : IGenerated;

[BeamformerSpec(N = 70, Bits = 2, GainsFile = "Tables/feed.csv")]
internal sealed partial class FedTwoBits : IGenerated;

[BeamformerSpec(N = 70, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9], GainsFile = "Tables/feed.csv")]
internal sealed partial class FedUneven : IGenerated;

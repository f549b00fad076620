using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The generated members that are timed. Calls through it stay direct, and it fits the release, which has no <c>IBeamformer</c>.</summary>
internal interface IPanel
{
    static abstract Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct);

    static abstract Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct);

    static abstract void Pack(ReadOnlySpan<byte> states, Span<byte> packed);
}

[BeamformerSpec(N = 8, Bits = 2)]
internal partial struct Bits2N8 : IPanel;

[BeamformerSpec(N = 16, Bits = 2)]
internal partial struct Bits2N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 2)]
internal partial struct Bits2N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 2)]
internal partial struct Bits2N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 2)]
internal partial struct Bits2N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 2)]
internal partial struct Bits2N4096 : IPanel;

[BeamformerSpec(N = 63, Bits = 2)]
internal partial struct Bits2N63 : IPanel;

[BeamformerSpec(N = 65, Bits = 2)]
internal partial struct Bits2N65 : IPanel;

[BeamformerSpec(N = 100, Bits = 2)]
internal partial struct Bits2N100 : IPanel;

[BeamformerSpec(N = 65536, Bits = 2)]
internal partial struct Bits2N65536 : IPanel;

[BeamformerSpec(N = 1048576, Bits = 2)]
internal partial struct Bits2N1048576 : IPanel;

[BeamformerSpec(N = 16, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN16 : IPanel;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN64 : IPanel;

[BeamformerSpec(N = 256, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN256 : IPanel;

[BeamformerSpec(N = 1024, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN1024 : IPanel;

[BeamformerSpec(N = 4096, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN4096 : IPanel;

[BeamformerSpec(N = 16, Bits = 1)]
internal partial struct Bits1N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 1)]
internal partial struct Bits1N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 1)]
internal partial struct Bits1N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 1)]
internal partial struct Bits1N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 1)]
internal partial struct Bits1N4096 : IPanel;

[BeamformerSpec(N = 16, Bits = 3)]
internal partial struct Bits3N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 3)]
internal partial struct Bits3N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 3)]
internal partial struct Bits3N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 3)]
internal partial struct Bits3N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 3)]
internal partial struct Bits3N4096 : IPanel;

[BeamformerSpec(N = 16, Bits = 6)]
internal partial struct Bits6N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 6)]
internal partial struct Bits6N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 6)]
internal partial struct Bits6N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 6)]
internal partial struct Bits6N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 6)]
internal partial struct Bits6N4096 : IPanel;

[BeamformerSpec(N = 16, Levels = 3)]
internal partial struct Levels3N16 : IPanel;

[BeamformerSpec(N = 64, Levels = 3)]
internal partial struct Levels3N64 : IPanel;

[BeamformerSpec(N = 256, Levels = 3)]
internal partial struct Levels3N256 : IPanel;

[BeamformerSpec(N = 1024, Levels = 3)]
internal partial struct Levels3N1024 : IPanel;

[BeamformerSpec(N = 4096, Levels = 3)]
internal partial struct Levels3N4096 : IPanel;

[BeamformerSpec(N = 16, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal partial struct CellN16 : IPanel;

[BeamformerSpec(N = 64, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal partial struct CellN64 : IPanel;

[BeamformerSpec(N = 256, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal partial struct CellN256 : IPanel;

[BeamformerSpec(N = 1024, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal partial struct CellN1024 : IPanel;

[BeamformerSpec(N = 4096, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal partial struct CellN4096 : IPanel;

[BeamformerSpec(N = 16, PhasesDegrees = [0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], MagnitudesDb = [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])]
internal partial struct LossyN16 : IPanel;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], MagnitudesDb = [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])]
internal partial struct LossyN64 : IPanel;

[BeamformerSpec(N = 256, PhasesDegrees = [0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], MagnitudesDb = [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])]
internal partial struct LossyN256 : IPanel;

[BeamformerSpec(N = 1024, PhasesDegrees = [0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], MagnitudesDb = [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])]
internal partial struct LossyN1024 : IPanel;

[BeamformerSpec(N = 4096, PhasesDegrees = [0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], MagnitudesDb = [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])]
internal partial struct LossyN4096 : IPanel;

[BeamformerSpec(N = 16, AlphabetFile = "obj/tables/2x16.csv")]
internal partial struct OwnTwoN16 : IPanel;

[BeamformerSpec(N = 64, AlphabetFile = "obj/tables/2x64.csv")]
internal partial struct OwnTwoN64 : IPanel;

[BeamformerSpec(N = 256, AlphabetFile = "obj/tables/2x256.csv")]
internal partial struct OwnTwoN256 : IPanel;

[BeamformerSpec(N = 1024, AlphabetFile = "obj/tables/2x1024.csv")]
internal partial struct OwnTwoN1024 : IPanel;

[BeamformerSpec(N = 4096, AlphabetFile = "obj/tables/2x4096.csv")]
internal partial struct OwnTwoN4096 : IPanel;

[BeamformerSpec(N = 16, AlphabetFile = "obj/tables/4x16.csv")]
internal partial struct OwnFourN16 : IPanel;

[BeamformerSpec(N = 64, AlphabetFile = "obj/tables/4x64.csv")]
internal partial struct OwnFourN64 : IPanel;

[BeamformerSpec(N = 256, AlphabetFile = "obj/tables/4x256.csv")]
internal partial struct OwnFourN256 : IPanel;

[BeamformerSpec(N = 1024, AlphabetFile = "obj/tables/4x1024.csv")]
internal partial struct OwnFourN1024 : IPanel;

[BeamformerSpec(N = 4096, AlphabetFile = "obj/tables/4x4096.csv")]
internal partial struct OwnFourN4096 : IPanel;

[BeamformerSpec(N = 16, Bits = 2, Codes = [0, 1, 3, 2])]
internal partial struct GrayN16 : IPanel;

[BeamformerSpec(N = 64, Bits = 2, Codes = [0, 1, 3, 2])]
internal partial struct GrayN64 : IPanel;

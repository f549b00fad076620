using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The generated members that are measured.</summary>
internal interface IPanel
{
    static abstract Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct);

    static abstract Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct);

    static abstract Complex Weight(int element, int state);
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

[BeamformerSpec(N = 16, Bits = 4)]
internal partial struct Bits4N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 4)]
internal partial struct Bits4N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 4)]
internal partial struct Bits4N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 4)]
internal partial struct Bits4N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 4)]
internal partial struct Bits4N4096 : IPanel;

[BeamformerSpec(N = 16, Bits = 5)]
internal partial struct Bits5N16 : IPanel;

[BeamformerSpec(N = 64, Bits = 5)]
internal partial struct Bits5N64 : IPanel;

[BeamformerSpec(N = 256, Bits = 5)]
internal partial struct Bits5N256 : IPanel;

[BeamformerSpec(N = 1024, Bits = 5)]
internal partial struct Bits5N1024 : IPanel;

[BeamformerSpec(N = 4096, Bits = 5)]
internal partial struct Bits5N4096 : IPanel;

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

[BeamformerSpec(N = 16, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal partial struct SurfaceN16 : IPanel;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal partial struct SurfaceN64 : IPanel;

[BeamformerSpec(N = 256, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal partial struct SurfaceN256 : IPanel;

[BeamformerSpec(N = 1024, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal partial struct SurfaceN1024 : IPanel;

[BeamformerSpec(N = 4096, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal partial struct SurfaceN4096 : IPanel;

[BeamformerSpec(N = 16, AlphabetFile = "obj/tables/16.csv")]
internal partial struct CalibratedN16 : IPanel;

[BeamformerSpec(N = 64, AlphabetFile = "obj/tables/64.csv")]
internal partial struct CalibratedN64 : IPanel;

[BeamformerSpec(N = 256, AlphabetFile = "obj/tables/256.csv")]
internal partial struct CalibratedN256 : IPanel;

[BeamformerSpec(N = 1024, AlphabetFile = "obj/tables/1024.csv")]
internal partial struct CalibratedN1024 : IPanel;

[BeamformerSpec(N = 4096, AlphabetFile = "obj/tables/4096.csv")]
internal partial struct CalibratedN4096 : IPanel;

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

[BeamformerSpec(N = 65536, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN65536 : IPanel;

[BeamformerSpec(N = 1048576, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal partial struct UnevenN1048576 : IPanel;

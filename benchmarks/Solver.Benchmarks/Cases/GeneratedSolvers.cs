using System.Diagnostics.CodeAnalysis;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The generated solver of each subject and size.</summary>
internal static class GeneratedSolvers
{
    /// <summary>NativeAOT compiles every kernel anew for each solver, so a quick build leaves most of them out.</summary>
    [FeatureSwitchDefinition("Benchmarks.EverySolver")]
    public static bool EverySolver => !AppContext.TryGetSwitch("Benchmarks.EverySolver", out bool every) || every;

    public static SolverCalls? Find(Subject subject, int n) => subject switch
    {
        Subject.Bits2 => AtSize<Bits2N16, Bits2N64, Bits2N256, Bits2N1024, Bits2N4096>(n),
        Subject.Uneven => AtSize<UnevenN16, UnevenN64, UnevenN256, UnevenN1024, UnevenN4096>(n),
        Subject.Cell => AtSize<CellN16, CellN64, CellN256, CellN1024, CellN4096>(n),
        _ => null,
    } ?? (EverySolver ? FindAmongTheRest(subject, n) : null);

    private static SolverCalls? FindAmongTheRest(Subject subject, int n) => (subject, n) switch
    {
        (Subject.Bits2, 8) => SolverCalls.Of<Bits2N8>(),
        (Subject.Bits2, 63) => SolverCalls.Of<Bits2N63>(),
        (Subject.Bits2, 65) => SolverCalls.Of<Bits2N65>(),
        (Subject.Bits2, 100) => SolverCalls.Of<Bits2N100>(),
        (Subject.Bits2, 65536) => SolverCalls.Of<Bits2N65536>(),
        (Subject.Bits2, 1048576) => SolverCalls.Of<Bits2N1048576>(),
        (Subject.Gray, 16) => SolverCalls.Of<GrayN16>(),
        (Subject.Gray, 64) => SolverCalls.Of<GrayN64>(),
        (Subject.Bits1, _) => AtSize<Bits1N16, Bits1N64, Bits1N256, Bits1N1024, Bits1N4096>(n),
        (Subject.Bits3, _) => AtSize<Bits3N16, Bits3N64, Bits3N256, Bits3N1024, Bits3N4096>(n),
        (Subject.Bits6, _) => AtSize<Bits6N16, Bits6N64, Bits6N256, Bits6N1024, Bits6N4096>(n),
        (Subject.Levels3, _) => AtSize<Levels3N16, Levels3N64, Levels3N256, Levels3N1024, Levels3N4096>(n),
        (Subject.Lossy, _) => AtSize<LossyN16, LossyN64, LossyN256, LossyN1024, LossyN4096>(n),
        (Subject.OwnTwo, _) => AtSize<OwnTwoN16, OwnTwoN64, OwnTwoN256, OwnTwoN1024, OwnTwoN4096>(n),
        (Subject.OwnFour, _) => AtSize<OwnFourN16, OwnFourN64, OwnFourN256, OwnFourN1024, OwnFourN4096>(n),
        _ => null,
    };

    private static SolverCalls? AtSize<T16, T64, T256, T1024, T4096>(int n)
        where T16 : struct, IPanel
        where T64 : struct, IPanel
        where T256 : struct, IPanel
        where T1024 : struct, IPanel
        where T4096 : struct, IPanel => n switch
        {
            16 => SolverCalls.Of<T16>(),
            64 => SolverCalls.Of<T64>(),
            256 => SolverCalls.Of<T256>(),
            1024 => SolverCalls.Of<T1024>(),
            4096 => SolverCalls.Of<T4096>(),
            _ => null,
        };
}

using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The run-time solver of each subject, at any size.</summary>
internal static class RunTimeSolvers
{
    private static readonly Dictionary<(Subject, int), Beamformer?> Made = [];
    private static readonly Lazy<Alphabet> Varactor = new(() => Alphabet.FromFile(Path.Combine(VaractorFolder!, "V*.s2p"), 5_797_950_000, "S21"));

    /// <summary>The varactor's measurements are public data that the repository does not hold.</summary>
    public static string? VaractorFolder =>
        Environment.GetEnvironmentVariable("BEAM_TEST_DATA") is { Length: > 0 } data && Path.Combine(data, "varactor-shifter") is var folder && Directory.Exists(folder) ? folder : null;

    public static Beamformer? Find(Subject subject, int n) => Made.TryGetValue((subject, n), out Beamformer? solver) ? solver : Made[(subject, n)] = Make(subject, n);

    public static Beamformer? Make(Subject subject, int n) => subject switch
    {
        Subject.Bits1 => new(n, Alphabet.Uniform(2)),
        Subject.Bits2 => new(n, Alphabet.Uniform(4)),
        Subject.Bits3 => new(n, Alphabet.Uniform(8)),
        Subject.Bits6 => new(n, Alphabet.Uniform(64)),
        Subject.Levels3 => new(n, Alphabet.Uniform(3)),
        Subject.Gray => new Beamformer(n, Alphabet.Uniform(4)).WithWireFormat(new WireFormat { Codes = [0, 1, 3, 2] }),
        Subject.WithOff => new(n, Alphabet.Uniform(4).WithOff()),
        Subject.OneStuck => new([Alphabet.FromPolar([90]), .. Enumerable.Repeat(Alphabet.Uniform(4), n - 1)]),
        Subject.Cell => new(n, Alphabet.FromPolarDb([0, -92], [-1.9, -3.2])),
        Subject.Uneven => new(n, Alphabet.FromPolar([0, 75, 190, 260], [1, 0.8, 0.6, 0.9])),
        Subject.Lossy => new(n, Alphabet.FromPolarDb([0, 28, 61, 88, 122, 149, 183, 208, 241, 272, 299, 331], [0, -0.1, -0.3, -0.5, -0.8, -1, -1.1, -1, -0.8, -0.5, -0.3, -0.1])),
        Subject.Varactor when VaractorFolder is not null => new(n, Varactor.Value),
        Subject.OwnTwo => Measured(n, 2, 15, 0.2),
        Subject.OwnFour => Measured(n, 4, 15, 0.2),
        Subject.OwnSixteen => Measured(n, 16, 4, 0.05),
        _ => null,
    };

    /// <summary>Each state is up to so many degrees, and so large a share of its magnitude, off its ideal.</summary>
    private static Beamformer Measured(int n, int states, double degrees, double loss)
    {
        var random = new Random(states);
        Complex Weight(int k) => Complex.FromPolarCoordinates(1 - (loss * random.NextDouble()), (Math.Tau * k / states) + (double.DegreesToRadians(2 * degrees) * (random.NextDouble() - 0.5)));
        return new([.. Enumerable.Range(0, n).Select(_ => Alphabet.FromWeights([.. Enumerable.Range(0, states).Select(Weight)]))]);
    }
}

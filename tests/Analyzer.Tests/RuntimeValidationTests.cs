using System.Numerics;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>What is an error at compile time is an <see cref="ArgumentException"/> in the same words at run time.</summary>
public class RuntimeValidationTests
{
    private static readonly double[] Seventeen = [.. Enumerable.Range(0, 17).Select(k => 10.0 * k)];

    private static readonly Dictionary<string, (string? Parameter, Func<object> Create)> Mistakes = new()
    {
        ["N = 0, Bits = 1"] = ("n", () => new Beamformer(0, Alphabet.Uniform(2))),
        ["N = 0, Bits = 2"] = ("perElement", () => new Beamformer([])),
        ["N = 4194305, Bits = 1"] = ("n", () => new Beamformer(4_194_305, Alphabet.Uniform(2))),
        ["N = 4, Levels = 1"] = ("levels", () => Alphabet.Uniform(1)),
        ["N = 4, PhasesDegrees = []"] = ("phasesDegrees", () => Alphabet.FromPolar([])),
        ["N = 4, PhasesDegrees = [0, double.NaN]"] = ("phasesDegrees", () => Alphabet.FromPolar([0, double.NaN])),
        ["N = 4, PhasesDegrees = [0, 9], Magnitudes = [1, -0.5]"] = ("magnitudes", () => Alphabet.FromPolar([0, 9], [1, -0.5])),
        ["N = 4, PhasesDegrees = [0, 9], Magnitudes = [0, 0]"] = ("weights", () => Alphabet.FromWeights([0, 0])),
        ["N = 4, PhasesDegrees = [0, 9], Magnitudes = [1, 1e13]"] = ("weights", () => Alphabet.FromWeights([1, 1e13])),
        ["N = 4, PhasesDegrees = [0, 9], MagnitudesDb = [1]"] = ("magnitudesDb", () => Alphabet.FromPolarDb([0, 9], [1])),
        ["N = 4, PhasesDegrees = [0, 9], MagnitudesDb = []"] = ("magnitudesDb", () => Alphabet.FromPolarDb([0, 9], [])),
        ["N = 4, Levels = 256, AllowOff = true"] = (null, () => Alphabet.Uniform(256).WithOff()),
        ["N = 4, PhasesDegrees = [90]"] = ("alphabet", () => new Beamformer(4, Alphabet.FromPolar([90]))),
        [$"N = 1 << 20, PhasesDegrees = [{string.Join(", ", Seventeen)}]"] = ("alphabet", () => new Beamformer(1 << 20, Alphabet.FromPolar(Seventeen))),
    };

    public static TheoryData<string> Specs => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Specs))]
    public async Task The_exception_has_the_words_of_the_error(string arguments)
    {
        string message = Expect.Message(Assert.Single(await Project.OfSpec(arguments).DiagnoseAsync()));

        Assert.StartsWith(message, Assert.Throws<ArgumentException>(Mistakes[arguments].Parameter, Mistakes[arguments].Create).Message);
    }

    [Fact]
    public void Weights_that_no_attribute_can_spell_are_refused_too()
    {
        Assert.Contains("no weights", Assert.Throws<ArgumentException>("weights", () => Alphabet.FromWeights([])).Message);
        Assert.Contains("state 1", Assert.Throws<ArgumentException>("weights", () => Alphabet.FromWeights([1, new(0, double.NaN)])).Message);
        Assert.Contains("257 states", Assert.Throws<ArgumentException>("weights", () => Alphabet.FromWeights([1, .. new Complex[256]])).Message);
        Assert.Contains("perElement[1]", Assert.Throws<ArgumentException>("perElement", () => new Beamformer([Alphabet.Uniform(2), null!])).Message);
    }

    [Fact]
    public void A_Beamformer_checks_elements_and_states()
    {
        Alphabet two = Alphabet.Uniform(2);
        var solver = new Beamformer([two, two, Alphabet.Uniform(4), Alphabet.FromWeights([0])]);
        var weights = new Complex[4];

        solver.Weights([0, 1, 1, 0], weights);

        Assert.Throws<ArgumentOutOfRangeException>("element", () => new Beamformer(4, two).StateCount(4));
        Assert.Throws<ArgumentOutOfRangeException>("element", () => solver.Weight(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("state", () => solver.StateSource(1, 2));
        Assert.Throws<ArgumentException>("states", () => solver.Weights([1, 0, 0, 1], weights));
        Assert.Equal([1, -1, Complex.ImaginaryOne, 0], weights);
    }
}

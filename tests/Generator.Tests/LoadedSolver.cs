using System.Numerics;
using System.Reflection;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>A generated solver, compiled, loaded and called through its public members.</summary>
internal sealed class LoadedSolver(Type type)
{
    public delegate Beam SolveMethod<T>(ReadOnlySpan<T> channel, Span<byte> states, T direct);

    public delegate void CopyMethod<T>(ReadOnlySpan<byte> from, Span<T> to);

    public delegate MinkowskiSum ReachMethod(ReadOnlySpan<Complex> channel, Complex direct);

    public int N => Constant(nameof(N));

    public IBeamformer AsBeamformer => Method<Func<IBeamformer>>(nameof(AsBeamformer))();

    public Func<int, int> StateCount => AsBeamformer.StateCount;

    public Func<int, int, Complex> Weight => AsBeamformer.Weight;

    public Func<int, int, string?> StateSource => Method<Func<int, int, string?>>(nameof(StateSource));

    /// <summary>Every solver of a project that builds without a warning. Type parameters become <see cref="string"/>.</summary>
    public static async Task<LoadedSolver[]> AllOfAsync(Project project)
    {
        Assert.Empty(await project.DiagnoseAsync());
        return Load(project);
    }

    public static async Task<LoadedSolver> OfAsync(Project project) => Assert.Single(await AllOfAsync(project));

    public static LoadedSolver[] Load(Project project) =>
    [
        .. Assembly.Load(project.Emit()).GetTypes()
            .Where(candidate => candidate.IsDefined(typeof(BeamformerSpecAttribute), inherit: false))
            .Select(found => found.IsGenericTypeDefinition ? found.MakeGenericType([.. found.GetGenericArguments().Select(_ => typeof(string))]) : found)
            .Select(closed => new LoadedSolver(closed)),
    ];

    public static Complex[] Degrees(params double[] phases) => [.. phases.Select(phase => Complex.FromPolarCoordinates(1, double.DegreesToRadians(phase)))];

    public int Constant(string name) => (int)type.GetField(name)!.GetRawConstantValue()!;

    public T Method<T>(string name)
        where T : Delegate =>
        type.GetMethod(name, genericParameterCount: 0, [.. typeof(T).GetMethod("Invoke")!.GetParameters().Select(parameter => parameter.ParameterType)])!.CreateDelegate<T>();

    /// <summary>Asserts that the solver has these weights and, in both precisions, reaches what exhaustive search over them reaches.</summary>
    public void AssertSolves(params Complex[][] alphabets)
    {
        AssertWeights(alphabets);
        var random = new Random(N);
        ComplexF Draw() => new(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f);
        for (int trial = 0; trial < 8; trial++)
        {
            ComplexF[] single = [.. alphabets.Select(_ => Draw())];
            Complex[] channel = [.. single.Select(h => (Complex)h)];
            ComplexF direct = trial % 2 == 0 ? default : Draw();
            double Best(int n, Complex sum) => n == channel.Length ? sum.Magnitude : alphabets[n].Max(weight => Best(n + 1, sum + (weight * channel[n])));
            double Reached(byte[] states) => states.Select((state, n) => alphabets[n][state] * channel[n]).Aggregate((Complex)direct, Complex.Add).Magnitude;
            double scale = ((Complex)direct).Magnitude + channel.Select((h, n) => h.Magnitude * alphabets[n].Max(weight => weight.Magnitude)).Sum();

            byte[] states = new byte[channel.Length];
            AsBeamformer.Solve(channel, states, direct);
            Assert.Equal(Best(0, direct), Reached(states), 1e-12 * scale);
            Method<SolveMethod<ComplexF>>("Solve")(single, states, direct);
            Assert.Equal(Best(0, direct), Reached(states), 2e-6 * scale);
        }
    }

    public void AssertWeights(params Complex[][] alphabets)
    {
        Assert.Equal(alphabets.Select(alphabet => alphabet.Length), Enumerable.Range(0, N).Select(StateCount));
        Func<int, int, Complex> weight = Weight;
        Assert.All(alphabets, (alphabet, n) => Assert.All(alphabet, (expected, state) => Assert.Equal(0, (weight(n, state) - expected).Magnitude, 1e-14)));
    }
}

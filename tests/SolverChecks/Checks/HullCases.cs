using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>Two rounded alphabets on which version 0.1.0 wrote past its scratch. One ended the process, and the other gave a wrong beam.</summary>
internal static class HullCases
{
    public static void TheAttenuatorIsSolvedInEveryDirection()
    {
        for (int degrees = -60; degrees <= 60; degrees += 4)
        {
            Check(nameof(Attenuator), degrees, optimum: null);
        }
    }

    public static void TheRoundedGridReachesItsKnownOptimum() => Check(nameof(RoundedGrid), -12, optimum: 30.6034);

    private static void Check(string name, int degrees, double? optimum)
    {
        Subject generated = GeneratedSolvers.Named(name);
        var channel = new Complex[generated.N];
        ArrayGeometry.Linear(generated.N, spacing: 0.5).FarField(Vector3D.FromAngles(degrees), wavelength: 1, channel);
        foreach (Subject subject in new[] { generated, generated.AtRunTime() })
        {
            Contract.Single.Check(subject, channel, 0, Invariant($"{degrees}°"));
            Contract.Double.Check(subject, channel, 0, Invariant($"{degrees}°"));
            double reached = subject.Solver.Solve(channel, new byte[subject.N]).Magnitude;
            Contract.Require(optimum is null || Math.Abs(reached - optimum.Value) < 5e-5, Invariant($"{subject.Name} reaches {reached}, but the optimum is {optimum}."));
        }
    }
}

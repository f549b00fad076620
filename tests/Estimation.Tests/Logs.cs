namespace DiscreteBeamforming.Tests;

/// <summary>The states of logs that were not recorded for a fit. Each gives an action that turns one reading's states into the next's.</summary>
internal static class Logs
{
    /// <summary>Beams of a half-wavelength grid, in random directions. The phase at its first element has the given rms.</summary>
    public static Action<byte[]> Steered(Link link, int columns, double phaseRadians) => states =>
    {
        (double across, double up, double common) = (link.Normal() * 2, link.Normal() * 2, link.Normal() * phaseRadians);

        // A plane wave has several best beams, and the solver's choice depends on the vector width. A ripple and a faint direct path leave one.
        Complex Path(int n) => Complex.FromPolarCoordinates(1 + (1e-3 * link.Normal()), common + (across * (n % columns)) + (up * (n / columns)) + (1e-3 * link.Normal()));
        link.Solver.Solve([.. Enumerable.Range(0, states.Length).Select(Path)], states, direct: 1e-3);
    };

    /// <summary>Random states, each read several times.</summary>
    public static Action<byte[]> Repeated(Link link, int times)
    {
        int reading = 0;
        return states =>
        {
            if (reading++ % times == 0)
            {
                link.WriteRandom(states);
            }
        };
    }

    /// <summary>Random states, and then a rule for each element.</summary>
    public static Action<byte[]> Constrained(Link link, Func<byte[], int, int> rule) => states =>
    {
        link.WriteRandom(states);
        for (int n = 0; n < states.Length; n++)
        {
            states[n] = (byte)rule(states, n);
        }
    };
}

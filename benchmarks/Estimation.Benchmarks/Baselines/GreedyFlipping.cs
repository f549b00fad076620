namespace DiscreteBeamforming.Benchmarks;

/// <summary>Tries the states of one element after another, round and round until the readings run out, and keeps the best of each.</summary>
internal static class GreedyFlipping
{
    /// <summary>Returns the states that it ends on.</summary>
    /// <param name="link">The meter.</param>
    /// <param name="readings">The readings that it may take.</param>
    /// <param name="rereads">Whether it reads the present state anew for each element. That costs readings, but one lucky reading cannot block every later change.</param>
    /// <param name="repeats">The readings that it averages for each trial of a state.</param>
    public static byte[] Run(Link link, int readings, bool rereads, int repeats = 1)
    {
        double Read(byte[] tried) => Enumerable.Range(0, repeats).Average(_ => link.Read(tried));
        readings /= repeats;
        byte[] states = new byte[link.Solver.N];
        link.WriteRandom(states);
        double best = 0;
        for (int turn = 0; readings > 0; turn++)
        {
            if (rereads || turn == 0)
            {
                best = Read(states);
                readings--;
            }

            int element = turn % states.Length, count = link.Solver.StateCount(element);
            byte start = states[element], kept = start;
            for (int step = 1; step < count && readings > 0; step++, readings--)
            {
                states[element] = (byte)((start + step) % count);
                if (Read(states) is var level && level > best)
                {
                    (best, kept) = (level, states[element]);
                }
            }

            states[element] = kept;
        }

        return states;
    }
}

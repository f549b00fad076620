namespace DiscreteBeamforming.Checks;

internal static class Draws
{
    public static T Pick<T>(this Random random, ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];

    public static T Pick<T>(this Random random)
        where T : struct, Enum => random.Pick<T>(Enum.GetValues<T>());

    /// <summary>Generators with neighbouring seeds start alike, so the two numbers are first mixed by Fibonacci hashing.</summary>
    public static Random Seeded(int seed, long index)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        ulong mixed = (((ulong)seed * Golden) + (ulong)index) * Golden;
        return new Random((int)(((mixed ^ (mixed >> 32)) * Golden) >> 33));
    }
}

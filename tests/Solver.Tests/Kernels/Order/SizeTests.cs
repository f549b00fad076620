namespace DiscreteBeamforming.Tests;

/// <summary>Every N around the vector widths and around each switch of method, and every M.</summary>
public sealed class SizeTests
{
    private static readonly int[] Sizes = [.. Enumerable.Range(1, 134), 255, 256, 257, 271, 272, 273, 511, 513, 529, 899, 900, 901, 2047, 2048, 2049];

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(8)]
    public void Every_size_of_PSK(int levels) => EverySize($"{levels}-PSK", Shapes.Uniform(levels));

    [Fact]
    public void Every_size_of_one_uneven_bit() => EverySize("0° and 92°", Shapes.Decibels([0, 92], [-5.2, -4.8]));

    [Fact]
    public void Every_size_of_three_uneven_states() => EverySize("three states", Shapes.Polar([0, 100, 210], [1, 0.5, 0.8]));

    /// <summary>Hulls are laid out across elements from 32 edges and sorted up to 64, and a convolution skips rows from 9 corners.</summary>
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(31)]
    [InlineData(64)]
    [InlineData(65)]
    public void Hulls_of_many_corners_around_each_switch(int corners)
    {
        Complex[] Arc(int element) => Shapes.Polar([.. Enumerable.Range(0, corners).Select(k => (element % 7) + (290.0 * k / corners))]);
        foreach (int n in ((int[])[31 / corners, (31 / corners) + 1, 64 / corners, (64 / corners) + 1, 256, 257, 899, 900]).Where(n => n > 0).Distinct())
        {
            var random = new Random(n);
            foreach (Complex[][] alphabets in (Complex[][][])[Shapes.Repeat(n, Arc(0)), [.. Enumerable.Range(0, n).Select(Arc)]])
            {
                var subject = Subject.AtRunTime($"arcs of {corners} states", alphabets);
                OptimumChecks.OnInput([subject], Input.Rayleigh, isPlain: true, random, $"seed {n}");
                OptimumChecks.OnInput([subject], random.Pick<Input>(), isPlain: false, random, $"seed {n}");
            }
        }
    }

    [Fact]
    public void Every_number_of_edges()
    {
        // Stuck elements add one edge each to the three of the first.
        foreach (int n in Enumerable.Range(1, 70).Concat([509, 510, 511]))
        {
            OptimumChecks.OnHardInputs([Subject.AtRunTime("one triangle", [Shapes.Polar([0, 100, 210]), .. Shapes.Repeat(n - 1, [1])])], rounds: 1, seed: n);
        }
    }

    [Fact]
    public void Every_number_of_levels()
    {
        var random = new Random(1);
        foreach (int levels in Enumerable.Range(2, 255))
        {
            Complex[] weights = Shapes.Uniform(levels);
            foreach (int n in new[] { random.Next(1, 17), random.Next(17, 129), random.Next(129, 300) })
            {
                OptimumChecks.OnInput([Subject.AtRunTime($"{levels}-PSK", Shapes.Repeat(n, weights))], random.Pick<Input>(), isPlain: n % 2 == 0, random, "seed 1");
            }
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Every_size_of_batch_across_channels(int levels)
    {
        foreach (int n in Enumerable.Range(1, 17))
        {
            OptimumChecks.InBatches([Subject.AtRunTime($"{levels}-PSK", Shapes.Repeat(n, Shapes.Uniform(levels)))], count: 37, seed: n);
            OptimumChecks.InBatches([Subject.AtRunTime($"{levels}-PSK backwards", Shapes.Repeat(n, [.. Shapes.Uniform(levels).Select(w => new Complex(3, 4) / w)]))], count: 17, seed: n);
        }
    }

    [Fact]
    public void A_batch_of_many_shares_is_solved_on_all_cores() => OptimumChecks.InBatches([GeneratedSolvers.Named("Bits2N256")], count: 300, seed: 1);

    private static void EverySize(string name, Complex[] weights)
    {
        foreach (int n in Sizes)
        {
            var subject = Subject.AtRunTime(name, Shapes.Repeat(n, weights));
            OptimumChecks.OnHardInputs([subject], rounds: 2, seed: n);
            InputChecks.WhatIsNotFiniteIsRefused(subject, tries: 10, new Random(n));
            if (GuardedMemory.IsSupported)
            {
                MemoryChecks.NoSpanIsOverrun(subject);
            }
        }
    }
}

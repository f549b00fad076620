using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Tests;

/// <summary>A C host built with -ffast-math calls in with the processor set to treat subnormal numbers as zero.</summary>
public sealed class FlushToZeroTests
{
    private const int Count = 64;

    [SkippableTheory]
    [InlineData(2)]
    [InlineData(4)]
    public void Channels_on_axes_and_diagonals_are_solved_in_a_batch(int levels)
    {
        Skip.IfNot(OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64, "The mode is set through the fenv_t of x64 Linux.");
        var subject = Subject.AtRunTime($"{levels}-PSK", Shapes.Repeat(16, Shapes.Uniform(levels)));
        var random = new Random(levels);
        Complex[] channels = [.. Enumerable.Range(0, 16 * Count).Select(_ => new Complex(random.Next(-2, 3), random.Next(-2, 3)))];
        (byte[] states, Beam[] beams) = (new byte[channels.Length], new Beam[Count]);

        WhileFlushing(() => subject.Single.SolveBatch(Array.ConvertAll(channels, h => (ComplexF)h), states, beams, []));

        for (int c = 0; c < Count; c++)
        {
            Range range = (16 * c)..(16 * (c + 1));
            Contract.Single.Verify(subject, channels[range], 0, states[range], beams[c], $"channel {c}");
        }
    }

    private static void WhileFlushing(Action action)
    {
        // The last word of a fenv_t is MXCSR.
        const uint FlushInputsAndResults = 0x8040;
        uint[] saved = new uint[8];
        Assert.Equal(0, GetEnvironment(saved));
        Assert.Equal(0, SetEnvironment([.. saved[..^1], saved[^1] | FlushInputsAndResults]));
        try
        {
            action();
        }
        finally
        {
            Assert.Equal(0, SetEnvironment(saved));
        }
    }

    [DllImport("libm.so.6", EntryPoint = "fegetenv"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int GetEnvironment([Out] uint[] environment);

    [DllImport("libm.so.6", EntryPoint = "fesetenv"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int SetEnvironment(uint[] environment);
}

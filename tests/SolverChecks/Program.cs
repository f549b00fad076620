using System.Numerics;
using System.Runtime.InteropServices;
using DiscreteBeamforming.Checks;

int passed = 0, failed = 0;
Console.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {8 * Vector<byte>.Count}-bit vectors");
foreach (Subject generated in GeneratedSolvers.All)
{
    foreach (Subject subject in new[] { generated, Subject.AtRunTime(generated.Name, generated.Alphabets) })
    {
        Run(() => OptimumChecks.OnHardInputs(subject, rounds: Math.Clamp(2000 / subject.N, 2, 10), seed: subject.N));
        Run(() => OptimumChecks.OnIq(subject, seed: subject.N));
        Run(() => OptimumChecks.InBatches(subject, count: Math.Clamp(4000 / subject.N, 1, 45), seed: subject.N));
        Run(() => MemoryChecks.NothingIsAllocated(subject));
        if (Vector.IsHardwareAccelerated)
        {
            Run(() => MemoryChecks.StackBytesIsABound(subject));
        }

        if (GuardedMemory.IsSupported)
        {
            Run(() => MemoryChecks.NoSpanIsOverrun(subject));
        }
    }
}

foreach (int n in Enumerable.Range(1, 140))
{
    Run(() => Enumerable.Range(1000 * n, n <= 6 ? 200 : 4).ToList().ForEach(seed => OptimumChecks.OnMixedAlphabets(n, seed)));
}

Console.WriteLine($"{passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

void Run(Action check)
{
    try
    {
        check();
        passed++;
    }
    catch (CheckFailedException failure)
    {
        Console.WriteLine(failure.Message);
        failed++;
    }
}

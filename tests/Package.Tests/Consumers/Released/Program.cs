using System.Numerics;
using DiscreteBeamforming;

namespace Released;

/// <summary>Prints the results of the sound solvers, of those whose edges merge, or of the files in a folder.</summary>
internal static class Program
{
    public static string Numbers(IEnumerable<Complex> values) => string.Join(' ', values.Select(z => $"{z.Real} {z.Imaginary}"));

    private static void Main(string[] args)
    {
        switch (args)
        {
            case ["sound"]:
                TrySoundSolvers();
                Calls.Print();
                break;

            case ["merged"]:
                TryMergedSolvers();
                break;

            case ["files", string folder]:
                ReadFiles(folder);
                break;

            default:
                throw new ArgumentException("Give sound, merged, or files and a folder.", nameof(args));
        }
    }

    private static void TrySoundSolvers()
    {
        new Trial<Paired>(Paired.N, Paired.WorkspaceBytes, Paired.PackedBytes).Run();
        new Trial<Sorted>(Sorted.N, Sorted.WorkspaceBytes, Sorted.PackedBytes).Run();
        new Trial<Coded>(Coded.N, Coded.WorkspaceBytes, Coded.PackedBytes).Run();
        new Trial<Bucketed>(Bucketed.N, Bucketed.WorkspaceBytes, Bucketed.PackedBytes).Run();
        new Trial<Pooled>(Pooled.N, Pooled.WorkspaceBytes, Pooled.PackedBytes).Run();
        new Trial<Offset>(Offset.N, Offset.WorkspaceBytes, Offset.PackedBytes).Run();
        new Trial<Stuck>(Stuck.N, Stuck.WorkspaceBytes, Stuck.PackedBytes).Run();
        new Trial<OneBitEach>(OneBitEach.N, OneBitEach.WorkspaceBytes, OneBitEach.PackedBytes).Run();
        new Trial<Touchstone>(Touchstone.N, Touchstone.WorkspaceBytes, Touchstone.PackedBytes).Run();
        new Trial<Coarse>(Coarse.N, Coarse.WorkspaceBytes, Coarse.PackedBytes).Run();
        new Trial<Fine>(Fine.N, Fine.WorkspaceBytes, Fine.PackedBytes).Run();
        new Trial<TwoBitsEach>(TwoBitsEach.N, TwoBitsEach.WorkspaceBytes, TwoBitsEach.PackedBytes).Run();
        new Trial<Mixed>(Mixed.N, Mixed.WorkspaceBytes, Mixed.PackedBytes).Run();
    }

    private static void TryMergedSolvers()
    {
        new Trial<MergedAttenuator>(MergedAttenuator.N, MergedAttenuator.WorkspaceBytes, MergedAttenuator.PackedBytes).Run();
        new Trial<MergedFew>(MergedFew.N, MergedFew.WorkspaceBytes, MergedFew.PackedBytes).Run();
        new Trial<MergedMany>(MergedMany.N, MergedMany.WorkspaceBytes, MergedMany.PackedBytes).Run();
        new Trial<MergedGrid>(MergedGrid.N, MergedGrid.WorkspaceBytes, MergedGrid.PackedBytes).Run();
        new Trial<MergedSides>(MergedSides.N, MergedSides.WorkspaceBytes, MergedSides.PackedBytes).Run();
        new Trial<MergedEach>(MergedEach.N, MergedEach.WorkspaceBytes, MergedEach.PackedBytes).Run();
    }

    /// <summary>Prints a line for each way in which a file can be read. A folder is read as a pattern.</summary>
    private static void ReadFiles(string folder)
    {
        foreach (string entry in Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal))
        {
            string path = Directory.Exists(entry) ? Path.Combine(entry, "V*.s2p") : entry;
            foreach (double? frequency in new double?[] { null, 2e9, 5.2e9, 5.8e9 })
            {
                Read($"{Path.GetFileName(entry)} at {frequency}, shared", () => [Alphabet.FromFile(path, frequency)]);
                Read($"{Path.GetFileName(entry)} at {frequency}, per element", () => Alphabet.PerElementFromFile(path, null, frequency));
            }
        }
    }

    private static void Read(string name, Func<Alphabet[]> read)
    {
        try
        {
            IEnumerable<string> alphabets = read().Select(alphabet => $"{Numbers(alphabet.Weights.ToArray())} codes {string.Join(',', Enumerable.Range(0, alphabet.Count).Select(alphabet.StateCode))}");
            Console.WriteLine($"{name}: {string.Join(" | ", alphabets)}");
        }
        catch (CalibrationFileException refusal)
        {
            Console.WriteLine($"{name}: refused: {refusal.Reason}");
        }
    }
}

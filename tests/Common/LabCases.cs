namespace DiscreteBeamforming.Tests;

/// <summary>The small files in tests/Cases, in the layouts that instruments, field solvers and lab scripts write.</summary>
internal static class LabCases
{
    /// <summary>The full path of a file or pattern, such as <c>hulls/attenuator.csv</c>.</summary>
    public static string PathOf(string name)
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (Directory.Exists(Path.Combine(folder.FullName, "tests", "Cases")))
            {
                return Path.Combine(folder.FullName, "tests", "Cases", name);
            }
        }

        throw new DirectoryNotFoundException($"No folder above {AppContext.BaseDirectory} holds tests/Cases.");
    }
}

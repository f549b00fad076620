namespace DiscreteBeamforming.Tests;

/// <summary>Public measurements that are read in place, from the folder that BEAM_TEST_DATA names.</summary>
internal static class TestData
{
    public static bool IsPresent => Root.Length > 0;

    private static string Root => Environment.GetEnvironmentVariable("BEAM_TEST_DATA") ?? "";

    /// <summary>The path of a file or folder of the data. Without the data, skips the calling <c>[SkippableFact]</c>.</summary>
    public static string PathOf(string relativePath)
    {
        // .ci/run knows this reason by its first word, and allows no other.
        Skip.IfNot(IsPresent, "BEAM_TEST_DATA does not name the folder of measured data.");
        return Path.Combine(Root, relativePath);
    }
}

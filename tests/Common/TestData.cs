namespace DiscreteBeamforming.Tests;

/// <summary>Public measurements that are read in place, from the folder that BEAM_TEST_DATA names.</summary>
internal static class TestData
{
    /// <summary>The path of a file or folder of the data. Without the data, skips the calling <c>[SkippableFact]</c>.</summary>
    public static string PathOf(string relativePath)
    {
        string? root = Environment.GetEnvironmentVariable("BEAM_TEST_DATA");
        Skip.If(string.IsNullOrEmpty(root), "BEAM_TEST_DATA does not name the folder of measured data.");
        return Path.Combine(root, relativePath);
    }
}

namespace DiscreteBeamforming.Tests;

/// <summary>The source tree that these tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Above(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    private static string Above(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException($"No folder above {AppContext.BaseDirectory} holds Generator.sln.")
        : File.Exists(Path.Combine(folder.FullName, "Generator.sln")) ? folder.FullName
        : Above(folder.Parent);
}

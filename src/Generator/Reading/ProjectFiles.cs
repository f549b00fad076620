using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Reading;

/// <summary>Finds the <c>AdditionalFiles</c> items that a spec names.</summary>
internal static class ProjectFiles
{
    /// <summary>The .NET SDK shows this property to every compilation.</summary>
    public static string? DirectoryOf(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue("build_property.ProjectDir", out string? directory) && directory.Length > 0 ? directory : null;

    public static EquatableArray<AlphabetFiles?> For(Spec spec, AnalyzerOptions options) =>
        For(spec, options.AdditionalFiles, DirectoryOf(options.AnalyzerConfigOptionsProvider));

    /// <summary>The files of each of <see cref="Spec.Alphabets"/>, or null for one that names none.</summary>
    public static EquatableArray<AlphabetFiles?> For(Spec spec, ImmutableArray<AdditionalText> items, string? directory) =>
        new(spec.Alphabets.Select(alphabet => alphabet.AlphabetFile?.Value is { } pattern ? Match(pattern, items, directory) : null));

    private static AlphabetFiles Match(string pattern, ImmutableArray<AdditionalText> items, string? directory)
    {
        // A compiler run without MSBuild knows no project, so there the ends of the paths are compared.
        int steps = Steps(pattern).Length;
        string NameOf(string path) => directory is null ? string.Join("/", Steps(path).Skip(Steps(path).Length - steps)) : RelativeTo(directory, path);

        ILookup<string, AdditionalText> byName = items.ToLookup(item => NameOf(item.Path));
        string[] names = FilePattern.Match(NameOf(pattern), byName.Select(same => same.Key), out FileError? error);
        return new(new(names.Select(name => new ProjectFile(name, byName[name].First()))), error);
    }

    private static string RelativeTo(string directory, string path)
    {
        bool isRooted = path.IndexOfAny(['/', '\\']) == 0 || path.IndexOf(':') == 1;
        string[] from = Steps(directory);
        string[] to = Steps(isRooted ? path : $"{directory}/{path}");
        int common = from.Zip(to, (a, b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase)).TakeWhile(same => same).Count();
        return string.Join("/", Enumerable.Repeat("..", from.Length - common).Concat(to.Skip(common)));
    }

    private static string[] Steps(string path) => FilePattern.Normalize(path).Split(['/'], StringSplitOptions.RemoveEmptyEntries);
}

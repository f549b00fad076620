using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Reading;

/// <summary>Finds the <c>AdditionalFiles</c> items that a spec names.</summary>
internal static class ProjectFiles
{
    /// <summary>The project's folder, or null for a compiler that runs without MSBuild.</summary>
    public static string? DirectoryOf(AnalyzerConfigOptionsProvider options, Compilation? compilation)
    {
        if (!options.GlobalOptions.TryGetValue("build_property.ProjectDir", out string? property) || property.Length == 0)
        {
            return null;
        }

        // Roslyn takes a # or a ; in a property for the start of a comment. The compiler also runs in the project's folder, and keeps that path whole.
        string? working = (compilation?.Options.XmlReferenceResolver as XmlFileResolver)?.BaseDirectory;
        return working?.IndexOfAny(['#', ';']) is >= 0 and int cut && working.Substring(0, cut).Trim() == property ? working : property;
    }

    public static EquatableArray<AlphabetFiles?> For(Spec spec, AnalyzerOptions options, Compilation? compilation = null) =>
        For(spec, options.AdditionalFiles, DirectoryOf(options.AnalyzerConfigOptionsProvider, compilation));

    /// <summary>The files of each of <see cref="Spec.Files"/>, or null for one that names none.</summary>
    public static EquatableArray<AlphabetFiles?> For(Spec spec, ImmutableArray<AdditionalText> items, string? directory) =>
        new(spec.Files.Select(file => file?.Value is { } pattern ? Match(pattern, items, directory) : null));

    private static AlphabetFiles Match(string pattern, ImmutableArray<AdditionalText> items, string? directory)
    {
        // A compiler run without MSBuild knows no project, so there the ends of the paths are compared.
        int steps = Steps(pattern).Length;
        string NameOf(string path) => directory is null ? string.Join("/", Steps(path).Skip(Steps(path).Length - steps)) : RelativeTo(directory, path);

        ILookup<string, AdditionalText> byName = items.ToLookup(item => NameOf(item.Path));
        string[] listed = [.. byName.Select(same => same.Key)];
        string[] names = FilePattern.Match(NameOf(pattern), listed, out FileError? error);
        return new(new(names.Select(name => new ProjectFile(name, byName[name].First()))), error, names.Length == 0 ? NearestName.Of(NameOf(pattern), listed) : null);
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

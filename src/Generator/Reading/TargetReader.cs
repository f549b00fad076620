using System.Globalization;
using DiscreteBeamforming.Generator.Model;
using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Generator.Reading;

/// <summary>Describes the type that receives a solver.</summary>
internal static class TargetReader
{
    private const string HintSuffix = ".Beamformer.g.cs";

    private static readonly SymbolDisplayFormat Declared = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    public static Target Read(INamedTypeSymbol type)
    {
        IEnumerable<string> blocks = SelfAndContainers(type).Reverse().Select(Header);
        if (!type.ContainingNamespace.IsGlobalNamespace)
        {
            blocks = blocks.Prepend("namespace " + type.ContainingNamespace.ToDisplayString());
        }

        return new Target(type.Name, HintName(type), new(blocks));
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    /// <summary>Accessibility, constraints and the other modifiers come from the user's own declaration.</summary>
    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };

        // The @ also covers contextual keywords such as "record" and "file", which the display format leaves bare.
        string name = type.ToDisplayString(Declared);
        return $"partial {keyword} {(name.All(c => c is >= 'a' and <= 'z') ? "@" : "")}{name}";
    }

    /// <summary>Hint names must differ in more than letter case, so an FNV-1a hash of the full name follows the short one.</summary>
    private static string HintName(INamedTypeSymbol type)
    {
        uint hash = type.ToDisplayString().Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        string name = new([.. type.Name.Where(c => char.IsLetterOrDigit(c) || c == '_').Take(64)]);
        return $"{name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}{HintSuffix}";
    }
}

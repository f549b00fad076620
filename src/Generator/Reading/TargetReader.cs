using System.Globalization;
using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Emit;
using DiscreteBeamforming.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DiscreteBeamforming.Generator.Reading;

/// <summary>Describes the type that receives a solver.</summary>
internal static class TargetReader
{
    public const string HintSuffix = ".Beamformer.g.cs";

    private static readonly SymbolDisplayFormat Declared = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    /// <summary>Null while a name is still to be typed.</summary>
    public static Target? Read(INamedTypeSymbol type, Compilation compilation, LanguageVersion language, CancellationToken cancellation)
    {
        INamedTypeSymbol[] nesting = [.. SelfAndContainers(type).Reverse()];
        if (nesting.Any(level => level.Name.Length == 0))
        {
            return null;
        }

        string id = UniqueName(type);
        PublicMember[] colliding = [.. TargetRules.Collisions(type).Select(collision => collision.Member)];
        var taken = new EquatableArray<string>(colliding.Concat(Yielding.LeftOut(type, compilation, cancellation)).Select(member => member.Signature));
        if (nesting.Any(level => level.IsFileLocal || !TargetRules.IsPartial(level, cancellation)))
        {
            string[] extension = [$"internal static class BeamformerShell_{id.Replace('.', '_')}", $"extension({type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)})"];
            return new(type.Name, id + HintSuffix, new(CanExtend(nesting, language) ? extension : []), taken, TargetFault.Unreachable, language);
        }

        IEnumerable<string> blocks = nesting.Select(Header);
        if (!type.ContainingNamespace.IsGlobalNamespace)
        {
            blocks = blocks.Prepend("namespace " + type.ContainingNamespace.ToDisplayString());
        }

        TargetFault fault = language < TargetRules.OldestLanguage ? TargetFault.OldLanguage : colliding.Length > 0 ? TargetFault.Collision : TargetFault.None;
        return new(type.Name, id + HintSuffix, new(blocks), taken, fault, language);
    }

    private static bool CanExtend(INamedTypeSymbol[] nesting, LanguageVersion language) =>
        TargetRules.HasStaticExtensions(language)
        && nesting.All(level => level is { Arity: 0, IsFileLocal: false, DeclaredAccessibility: Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal });

    private static IEnumerable<INamedTypeSymbol> SelfAndContainers(INamedTypeSymbol type)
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
        return $"partial {keyword} {(type.Name.All(c => c is >= 'a' and <= 'z') ? "@" + name.TrimStart('@') : name)}";
    }

    /// <summary>Hint names must differ in more than letter case, so an FNV-1a hash of the full name follows the short one.</summary>
    private static string UniqueName(INamedTypeSymbol type)
    {
        uint hash = type.ToDisplayString().Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        string name = new([.. type.Name.Where(c => char.IsLetterOrDigit(c) || c == '_').Take(64)]);
        return $"{name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}";
    }
}

using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Finds the source of a <see cref="Place"/>.</summary>
internal static class AttributePlaces
{
    /// <summary>The item if there is one, else the argument, else the attribute's name.</summary>
    public static Location Locate(INamedTypeSymbol type, Place place, CancellationToken cancellation)
    {
        AttributeData attribute = SpecReader.SpecsOf(type).Take(1).Concat(SpecReader.RangesOf(type)).ElementAt(place.Attribute);
        if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return type.Locations[0];
        }

        AttributeArgumentSyntax? argument = syntax.ArgumentList?.Arguments.FirstOrDefault(candidate => candidate.NameEquals?.Name.Identifier.ValueText == place.Property);
        SyntaxNode? item = argument is not null && place.Index is { } index ? ListSyntax.ItemsOf(argument).ElementAtOrDefault(index) : null;
        return (item ?? (SyntaxNode?)argument ?? syntax.Name).GetLocation();
    }
}

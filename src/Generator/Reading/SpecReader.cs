using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Reading;

/// <summary>Copies a type's attributes into a <see cref="Spec"/>.</summary>
internal static class SpecReader
{
    public const string SpecAttribute = "DiscreteBeamforming.BeamformerSpecAttribute";

    public static IEnumerable<AttributeData> SpecsOf(INamedTypeSymbol type) => AttributesOf(type, "BeamformerSpecAttribute");

    public static IEnumerable<AttributeData> RangesOf(INamedTypeSymbol type) => AttributesOf(type, "ElementAlphabetAttribute");

    /// <summary>Null for a type without <c>[BeamformerSpec]</c>.</summary>
    public static Spec? Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        AttributeData[] specs = [.. SpecsOf(type)];
        if (specs.Length == 0)
        {
            return null;
        }

        AttributeData spec = specs[0];
        AttributeData[] ranges = [.. RangesOf(type)];
        return new Spec(
            Scalar<int>(spec, "N"),
            Scalar<int>(spec, "MaxStackBytes"),
            ReadAlphabet(spec),
            new GainsSpec(Text(spec, "GainsFile"), Text(spec, "GainsParameter")?.Value, Text(spec, "GainsColumns")?.Value),
            new(ranges.Select(range => new RangeSpec(Scalar<int>(range, "First"), Scalar<int>(range, "Count"), ReadAlphabet(range)))),
            new WireArguments(List<int>(spec, "Codes"), Scalar<int>(spec, "CodeBits"), Scalar<int>(spec, "BitOrder") ?? 0, List<int>(spec, "WireOrder")),
            specs.Length > 1 || specs.Concat(ranges).Any(attribute => IsHalfTyped(attribute, cancellation)));
    }

    private static IEnumerable<AttributeData> AttributesOf(INamedTypeSymbol type, string name) => type.GetAttributes().Where(attribute =>
        attribute.AttributeClass is { ContainingType: null, ContainingNamespace: { Name: "DiscreteBeamforming", ContainingNamespace.IsGlobalNamespace: true } } found
        && found.Name == name);

    private static AlphabetSpec ReadAlphabet(AttributeData attribute) => new(
        Scalar<int>(attribute, "Bits"),
        Scalar<int>(attribute, "Levels"),
        List<double>(attribute, "PhasesDegrees"),
        List<double>(attribute, "Magnitudes"),
        List<double>(attribute, "MagnitudesDb"),
        Scalar<bool>(attribute, "AllowOff") ?? false,
        Text(attribute, "AlphabetFile"),
        Scalar<double>(attribute, "FrequencyHz"),
        Text(attribute, "Parameter")?.Value,
        Text(attribute, "Columns")?.Value,
        Scalar<bool>(attribute, "HullOnly") ?? false);

    /// <summary>The compiler leaves out, or marks as an error, each argument that it cannot bind.</summary>
    private static bool IsHalfTyped(AttributeData attribute, CancellationToken cancellation)
    {
        ImmutableArray<KeyValuePair<string, TypedConstant>> arguments = attribute.NamedArguments;
        return attribute.AttributeConstructor is null
            || arguments.Any(argument => IsError(argument.Value))
            || (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
                && ((syntax.ArgumentList?.Arguments.Count ?? 0) != arguments.Select(argument => argument.Key).Distinct().Count()
                    || syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
    }

    private static bool IsError(TypedConstant constant) => constant.Kind switch
    {
        TypedConstantKind.Error => true,
        TypedConstantKind.Array => !constant.IsNull && constant.Values.Any(IsError),
        _ => constant.Value is null && constant.Type is not { IsReferenceType: true },
    };

    private static TypedConstant? Argument(AttributeData attribute, string name) =>
        attribute.NamedArguments.Where(argument => argument.Key == name).Select(argument => (TypedConstant?)argument.Value).FirstOrDefault();

    private static T? Scalar<T>(AttributeData attribute, string name)
        where T : struct => Argument(attribute, name) is { Kind: not TypedConstantKind.Array, Value: T value } ? value : null;

    private static Given<string?>? Text(AttributeData attribute, string name) =>
        Argument(attribute, name) is { Kind: not TypedConstantKind.Array } text ? new(text.Value as string) : null;

    private static Given<EquatableArray<T>?>? List<T>(AttributeData attribute, string name)
        where T : struct => Argument(attribute, name) switch
        {
            null => null,
            { Kind: TypedConstantKind.Array, IsNull: false } list =>
                new(new EquatableArray<T>(list.Values.Select(item => item is { Kind: TypedConstantKind.Primitive, Value: T value } ? value : default))),
            _ => new((EquatableArray<T>?)null),
        };
}

using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>A place in a type's attributes.</summary>
/// <param name="Attribute">0 for <c>[BeamformerSpec]</c>, then 1, 2, … for each <c>[ElementAlphabet]</c>.</param>
/// <param name="Property">The argument, or null for the attribute as a whole.</param>
/// <param name="Index">The item of a list, or null for the whole argument.</param>
internal readonly record struct Place(int Attribute, string? Property = null, int? Index = null);

/// <summary>A diagnostic without its syntax, so that the generator can use it too.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, string Message, Place Place)
{
    /// <summary>The place in an alphabet file, where the fault is there.</summary>
    public Location? InFile { get; init; }

    /// <summary>What a code fix writes, where there is one.</summary>
    public string? Replacement { get; init; }

    public static Finding Of(AlphabetProblem problem, int attribute) =>
        new(Rules.For(problem.Kind), problem.Message, new(attribute, problem.Property, problem.Index));
}

using Microsoft.CodeAnalysis.CSharp;

namespace DiscreteBeamforming.Generator.Model;

/// <summary>Why a type gets a shell in place of a solver, whatever its spec.</summary>
internal enum TargetFault
{
    None,

    /// <summary>It, or a type around it, is not partial or is file-local, so no other file can add to it.</summary>
    Unreachable,
    Collision,
    OldLanguage,
}

/// <summary>The type that receives the solver.</summary>
/// <param name="Name">Its name as users see it.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Blocks">
/// The headers of its namespace, its containing types and itself, outermost first. For an unreachable type,
/// those of an extension block, or none where no such block can name it.
/// </param>
/// <param name="Taken">The signatures of the generated members that collide with the user's own names, or yield to them.</param>
/// <param name="Fault">What is wrong with it.</param>
/// <param name="Language">The project's language version.</param>
internal sealed record Target(string Name, string HintName, EquatableArray<string> Blocks, EquatableArray<string> Taken, TargetFault Fault, LanguageVersion Language);

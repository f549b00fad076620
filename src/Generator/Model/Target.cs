namespace DiscreteBeamforming.Generator.Model;

/// <summary>Why a type gets a shell in place of a solver, whatever its spec.</summary>
internal enum TargetFault
{
    None,
    NotPartial,
    Collision,
    OldLanguage,
}

/// <summary>The type that receives the solver.</summary>
/// <param name="Name">Its name as users see it.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Blocks">
/// The headers of its namespace, its containing types and itself, outermost first. For a type that is not partial,
/// those of an extension block.
/// </param>
/// <param name="Taken">The signatures of the generated members that the user's own names collide with.</param>
/// <param name="Fault">What is wrong with it.</param>
internal sealed record Target(string Name, string HintName, EquatableArray<string> Blocks, EquatableArray<string> Taken, TargetFault Fault);

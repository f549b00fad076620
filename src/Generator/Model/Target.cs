namespace DiscreteBeamforming.Generator.Model;

/// <summary>The type that receives the solver.</summary>
/// <param name="Name">Its name as users see it.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Blocks">The headers of its namespace, its containing types and itself, outermost first.</param>
internal sealed record Target(string Name, string HintName, EquatableArray<string> Blocks);

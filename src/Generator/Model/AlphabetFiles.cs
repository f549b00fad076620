using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Generator.Model;

/// <summary>An <c>AdditionalFiles</c> item. An edit of the file makes a new <see cref="AdditionalText"/>, and so an unequal record.</summary>
/// <param name="Name">Its path from the project, which is the same on every machine.</param>
/// <param name="Text">Its content.</param>
internal sealed record ProjectFile(string Name, AdditionalText Text);

/// <summary>What one <c>AlphabetFile</c> or <c>GainsFile</c> argument names.</summary>
/// <param name="Files">The files, in numeric order.</param>
/// <param name="Error">Why the files have no order, or null.</param>
/// <param name="Nearest">Where nothing matches, the item that is most like it.</param>
internal sealed record AlphabetFiles(EquatableArray<ProjectFile> Files, FileError? Error, (string Name, bool IsSlip)? Nearest);

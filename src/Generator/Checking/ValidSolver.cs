using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>All that is needed to write the solver of a spec without errors.</summary>
/// <param name="Plan">The alphabets and the method.</param>
/// <param name="Wire">The format of Pack and Unpack.</param>
/// <param name="Ranges">The ranges of <c>[ElementAlphabet]</c>, in element order.</param>
/// <param name="Declared">What each attribute declares, numbered as in <see cref="Place"/>. Only states from files have origins.</param>
/// <param name="FileSentences">How the files were understood, in plain text that quotes them.</param>
internal sealed record ValidSolver(SolverPlan Plan, WireDeclaration Wire, IReadOnlyList<ElementRange> Ranges, IReadOnlyList<Calibration> Declared, IReadOnlyList<string> FileSentences);

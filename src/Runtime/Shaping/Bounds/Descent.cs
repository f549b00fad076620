namespace DiscreteBeamforming.Shaping;

/// <summary>How one run of <see cref="MixDescent"/> goes.</summary>
/// <param name="Steps">The most solves that it makes.</param>
/// <param name="AnyPhase">True to bound a magnitude, and false to bound a real part.</param>
/// <param name="Enough">A value at which it may stop.</param>
/// <param name="Rate">The length of its first step, where 1 suits a start far from the best mix.</param>
internal readonly record struct Descent(int Steps, bool AnyPhase, double Enough = double.NegativeInfinity, double Rate = 1);

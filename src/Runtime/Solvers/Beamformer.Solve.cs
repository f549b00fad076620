using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

public sealed partial class Beamformer
{
    /// <summary>The most stack that <c>Solve</c> takes, in bytes. Scratch above 32 KiB is rented from the array pool instead.</summary>
    public int StackBytes => _plan.StackScratchBytes + SolverPlan.FrameBytes;

    /// <summary>The scratch that the workspace overload of <c>Solve</c> needs, in bytes.</summary>
    public int WorkspaceBytes => _spec.WorkspaceBytes;

    /// <summary>Finds the states that make |direct + Σ w·h| largest.</summary>
    /// <param name="channel">The channel of each element: exactly N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">Receives the state of each element: at least N items. Bad input leaves it untouched.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The best beam.</returns>
    /// <exception cref="ArgumentException">A length is wrong, or a number is NaN or infinite.</exception>
    public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default) => Solving.Solve(_spec, channel, states, direct);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default) => Solving.Solve(_spec, channel, states, direct);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<short> channel, Span<byte> states, ComplexF direct = default) => Solving.Solve(_spec, channel, states, direct);

    /// <summary>Finds the states that make |direct + Σ w·h| largest, on the caller's scratch.</summary>
    /// <param name="channel">The channel of each element: exactly N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">Receives the state of each element: at least N items. Bad input leaves it untouched.</param>
    /// <param name="workspace">Scratch of at least <see cref="WorkspaceBytes"/> bytes, at any alignment.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The best beam.</returns>
    /// <exception cref="ArgumentException">A length is wrong, a number is NaN or infinite, or the workspace overlaps another argument.</exception>
    public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Span<byte> workspace, Complex direct = default) =>
        Solving.Solve(_spec, channel, states, workspace, direct);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, Span<byte> workspace, ComplexF direct = default) =>
        Solving.Solve(_spec, channel, states, workspace, direct);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<short> channel, Span<byte> states, Span<byte> workspace, ComplexF direct = default) =>
        Solving.Solve(_spec, channel, states, workspace, direct);

    /// <summary>Finds the states that make |direct + Σ w·h| largest, without throwing.</summary>
    /// <param name="channel">The channel of each element: exactly N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">Receives the state of each element: at least N items. Bad input leaves it untouched.</param>
    /// <param name="beam">The best beam.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>False for NaN, infinity or a wrong length.</returns>
    public bool TrySolve(ReadOnlySpan<Complex> channel, Span<byte> states, out Beam beam, Complex direct = default) =>
        Solving.TrySolve(_spec, channel, states, out beam, direct);

    /// <inheritdoc cref="TrySolve(ReadOnlySpan{Complex}, Span{byte}, out Beam, Complex)"/>
    public bool TrySolve(ReadOnlySpan<ComplexF> channel, Span<byte> states, out Beam beam, ComplexF direct = default) =>
        Solving.TrySolve(_spec, channel, states, out beam, direct);

    /// <inheritdoc cref="TrySolve(ReadOnlySpan{Complex}, Span{byte}, out Beam, Complex)"/>
    public bool TrySolve(ReadOnlySpan<short> channel, Span<byte> states, out Beam beam, ComplexF direct = default) =>
        Solving.TrySolve(_spec, channel, states, out beam, direct);

    /// <summary>The beam of any states.</summary>
    /// <param name="channel">The channel of each element: exactly N items, or 2·N of 16-bit I then Q.</param>
    /// <param name="states">The state of each element: at least N items.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>direct + Σ w·h.</returns>
    /// <exception cref="ArgumentException">A length is wrong, a number is NaN or infinite, or a state is not in its element's alphabet.</exception>
    public Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default) => Solving.Evaluate(_spec, channel, states, direct);

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Complex}, ReadOnlySpan{byte}, Complex)"/>
    public Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default) => Solving.Evaluate(_spec, channel, states, direct);

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Complex}, ReadOnlySpan{byte}, Complex)"/>
    public Beam Evaluate(ReadOnlySpan<short> channel, ReadOnlySpan<byte> states, ComplexF direct = default) => Solving.Evaluate(_spec, channel, states, direct);
}

using System.Numerics;

namespace DiscreteBeamforming.CompilerServices;

// A solver also lists its steps. Only the solvers call this, and the steps know just the tables.
public partial interface ISolverSpec
{
    /// <summary>The steps of the method.</summary>
    /// <typeparam name="TSpec">This type.</typeparam>
    /// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
    /// <param name="walk">The call.</param>
    /// <param name="sum">The best sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    bool TryWalk<TSpec, T>(ref Walk<TSpec, T> walk, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged;
}

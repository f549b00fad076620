using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>Turns what would be a compile error into its exception.</summary>
internal static class AlphabetProblemExtensions
{
    public static void ThrowIfAny(this AlphabetProblem? problem, string parameter)
    {
        if (problem is not null)
        {
            throw new ArgumentException(problem.Message, parameter);
        }
    }
}

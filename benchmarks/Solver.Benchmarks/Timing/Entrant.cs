#if WITH_RELEASE
extern alias release;

using Release = release::DiscreteBeamforming.Benchmarks;
using ReleaseInput = release::DiscreteBeamforming.Checks.Input;
#endif

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A case in today's code or in the release's.</summary>
internal sealed record Entrant(Case Case, bool OfRelease = false)
{
#if WITH_RELEASE
    public static bool HasRelease => true;
#else
    public static bool HasRelease => false;
#endif

    /// <inheritdoc cref="Catalogue.Start"/>
    public Func<int, double>? Start()
    {
        if (!OfRelease)
        {
            return Catalogue.Start(Case) ?? BaselineRuns.Start(Case) ?? InterfaceRuns.Start(Case);
        }

#if WITH_RELEASE
        return Release.Catalogue.Start(new((Release.Work)Case.Work, (Release.Subject)Case.Subject, Case.N, Case.AtRunTime, Case.InDouble, (ReleaseInput)Case.Input, (Release.Direct)Case.Direct));
#else
        return null;
#endif
    }

    public override string ToString() => OfRelease ? $"{Case} (release)" : Case.ToString();
}

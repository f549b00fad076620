using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Tests;

/// <summary>These are here, and not beside the other tests of steering, because this project runs at every vector width.</summary>
public class SteeringAccuracyTests
{
    public static TheoryData<string> Layouts => [.. SteeringChecks.Layouts.Keys];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Channels_and_patterns_are_accurate_and_stay_inside_their_spans(string layouts) => SteeringChecks.OnLayouts(layouts);
}

namespace DiscreteBeamforming.Tests;

/// <summary>At the limit of N, where long sums of equal terms would drift.</summary>
public sealed partial class LargestArrayTests
{
    [Theory]
    [InlineData(Input.Rayleigh)]
    [InlineData(Input.Broadside)]
    [InlineData(Input.EvenInSector)]
    public void Two_bits(Input input) =>
        OptimumChecks.OnInput(Subject.Generated<Psk>(Psk.StackBytes, Psk.WorkspaceBytes, Shapes.Repeat(Psk.N, Shapes.Uniform(4))), input, isPlain: true, new Random(1), "seed 1");

    [Fact]
    public void Uneven_states_at_broadside()
    {
        var subject = Subject.Generated<Uneven>(Uneven.StackBytes, Uneven.WorkspaceBytes, Shapes.Repeat(Uneven.N, Shapes.Polar([0, 100, 210])));
        OptimumChecks.OnInput(subject, Input.Broadside, isPlain: true, new Random(1), "seed 1");
    }

    [Fact]
    public void One_uneven_bit_at_broadside() =>
        OptimumChecks.OnInput(Subject.AtRunTime("0° and 92°", Shapes.Repeat(1 << 20, Shapes.Polar([0, 92]))), Input.Broadside, isPlain: true, new Random(1), "seed 1");

    [Fact]
    public void Scratch_grows_no_faster_than_the_edges()
    {
        var alphabet = Alphabet.FromPolar([0, 75, 190, 260]);
        double[] bytesPerElement = [.. new[] { 1 << 12, 1 << 16, 1 << 20 }.Select(n => (double)new Beamformer(n, alphabet).WorkspaceBytes / n)];
        Assert.Equal(bytesPerElement.OrderDescending(), bytesPerElement);
    }

    [BeamformerSpec(N = 1 << 20, Bits = 2)]
    private sealed partial class Psk : IGenerated;

    [BeamformerSpec(N = 1 << 20, PhasesDegrees = [0, 100, 210])]
    private sealed partial class Uneven : IGenerated;
}

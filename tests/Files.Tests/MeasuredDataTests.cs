using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class MeasuredDataTests
{
    [SkippableFact]
    public void The_varactor_states_follow_the_control_voltage()
    {
        Alphabet varactor = Varactor();

        Assert.Equal(44, varactor.Count);
        Assert.Equal(new Complex(0.382902368, 0.135118352), varactor.Weights[0]);
        Assert.Equal(new Complex(0.377090176, 0.148769248), varactor.Weights[1]);
        Assert.Equal(new Complex(0.091731216, -0.372271456), varactor.Weights[43]);
        Assert.Equal(["V0.5.s2p", "V8.s2p", "V22.s2p"], new[] { 1, 15, 43 }.Select(state => Path.GetFileName(varactor.StateSource(state))));
    }

    [SkippableTheory]
    [InlineData(4, 0, 1.641926419032)]
    [InlineData(4, 20, 1.5154990755506)]
    [InlineData(4, 45, 1.4909492851769)]
    [InlineData(6, 0, 2.4628896285479)]
    [InlineData(6, 20, 2.1438018285008)]
    [InlineData(6, 45, 2.1861505759472)]
    public void The_varactor_array_reaches_the_known_optima(int n, double degrees, double optimum)
    {
        Complex[] channel = [.. Enumerable.Range(0, n).Select(element => Polar(1, 180 * element * Math.Sin(double.DegreesToRadians(degrees))))];
        Assert.Equal(optimum, new Beamformer(n, Varactor()).Solve(channel, new byte[n]).Magnitude, 3e-12);
    }

    [SkippableFact]
    public void The_surface_cell_is_read_as_it_was_exported() =>
        Weights(Alphabet.FromFile(TestData.PathOf("ris-cell/AngS11.txt"), 5.5e9), Polar(1, -132.349), Polar(1, 89.6799));

    private static Alphabet Varactor() => Alphabet.FromFile(TestData.PathOf("varactor-shifter/V*.s2p"), 5.79795e9);
}

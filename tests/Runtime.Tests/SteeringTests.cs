using System.Numerics;
using static DiscreteBeamforming.Tests.Oracle;

namespace DiscreteBeamforming.Tests;

public class SteeringTests
{
    private static readonly ArrayGeometry Grid = ArrayGeometry.Rectangular(8, 8, 0.5, 0.5);
    private static readonly Beamformer Solver = new(64, Alphabet.Uniform(8));

    [Fact]
    public void Elements_count_from_the_top_left_along_the_rows()
    {
        Assert.Equal([new(-2, 0, 0), new(0, 0, 0), new(2, 0, 0)], ArrayGeometry.Linear(3, 2).Positions.ToArray());
        Assert.Equal(
            [new(-2, 5, 0), new(0, 5, 0), new(2, 5, 0), new(-2, -5, 0), new(0, -5, 0), new(2, -5, 0)],
            ArrayGeometry.Rectangular(rows: 2, columns: 3, rowSpacing: 10, columnSpacing: 2).Positions.ToArray());
    }

    [Fact]
    public void Azimuth_turns_toward_x_and_elevation_toward_y()
    {
        Assert.Equal(new(0, 0, 1), Vector3D.FromAngles(0));
        Assert.Equal(new(1, 0, 0), Vector3D.FromAngles(90));
        Assert.Equal(new(0, 1, 0), Vector3D.FromAngles(0, 90));
        Assert.Equal(new(1, 0, 0), new Vector3D(0, 0, 1).Rotated(new(0, 7, 0), 90));
    }

    [Fact]
    public void Theta_counts_from_z_and_phi_from_x_toward_y()
    {
        Assert.Equal(new(0, 0, 1), Vector3D.FromSpherical(0, 123));
        Assert.Equal(new(1, 0, 0), Vector3D.FromSpherical(90, 0));
        Assert.Equal(new(0, 1, 0), Vector3D.FromSpherical(90, 90));
        Assert.Equal(new(0, 0, -1), Vector3D.FromSpherical(180, 0));
        Assert.Equal(0, (Vector3D.FromSpherical(-30, 60) - new Vector3D(-0.25, -Math.Sqrt(3) / 4, Math.Sqrt(3) / 2)).Length, 1e-15);
    }

    [Fact]
    public void Elements_nearer_to_the_far_antenna_lead()
    {
        var channel = new Complex[4];
        ArrayGeometry.Linear(4, 0.5).Translated(new(0.75, 0, 0)).FarField(Vector3D.FromAngles(20), 1, channel);

        Assert.All(channel, (h, n) => AssertNear(Complex.FromPolarCoordinates(1, Math.PI * n * Math.Sin(20 * Math.PI / 180)), h, 1e-14));
    }

    [Fact]
    public void A_longer_path_lags_and_fades()
    {
        var single = ArrayGeometry.FromPositions([new(1, 0, 0)]);
        var channel = new Complex[1];
        Complex hop = -Complex.ImaginaryOne / (4 * Math.PI * 1.25);

        AssertNear(hop, ArrayGeometry.DirectPath(new(1, 0, 0), new(4, 4, 0), wavelength: 4), 1e-16);
        single.NearField(new(4, 4, 0), 4, channel);
        AssertNear(hop, channel[0], 1e-16);
        single.Reflection(new(4, 4, 0), new(1, 0, 2), 4, channel);
        AssertNear(hop * -1 / (4 * Math.PI * 0.5), channel[0], 1e-16);
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(-30, 0)]
    [InlineData(0, 30)]
    [InlineData(42, -18)]
    public void A_beam_peaks_where_it_was_asked_for(int azimuth, int elevation)
    {
        var channel = new ComplexF[64];
        Grid.FarField(Vector3D.FromAngles(azimuth, elevation), 1, channel);
        Complex[] weights = BestWeights(Array.ConvertAll(channel, h => (Complex)h));
        int[] angles = [.. Enumerable.Range(-14, 29).Select(step => 6 * step)];
        (int Azimuth, int Elevation)[] sky = [.. angles.SelectMany(az => angles.Select(el => (az, el)))];

        Assert.Equal((azimuth, elevation), sky.MaxBy(at => Grid.Pattern(weights, Vector3D.FromAngles(at.Azimuth, at.Elevation), 1).Magnitude));
        Assert.Equal((azimuth, elevation), sky.MaxBy(at => FieldAt(1e4 * Vector3D.FromAngles(at.Azimuth, at.Elevation), weights)));
    }

    [Fact]
    public void A_focus_is_brightest_where_it_was_asked_for()
    {
        var channel = new Complex[64];
        Grid.NearField(new(1, -0.5, 3), 1, channel);
        Complex[] weights = BestWeights(channel);
        double[] offsets = [.. Enumerable.Range(-6, 13).Select(step => step / 2.0)];

        Assert.Equal(new(1, -0.5, 3), offsets.SelectMany(x => offsets.Select(y => new Vector3D(x, y, 3))).MaxBy(point => FieldAt(point, weights)));
    }

    [Fact]
    public void A_surface_in_one_state_is_a_mirror()
    {
        var channel = new Complex[64];
        double Received(int azimuth)
        {
            Grid.Reflection(1000 * Vector3D.FromAngles(-25), 1000 * Vector3D.FromAngles(azimuth), 1, channel);
            return Solver.Evaluate(channel, new byte[64]).Magnitude;
        }

        Assert.Equal(25, Enumerable.Range(-80, 161).MaxBy(Received));
    }

    [Fact]
    public void Rotating_the_whole_scene_changes_nothing()
    {
        var random = new Random(1);
        Vector3D Point() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        for (int trial = 0; trial < 100; trial++)
        {
            var array = ArrayGeometry.FromPositions([.. Enumerable.Range(0, 64).Select(_ => Point())]);
            (Vector3D from, Vector3D to, Vector3D axis, double degrees) = (9 * Point(), 9 * Point(), Point(), 360 * random.NextDouble());

            Complex[] before = AllChannels(array, from, to);
            Complex[] after = AllChannels(array.Rotated(axis, degrees), from.Rotated(axis, degrees), to.Rotated(axis, degrees));

            Assert.All(before, (h, n) => AssertNear(h, after[n], 1e-11 * h.Magnitude));
        }
    }

    [Fact]
    public void Single_precision_keeps_to_double_even_a_billion_wavelengths_away()
    {
        (Vector3D from, Vector3D to) = (1e8 * Vector3D.FromAngles(10, 20), new(1, 2, 3));
        var single = new ComplexF[3 * 64];
        Grid.FarField(to, 0.1, single.AsSpan(0, 64));
        Grid.NearField(from, 0.1, single.AsSpan(64, 64));
        Grid.Reflection(from, to, 0.1, single.AsSpan(128));

        Assert.All(AllChannels(Grid, from, to), (h, n) => AssertNear(h, single[n], 3e-7 * h.Magnitude));
        AssertNear(Grid.Pattern(Array.ConvertAll(single[..64], h => (Complex)h), to, 1).Sum, Grid.Pattern(single.AsSpan(0, 64), to, 1).Sum, 0);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(201)]
    public void Whole_quarter_turns_are_exact(int n)
    {
        (Complex[] wide, ComplexF[] narrow, Complex[] quarters) = (new Complex[n], new ComplexF[n], [1, new(0, 1), -1, new(0, -1)]);
        ArrayGeometry line = ArrayGeometry.Linear(n, 0.25);
        line.FarField(Vector3D.FromAngles(90), 1, wide);
        line.FarField(Vector3D.FromAngles(90), 1, narrow);

        Assert.Equal(Enumerable.Range(-n / 2, n).Select(k => quarters[k & 3]), wide);
        Assert.Equal(wide, narrow.Select(h => (Complex)h));
    }

    [Theory]
    [InlineData(-400)]
    [InlineData(-230)]
    [InlineData(230)]
    [InlineData(400)]
    public void The_unit_of_length_changes_nothing(int exponent)
    {
        (double unit, Vector3D from, Vector3D to) = (Math.ScaleB(1, exponent), new(3, -2, 9), new(-1, 0.3, 0.2));
        var scaled = ArrayGeometry.Rectangular(8, 8, 0.5 * unit, 0.5 * unit);
        var channels = new ComplexF[3 * 64];
        scaled.FarField(unit * to, 0.1 * unit, channels.AsSpan(0, 64));
        scaled.NearField(unit * from, 0.1 * unit, channels.AsSpan(64, 64));
        scaled.Reflection(unit * from, unit * to, 0.1 * unit, channels.AsSpan(128));

        Assert.All(AllChannels(Grid, from, to), (h, n) => AssertNear(h, channels[n], 3e-7 * h.Magnitude));
    }

    [Theory]
    [InlineData(1e-18)]
    [InlineData(2e-15)]
    [InlineData(3e13)]
    [InlineData(1e17)]
    public void The_nearest_and_farthest_antennas_fade_as_the_others_do(double distance)
    {
        (ArrayGeometry single, ComplexF[] channel) = (ArrayGeometry.FromPositions([default]), new ComplexF[1]);
        single.Reflection(new(0, distance, 0), new(0, 0, distance), 1, channel);

        Assert.Equal(1, ((Complex)channel[0]).Magnitude * Math.Pow(4 * Math.PI * distance, 2), 3e-7);
    }

    [Fact]
    public void An_antenna_on_any_element_is_named_before_anything_is_written()
    {
        var array = ArrayGeometry.Rectangular(3, 7, 1, 1).Rotated(new(1, 2, 3), 50);
        var channel = new ComplexF[array.N];
        for (int n = 0; n < array.N; n++)
        {
            Assert.Contains($"element {n},", Assert.Throws<ArgumentException>(() => array.NearField(array.Positions[n], 1, channel)).Message);
            Assert.Contains($"element {n},", Assert.Throws<ArgumentException>(() => array.Reflection(new(0, 0, 50), array.Positions[n], 1, channel)).Message);
        }

        Assert.Throws<ArgumentException>(() => array.FarField(new(1, 0, 0), double.Epsilon, channel));
        Assert.Throws<ArgumentException>(() => array.NearField(new(1e300, 0, 0), 1, channel));
        Assert.Equal(new ComplexF[array.N], channel);
    }

    [Theory]
    [InlineData(3, 7, float.NaN)]
    [InlineData(9, 11, float.NaN)]
    [InlineData(9, 11, float.PositiveInfinity)]
    public void A_weight_that_is_not_finite_is_named_wherever_it_is(int rows, int columns, float bad)
    {
        var array = ArrayGeometry.Rectangular(rows, columns, 1, 1);
        for (int n = 0; n < array.N; n++)
        {
            var weights = new ComplexF[array.N];
            weights[n] = n % 2 == 0 ? new(bad, 0) : new(0, bad);
            Assert.StartsWith($"weights[{n}]", Assert.Throws<ArgumentException>(() => array.Pattern(weights, new(0, 0, 1), 1)).Message);
        }
    }

    [Fact]
    public void The_largest_array_takes_48_bytes_for_each_element_and_is_steered_to_its_last()
    {
        const int Side = 2048;
        long before = GC.GetAllocatedBytesForCurrentThread();
        var array = ArrayGeometry.Rectangular(Side, Side, 8e-6, 8e-6);
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / (double)array.N, 0, 48.1);

        (ComplexF[] channel, Vector3D direction) = (new ComplexF[array.N], Vector3D.FromSpherical(1.5, 30));
        array.FarField(direction, 532e-9, channel);
        for (int n = array.N - 1; n >= 0; n -= 1009)
        {
            Vector3D p = array.Positions[n];
            AssertNear(Complex.FromPolarCoordinates(1, 2 * Math.PI * ((p.X * direction.X) + (p.Y * direction.Y)) / 532e-9), channel[n], 3e-7);
        }

        Assert.Equal(1, array.Pattern(channel, -1 * direction, 532e-9).Magnitude / array.N, 3e-7);
        Assert.Contains("1 to 4,194,304 elements", Assert.Throws<ArgumentException>(() => ArrayGeometry.Rectangular(Side, Side + 1, 1, 1)).Message);
    }

    [Fact]
    public void Channels_and_patterns_allocate_nothing()
    {
        (Complex[] wide, ComplexF[] narrow, Vector3D point) = (new Complex[64], new ComplexF[64], new(1, 2, 3));
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            Grid.FarField(point, 1, wide);
            Grid.FarField(point, 1, narrow);
            Grid.NearField(point, 1, wide);
            Grid.NearField(point, 1, narrow);
            Grid.Reflection(point, point, 1, wide);
            Grid.Reflection(point, point, 1, narrow);
            Grid.Pattern(wide, point, 1);
            Grid.Pattern(narrow, point, 1);
            ArrayGeometry.DirectPath(point, default, 1);
        }));
    }

    [Fact]
    public void Bad_input_is_named_and_nothing_is_written()
    {
        var channel = new Complex[64];
        Vector3D up = new(0, 0, 1);
        Assert.Throws<ArgumentException>("direction", () => Grid.FarField(default, 1, channel));
        Assert.Throws<ArgumentException>("direction", () => Grid.FarField(Vector3D.FromAngles(double.NaN), 1, channel));
        Assert.Throws<ArgumentException>("wavelength", () => Grid.FarField(up, 0, channel));
        Assert.Throws<ArgumentException>("receiver", () => Grid.Reflection(up, new(0, double.PositiveInfinity, 0), 1, channel));
        Assert.Throws<ArgumentException>("receiver", () => ArrayGeometry.DirectPath(up, up, 1));
        Assert.Contains("element 63", Assert.Throws<ArgumentException>(() => Grid.NearField(Grid.Positions[63], 1, channel)).Message);
        Assert.Contains("is 63, but must be N = 64", Assert.Throws<ArgumentException>("channel", () => Grid.FarField(up, 1, channel.AsSpan(1))).Message);
        Assert.StartsWith("weights[63]", Assert.Throws<ArgumentException>(() => Grid.Pattern([.. channel[1..], Complex.NaN], up, 1)).Message);
        Assert.Throws<ArgumentException>("n", () => ArrayGeometry.Linear(0, 1));
        Assert.Throws<ArgumentException>("rowSpacing", () => ArrayGeometry.Rectangular(2, 2, -1, 1));
        Assert.Throws<ArgumentException>(() => ArrayGeometry.Rectangular(65536, 65536, 1, 1));
        Assert.StartsWith("Element 1", Assert.Throws<ArgumentException>(() => ArrayGeometry.FromPositions([up, new(double.NaN, 0, 0)])).Message);
        Assert.Throws<ArgumentException>("axis", () => Grid.Rotated(default, 10));
        Assert.Equal(new Complex[64], channel);
    }

    private static Complex[] BestWeights(Complex[] channel)
    {
        (byte[] states, Complex[] weights) = (new byte[64], new Complex[64]);
        Solver.Solve(channel, states);
        Solver.Weights(states, weights);
        return weights;
    }

    /// <summary>The field from first principles, at a wavelength of 1: each element's wave arrives late by its distance.</summary>
    private static double FieldAt(Vector3D point, Complex[] weights) => weights
        .Select((weight, n) => weight * Complex.Exp(new Complex(0, -2 * Math.PI * (point - Grid.Positions[n]).Length)))
        .Aggregate(Complex.Add).Magnitude;

    private static Complex[] AllChannels(ArrayGeometry array, Vector3D from, Vector3D to)
    {
        var channels = new Complex[3 * 64];
        array.FarField(to, 0.1, channels.AsSpan(0, 64));
        array.NearField(from, 0.1, channels.AsSpan(64, 64));
        array.Reflection(from, to, 0.1, channels.AsSpan(128));
        return channels;
    }
}

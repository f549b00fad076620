namespace DiscreteBeamforming.Tests;

/// <summary>The formulas of the help, written out with no use of the library. Lengths are in wavelengths.</summary>
internal static class Reference
{
    public static Complex[] Uniform(int levels) => [.. Enumerable.Range(0, levels).Select(k => Turn((double)k / levels))];

    public static Complex Turn(double turns) => Complex.FromPolarCoordinates(1, 2 * Math.PI * turns);

    /// <summary>Element 0 is at the top left, and element 1 to its right.</summary>
    public static double[][] Grid(int rows, int columns, double dx, double dy) =>
        [.. Enumerable.Range(0, rows * columns).Select(n => new[] { ((n % columns) - ((columns - 1) / 2.0)) * dx, (((rows - 1) / 2.0) - (n / columns)) * dy, 0 })];

    public static double[] Toward(double azimuth, double elevation)
    {
        (double az, double el) = (azimuth * Math.PI / 180, elevation * Math.PI / 180);
        return [Math.Cos(el) * Math.Sin(az), Math.Sin(el), Math.Cos(el) * Math.Cos(az)];
    }

    public static Complex Far(double[] position, double[] direction) => Turn(position.Zip(direction, (p, u) => p * u).Sum());

    public static Complex Near(double[] position, double[] point)
    {
        double distance = Math.Sqrt(position.Zip(point, (p, q) => (p - q) * (p - q)).Sum());
        return Turn(-distance) / (4 * Math.PI * distance);
    }

    public static double Reached(IEnumerable<Complex> channel, Complex[] weights, byte[] states, Complex direct = default) =>
        channel.Zip(states, (h, state) => h * weights[state]).Aggregate(direct, Complex.Add).Magnitude;

    /// <summary>The optimum by exhaustive search.</summary>
    public static double Best(IEnumerable<Complex> channel, Complex[] weights) =>
        channel.Aggregate(new[] { Complex.Zero }, (sums, h) => [.. sums.SelectMany(sum => weights.Select(w => sum + (w * h)))]).Max(sum => sum.Magnitude);
}

namespace DiscreteBeamforming.Tests;

internal static class Expect
{
    public static Complex Polar(double magnitude, double degrees) => Complex.FromPolarCoordinates(magnitude, double.DegreesToRadians(degrees));

    public static void Weights(Alphabet alphabet, params Complex[] expected) =>
        Assert.Equal(expected, alphabet.Weights.ToArray(), (a, b) => (a - b).Magnitude < 1e-12);

    public static void Error(Func<object> read, int line, int column, string words)
    {
        CalibrationFileException error = Assert.Throws<CalibrationFileException>(read);
        Assert.Contains(words, error.Reason, StringComparison.Ordinal);
        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Equal($"{error.Path}({line},{column}): {error.Reason}", error.Message);
    }
}

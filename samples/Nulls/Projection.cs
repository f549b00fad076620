using System.Numerics;

namespace Nulls;

/// <summary>The usual way to place nulls: take the nulls' directions out of the ideal weights, and round each phase to the nearest state.</summary>
internal static class Projection
{
    public static byte[] Round(Complex[] beam, IEnumerable<Complex[]> nulls)
    {
        // Gram–Schmidt. A null that repeats another has nothing left to add.
        List<Complex[]> basis = [];
        foreach (Complex[] channel in nulls)
        {
            Complex[] rest = Without(basis, channel);
            double length = Math.Sqrt(Dot(rest, rest).Real);
            if (length > 1e-6)
            {
                basis.Add(Array.ConvertAll(rest, h => h / length));
            }
        }

        // A weight undoes the phase of its channel, and state k is k quarter turns.
        return Array.ConvertAll(Without(basis, beam), h => (byte)((int)Math.Round(-h.Phase / (Math.PI / 2)) & 3));
    }

    private static Complex[] Without(List<Complex[]> basis, Complex[] channel) => basis.Aggregate(channel, (rest, unit) =>
    {
        Complex share = Dot(unit, rest);
        return [.. rest.Zip(unit, (h, u) => h - (share * u))];
    });

    private static Complex Dot(Complex[] left, Complex[] right) => left.Zip(right, (a, b) => Complex.Conjugate(a) * b).Aggregate(Complex.Add);
}

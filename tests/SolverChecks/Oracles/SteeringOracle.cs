using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>The channels of free space in fixed point of 128 bits, from the very doubles that are given. It shares no code with the product.</summary>
internal static class SteeringOracle
{
    private const int Bits = 128;

    private static readonly BigInteger One = BigInteger.One << Bits;

    /// <summary>By Machin's formula.</summary>
    private static readonly BigInteger Tau = (32 * ArctanOfOneOver(5)) - (8 * ArctanOfOneOver(239));

    public static Complex FarField(Vector3D element, Vector3D direction, double wavelength)
    {
        BigInteger along = (Fixed(element.X) * Fixed(direction.X)) + (Fixed(element.Y) * Fixed(direction.Y)) + (Fixed(element.Z) * Fixed(direction.Z));
        return Phasor((along / Distance(direction, default) << Bits) / Fixed(wavelength), One);
    }

    /// <summary>The product of λ/(4πd)·exp(−j2πd/λ) over the hops from an element to each antenna.</summary>
    public static Complex Hops(Vector3D element, double wavelength, params Vector3D[] antennas)
    {
        (BigInteger turns, BigInteger loss) = (0, One);
        foreach (Vector3D antenna in antennas)
        {
            BigInteger hop = (Distance(element, antenna) << Bits) / Fixed(wavelength);
            (turns, loss) = (turns - hop, (2 * Tau * hop * loss) >> (2 * Bits));
        }

        return Phasor(turns, loss);
    }

    private static Complex Phasor(BigInteger turns, BigInteger loss)
    {
        BigInteger angle = (((turns + (One / 2)) & (One - 1)) - (One / 2)) * Tau >> Bits;
        BigInteger[] byPowerOfJ = [0, 0, 0, 0];
        BigInteger term = One;
        for (int k = 0; BigInteger.Abs(term) > One >> 64; term = (term * angle >> Bits) / ++k)
        {
            byPowerOfJ[k % 4] += term;
        }

        double Part(BigInteger value) => Math.ScaleB((double)((value << (2 * Bits)) / loss), -2 * Bits);
        return new(Part(byPowerOfJ[0] - byPowerOfJ[2]), Part(byPowerOfJ[1] - byPowerOfJ[3]));
    }

    private static BigInteger Distance(Vector3D a, Vector3D b)
    {
        BigInteger square = BigInteger.Pow(Fixed(a.X) - Fixed(b.X), 2) + BigInteger.Pow(Fixed(a.Y) - Fixed(b.Y), 2) + BigInteger.Pow(Fixed(a.Z) - Fixed(b.Z), 2);

        // Each of Newton's steps doubles the 52 bits of the start.
        var root = new BigInteger(Math.Sqrt((double)square));
        root = (root + (square / root)) / 2;
        return (root + (square / root)) / 2;
    }

    private static BigInteger Fixed(double value) => new(Math.ScaleB(value, Bits));

    private static BigInteger ArctanOfOneOver(int x)
    {
        BigInteger sum = 0, power = One / x;
        for (int k = 1; !power.IsZero; k += 2, power /= -x * x)
        {
            sum += power / k;
        }

        return sum;
    }
}

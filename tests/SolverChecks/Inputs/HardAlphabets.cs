using System.Numerics;
using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Checks;

/// <summary>Kinds of alphabet. Once turned and rounded, the first six have edges that are nearly parallel or very short.</summary>
public enum Hardware
{
    Attenuator,
    Line,
    Grid,
    Sides,
    NearRepeats,
    Wrapped,
    Psk,
    Arc,
    Varactor,
    Rings,
    Cloud,
}

/// <summary>Alphabets as a lab's files give them: a shape, turned by some angle, and then rounded.</summary>
internal static class HardAlphabets
{
    /// <summary>From 2 to <paramref name="most"/> states, with each octave as likely as any other.</summary>
    public static int StateCount(int most, Random random) =>
        Math.Min(most, random.Next(4) == 0 ? 2 << random.Next(int.Log2(most)) : (int)LogUniform(2, most + 1, random));

    /// <summary>The exact weights, at most <paramref name="count"/> of them and at least two that differ, with magnitudes of about 1.</summary>
    public static Complex[] Shape(Hardware kind, int count, Random random)
    {
        Complex[] Each(Func<int, Complex> weight) => [.. Enumerable.Range(0, count).Select(weight)];
        Complex offset = random.Next(2) * Gaussian(random);
        double span = Math.Tau * (0.1 + (0.85 * random.NextDouble())), stepDb = random.Pick([0.1, 0.25, 0.5, 1]);
        int columns = Math.Clamp(random.Next(2) == 0 ? (int)Math.Sqrt(count) : random.Next(2, 9), 2, count), rows = count / columns;
        switch (kind)
        {
            case Hardware.Attenuator:
                return Each(k => Math.Pow(10, -stepDb * k / 20));
            case Hardware.Line:
                return Each(k => offset + ((2.0 * k / (count - 1)) - 1));
            case Hardware.Grid:
                return Each(k => offset + (new Complex((2 * (k % columns)) - (columns - 1), (2 * (k / columns)) - (rows - 1)) / (Math.Max(rows, columns) - 1)))[..(rows * columns)];
            case Hardware.Sides:
                int sides = Math.Min(count, random.Next(3, 9));
                Complex[] corners = random.Next(2) == 0 ? Shapes.Uniform(sides) : [.. Enumerable.Range(0, sides).Select(k => Unit(Math.Tau * (k + (0.8 * random.NextDouble())) / sides))];
                return Each(k => offset + corners[k % sides] + ((corners[(k + 1) % sides] - corners[k % sides]) * (k / sides) / ((count / sides) + 1)));
            case Hardware.NearRepeats:
                double apart = LogUniform(1e-17, 1e-3, random);
                return Each(k => Unit(span * (k % columns) / columns) + (apart * Gaussian(random)));
            case Hardware.Wrapped:
                // A sweep from −180° to 180°, or over two turns, meets its own states again but for the rounding of the sine.
                int steps = Math.Max(2, (count - 1) / random.Next(1, 3));
                return Each(k => Unit(double.DegreesToRadians(-180 + (360.0 * k / steps))));
            case Hardware.Psk:
                return Each(k => (offset / 4) + Unit(Math.Tau * k / count));
            case Hardware.Arc:
                return Each(k => k == count - 1 && offset == 0 ? 0 : Unit(-span * k / count));
            case Hardware.Varactor:
                return Each(k => ((0.6 + (0.3 * Math.Cos(5.0 * k / count))) * Unit(-span * Math.Pow((double)k / count, 1.7))) + (0.002 * Gaussian(random)));
            case Hardware.Rings:
                return Each(k => Math.Pow(10, -stepDb * (k / columns) / 20) * Unit(Math.Tau * (k % columns) / columns));
            default:
                return Each(_ => (4 * offset) + Gaussian(random));
        }
    }

    /// <summary>No turn, whole degrees, a hair off an axis, or any angle.</summary>
    public static Complex Turn(Random random) => random.Next(6) switch
    {
        0 => 1,
        1 => Unit(double.DegreesToRadians(5 * random.Next(72))),
        2 => Unit((Math.PI / 4 * random.Next(8)) + (LogUniform(1e-12, 1e-3, random) * (random.NextDouble() - 0.5))),
        _ => Unit(Phase(random)),
    };

    /// <summary>One way to save a weight: to 4 to 12 decimals, through float, as decibels and degrees, or exactly.</summary>
    public static Func<Complex, Complex> Rounding(Random random)
    {
        int decimals = random.Next(4, 13), polar = random.Next(2, 7);
        return random.Next(8) switch
        {
            0 => w => w,
            1 or 2 => w => (ComplexF)w,
            3 => w => w == 0 ? 0 : Math.Pow(10, Math.Round(20 * Math.Log10(w.Magnitude), polar) / 20) * Unit(double.DegreesToRadians(Math.Round(double.RadiansToDegrees(w.Phase), polar))),
            _ => w => new(Math.Round(w.Real, decimals), Math.Round(w.Imaginary, decimals)),
        };
    }

    /// <summary>A shape as one file gives it, now and then with its states in another order, or with copies of some that differ in the last bits.</summary>
    public static Complex[] Saved(Complex[] shape, Func<Complex, Complex> rounding, Random random)
    {
        Complex turn = Turn(random);
        Complex[] weights = Array.ConvertAll(shape, weight => rounding(weight * turn));
        int copies = random.Next(5) == 0 ? Math.Min(256 - weights.Length, random.Next(1, 7)) : 0;
        Complex Copy() => random.Pick([weights[0], weights[^1], random.Pick<Complex>(weights)]) * (1 + (LogUniform(1e-16, 1e-14, random) * Gaussian(random)));
        weights = [.. weights, .. Enumerable.Range(0, copies).Select(_ => Copy())];
        random.Shuffle(random.Next(4) == 0 ? weights : []);
        return weights;
    }
}

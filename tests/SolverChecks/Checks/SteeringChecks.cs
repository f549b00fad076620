using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>Steering against <see cref="SteeringOracle"/>, with every span beside a guard page.</summary>
internal static class SteeringChecks
{
    /// <summary>Of each element's magnitude.</summary>
    private const double SingleBound = 3e-7;

    /// <summary>The rounding of one double.</summary>
    private const double Rounding = 1.0 / (1L << 53);

    /// <summary>The oracle is slow, so in a large array it checks this many elements, and the two precisions check each other on all.</summary>
    private const int MostExact = 64;

    private delegate void Fill<T>(Span<T> channel);

    /// <summary>Each kind of array that has a kernel or a branch of its own, by name.</summary>
    public static IReadOnlyDictionary<string, Func<Random, IEnumerable<ArrayGeometry>>> Layouts { get; } = new Dictionary<string, Func<Random, IEnumerable<ArrayGeometry>>>
    {
        ["scattered, at every N around the vectors and strips"] = random => Enumerable.Range(1, 35).Concat([255, 256, 257, 529]).Select(n => Scattered(n, 1, random)),
        ["scattered over a million wavelengths"] = random => [Scattered(37, 1e4, random), Scattered(64, 1e4, random)],
        ["grids of every width around the vectors"] = _ => Enumerable.Range(1, 35).Select(columns => Grid(13, columns)),
        ["grids wider than a strip or taller than a band"] = _ => [Grid(4, 255), Grid(4, 257), Grid(5, 511), Grid(4, 513), Grid(4, 1030), Grid(31, 40), Grid(33, 40), Grid(65, 70), Grid(700, 3), Grid(2, 300)],
        ["lines, whose last row has every length"] = _ => Enumerable.Range(130, 17).Concat([4095, 4097]).Select(n => ArrayGeometry.Linear(n, 0.0051)),
        ["grids that are turned and moved"] = random => Enumerable.Range(0, 7).Select(power => Grid(9, 12).Rotated(Point(1, random), 360 * random.NextDouble()).Translated(Point(Math.Pow(10, power - 2), random))),
        ["grids from a file, rounded"] = random => Enumerable.Range(6, 10).Select(decimals => Moved(
            Grid(8, 8).Rotated(Point(1, random), 40), (p, _) => new(Math.Round(p.X, decimals), Math.Round(p.Y, decimals), Math.Round(p.Z, decimals)))),
        ["grids with one element out of place"] = random => Enumerable.Range(2, 13).Select(power => Moved(Grid(8, 8), (p, n) => n == 63 ? p + Point(Math.Pow(10, -power), random) : p)),
        ["a vast grid with one element a little out of place"] = _ => [Moved(ArrayGeometry.Rectangular(8, 8, 1000, 1000), (p, n) => n == 63 ? p + new Vector3D(1e-8, 1e-8, 1e-8) : p)],
        ["uneven and staggered rows"] = _ => [Moved(Grid(12, 12), (p, n) => p + new Vector3D(n / 12 % 2 * 0.0025, p.Y * p.Y, 0)), Moved(Grid(12, 12), (_, _) => new(1, 2, 3))],
    };

    /// <summary>All four calls in both precisions, with antennas from inside the array to a million wavelengths away.</summary>
    public static void OnLayouts(string name)
    {
        var random = new Random(name.Length);
        foreach (ArrayGeometry array in Layouts[name](random))
        {
            OnArray(array, name, random);
        }
    }

    public static void OnArray(ArrayGeometry array, string name, Random random)
    {
        double wavelength = 0.01 * (1 + (0.1 * random.NextDouble()));
        Vector3D direction = random.Next(2) == 0 ? Point(7, random) : Vector3D.FromSpherical(180 * random.NextDouble(), 360 * random.NextDouble());
        Vector3D near = array.Positions[random.Next(array.N)] + Point(Math.Pow(10, -4 * random.NextDouble()), random);
        Vector3D far = Math.Pow(10, random.Next(2) == 0 ? 4 : 4 * random.NextDouble()) * Vector3D.FromSpherical(90 * random.NextDouble(), 360 * random.NextDouble());
        using GuardedMemory? memory = GuardedMemory.IsSupported ? new(16 * array.N) : null;
        foreach (Vector3D focus in new[] { near, far })
        {
            Compare("NearField", h => array.NearField(focus, wavelength, h), h => array.NearField(focus, wavelength, h), p => SteeringOracle.Hops(p, wavelength, focus), p => (p - focus).Length);
        }

        Compare("Reflection", h => array.Reflection(near, far, wavelength, h), h => array.Reflection(near, far, wavelength, h), p => SteeringOracle.Hops(p, wavelength, near, far), p => (p - near).Length + (p - far).Length);
        Complex[] phasors = Compare("FarField", h => array.FarField(direction, wavelength, h), h => array.FarField(direction, wavelength, h), p => SteeringOracle.FarField(p, direction, wavelength), p => p.Length);

        // The far field has just been checked, so a plain sum over it is the pattern.
        ComplexF[] weights = [.. phasors.Select(_ => (ComplexF)HardInputs.Gaussian(random))];
        Complex pattern = weights.Zip(phasors, (w, h) => (Complex)w * h).Aggregate(Complex.Add);
        double bound = 2 * DoubleBound(array.Positions.ToArray().Max(p => p.Length) / wavelength) * weights.Sum(w => ((Complex)w).Magnitude);
        foreach (bool atEnd in new[] { false, true })
        {
            Span<ComplexF> narrow = Guarded<ComplexF>(atEnd);
            weights.CopyTo(narrow);
            Complex sum = array.Pattern(narrow, direction, wavelength).Sum;
            Span<Complex> wide = Guarded<Complex>(atEnd);
            Array.ConvertAll(weights, w => (Complex)w).CopyTo(wide);
            double error = Math.Max((sum - pattern).Magnitude, (array.Pattern(wide, direction, wavelength).Sum - pattern).Magnitude);
            Contract.Require(error <= bound, Invariant($"{name}, N = {array.N}: Pattern is off by {error:G3}, more than {bound:G3}."));
        }

        Span<T> Guarded<T>(bool atEnd)
            where T : unmanaged => memory is null ? new T[array.N] : memory.Span<T>(array.N, atEnd);

        T[] Filled<T>(Fill<T> fill)
            where T : unmanaged, IEquatable<T>
        {
            fill(Guarded<T>(atEnd: false));
            T[] first = Guarded<T>(atEnd: false).ToArray();
            Guarded<T>(atEnd: true).Clear();
            fill(Guarded<T>(atEnd: true));
            Contract.Require(Guarded<T>(atEnd: true).SequenceEqual(first), $"{name}, N = {array.N}: a channel depends on where it is written.");
            return first;
        }

        Complex[] Compare(string call, Fill<ComplexF> inSingle, Fill<Complex> inDouble, Func<Vector3D, Complex> exact, Func<Vector3D, double> path)
        {
            (ComplexF[] singles, Complex[] doubles) = (Filled(inSingle), Filled(inDouble));
            for (int n = 0; n < array.N; n++)
            {
                Vector3D p = array.Positions[n];
                Complex truth = n == array.N - 1 || random.Next(array.N) < MostExact ? exact(p) : doubles[n];
                (double single, double twice) = (((Complex)singles[n] - truth).Magnitude / truth.Magnitude, (doubles[n] - truth).Magnitude / truth.Magnitude);
                if (!(single <= SingleBound && twice <= DoubleBound(path(p) / wavelength)))
                {
                    throw new CheckFailedException(Invariant($"{name}, N = {array.N}: {call} of element {n}, {path(p) / wavelength:G3} wavelengths long, is off by {single:G3} in ComplexF and {twice:G3} in Complex."));
                }
            }

            return doubles;
        }
    }

    /// <summary>What the plain formula in double loses too: four roundings of the path, and a few of the phasor and the amplitude.</summary>
    private static double DoubleBound(double wavelengths) => Rounding * (10 + (4 * Math.Tau * wavelengths));

    private static ArrayGeometry Grid(int rows, int columns) => ArrayGeometry.Rectangular(rows, columns, 0.0063, 0.0051);

    private static ArrayGeometry Scattered(int n, double size, Random random) => ArrayGeometry.FromPositions([.. Enumerable.Range(0, n).Select(_ => Point(size, random))]);

    private static ArrayGeometry Moved(ArrayGeometry array, Func<Vector3D, int, Vector3D> move) => ArrayGeometry.FromPositions([.. array.Positions.ToArray().Select(move)]);

    private static Vector3D Point(double size, Random random) => size * new Vector3D((2 * random.NextDouble()) - 1, (2 * random.NextDouble()) - 1, (2 * random.NextDouble()) - 1);
}

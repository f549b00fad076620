using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's arg, in fixed point. The signs give the quadrant, and in it t = (|y| − |x|)/(|y| + |x|) is the tangent of the angle from the diagonal.
/// A vertex that is best for a direction δ off the optimal one loses only δ²/2, so a short odd polynomial in t does for the arctangent.
/// </summary>
internal static class Angles
{
    /// <summary>A position is an angle in sectors of 2π/M: the sector above this many bits, and the place in it below.</summary>
    public const int SectorBits = 23;

    /// <summary>How much wider than the mean a step of positions can be, where they only order the angles.</summary>
    public const double Unevenness = 1.07;

    /// <summary>With this many sectors a turn is 2³², so that angles add by overflow.</summary>
    public const int WholeTurn = 1 << (32 - SectorBits);

    /// <summary>What a zero is divided by. A subnormal number would take a slow path in the processor.</summary>
    public const float SmallestNormal = 1.1754944e-38f;

    /// <summary>More than the errors of two angles together, in radians.</summary>
    [MethodImpl(Inlining.Always)]
    public static double Error<T>() => typeof(T) == typeof(float) ? 2e-4 : 2e-6;

    /// <summary>
    /// The positions of two vectors of complex numbers, in element order. Any input, NaN too, gives a sector from 0 to M − 1 unless M is 2 or 4.
    /// <paramref name="sum"/> is |x| + |y|. Unless <paramref name="isEven"/>, a step can be 4/π times the mean.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> Positions<T>(Vector<float> first, Vector<float> second, int levels, bool isEven, out Vector<float> sum)
    {
        Vector<float> x = Lanes.Evens(first, second), y = Lanes.Odds(first, second);
        Vector<float> a = Vector.Abs(x);
        Vector<float> b = Vector.Abs(y);
        sum = a + b;
        Vector<float> odd = x ^ y;
        Vector<float> t = ((b - a) ^ (odd & new Vector<float>(-0f))) / Vector.MaxNative(sum, new Vector<float>(SmallestNormal));

        int octant = levels << (SectorBits - 3);
        Vector<int> diagonal = ((y.As<float, int>() >> 31) & new Vector<int>(4 * octant)) + ((odd.As<float, int>() >> 31) & new Vector<int>(2 * octant));
        Vector<float> offset = levels is not (2 or 4) ? Arctangent<T>(t, octant) : isEven ? Ordering(t, octant) : t * (0.9999996f * octant);
        return Lanes.InOrder(diagonal + new Vector<int>(octant) + Vector.ConvertToInt32Native(offset));
    }

    /// <summary>The positions for M = 4 of numbers whose parts have been folded into the first quadrant. <paramref name="isOdd"/> marks the second and the fourth.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> QuadrantPositions(Vector<float> difference, Vector<float> sum, Vector<float> y, Vector<int> isOdd, bool isEven)
    {
        const int Octant = 1 << (SectorBits - 1);
        Vector<float> t = difference / Vector.MaxNative(sum, new Vector<float>(SmallestNormal));
        Vector<int> diagonal = (((y.As<float, int>() >>> 31) << (SectorBits + 1)) | new Vector<int>(Octant)) + (isOdd & new Vector<int>(2 * Octant));
        return diagonal + Vector.ConvertToInt32Native(isEven ? Ordering(t, Octant) : t * (0.9999996f * Octant));
    }

    /// <summary>
    /// The first half of an angle on the whole turn: t, which is NaN for zero. The halves go in separate loops,
    /// since one chain of so many dependent instructions leaves the processor mostly waiting.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<float> Tangent(Vector<float> x, Vector<float> y, Vector<float> a, Vector<float> b) => ((b - a) ^ ((x ^ y) & new Vector<float>(-0f))) / (a + b);

    /// <summary>The diagonal of each number's quadrant, with 2³² to a turn.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> Diagonal(Vector<float> x, Vector<float> y) =>
        (y & new Vector<float>(-0f)).As<float, int>() | (((x ^ y) & new Vector<float>(-0f)).As<float, int>() >>> 1) | new Vector<int>(1 << 29);

    /// <summary>The second half, in single precision: the angle from the diagonal, with 2³² to a turn. NaN gives some angle.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> FromDiagonal(Vector<float> t) => Vector.ConvertToInt32Native(t * ShortSeries(t * t, (float)((1u << 31) / Math.PI)));

    /// <summary>Sectors of whole quadrants need no true angle, only the right order and nearly even steps. It stays just inside the quadrant.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> Ordering(Vector<float> t, int octant) =>
        t * Lanes.MultiplyAdd(t * t, new Vector<float>(-0.2f * octant), new Vector<float>(1.1999996f * octant));

    /// <summary>Minimax on [−1, 1]: off by 8.2e-5 rad for single precision, and by 3.8e-8 rad before rounding for double.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> Arctangent<T>(Vector<float> t, int octant)
    {
        Vector<float> s = t * t;
        Vector<float> series;
        if (typeof(T) == typeof(float))
        {
            series = ShortSeries(s, 1);
        }
        else
        {
            Vector<float> q = s * s;
            Vector<float> high = Lanes.MultiplyAdd(q, Linear(s, -0.00405456745f, 0.0218629587f), Linear(s, -0.0559123279f, 0.0964219741f));
            series = Lanes.MultiplyAdd(s, Lanes.MultiplyAdd(s, Lanes.MultiplyAdd(q, high, Linear(s, -0.139086296f, 0.199465657f)), new Vector<float>(-0.333298608f)), new Vector<float>(0.999999336f));
        }

        // The clamp keeps a sector a safe index into a table. It turns NaN into a bound on x64, and Arm converts NaN to 0.
        var bound = new Vector<float>(0.99999994f * octant);
        return Vector.MaxNative(Vector.MinNative(series * (t * new Vector<float>((float)(4 / Math.PI * octant))), bound), -bound);
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<float> ShortSeries(Vector<float> s, float unit) =>
        Lanes.MultiplyAdd(s * s, Linear(s, -0.0389865142f * unit, 0.146264464f * unit), Linear(s, -0.321174969f * unit, 0.999213813f * unit));

    [MethodImpl(Inlining.Always)]
    private static Vector<float> Linear(Vector<float> s, float slope, float constant) =>
        Lanes.MultiplyAdd(s, new Vector<float>(slope), new Vector<float>(constant));
}

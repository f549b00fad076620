using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>
/// exp(j2πt) for a vector of phases t, in turns. The nearest quarter turn is split off exactly and in double, so a long path costs
/// no accuracy and a whole number of quarters gives exactly ±1 or ±j. Polynomials cover the eighth of a turn that is left either way.
/// They are the Chebyshev interpolants, in r², of sin(2πr)/r and of (cos(2πr) − 1)/r².
/// </summary>
internal static class Phasors
{
    /// <summary>The longest phase that the callers pass. The rounding below holds up to 2⁴⁹.</summary>
    public const double MaxTurns = 1L << 46;

    // Adding one of these rounds a double to a multiple of 1, of 1/4 or of 2⁻³², and leaves that multiple in its lowest bits.
    private const double ToWholeTurns = 1.5 * (1L << 52);
    private const double ToQuarterTurns = 1.5 * (1L << 50);
    private const double ToFixedPoint = 1.5 * (1L << 20);

    /// <summary>Two vectors of phases modulo a turn, in units of 2⁻³² turns and in the order of <see cref="Lanes.Evens"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> FixedPoint(Vector<double> first, Vector<double> second) => Lanes.Evens(Fraction(first), Fraction(second)).As<float, int>();

    /// <summary>In single precision, within 1.3e-7, for phases in <see cref="FixedPoint"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Of(Vector<int> phase, out Vector<float> cos, out Vector<float> sin)
    {
        // The low 30 bits, with their sign, are what the nearest quarter leaves.
        Vector<float> rest = Vector.ConvertToSingle(phase << 2) * (1f / (1L << 34));
        Vector<int> quarters = phase + Vector.Create(1 << 29), odd = quarters << 1;
        Short(rest, out cos, out sin);
        Turn(ref cos, ref sin, (odd >> 31).As<int, float>(), (quarters ^ odd).As<int, float>(), quarters.As<int, float>());
    }

    /// <summary>In double precision: within 3e-16, or within 3e-9 if the result is only to be rounded to <typeparamref name="TResult"/>, a float.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Of<TResult>(Vector<double> turns, out Vector<double> cos, out Vector<double> sin)
    {
        Vector<double> shifted = turns + Vector.Create(ToQuarterTurns), rest = turns - (shifted - Vector.Create(ToQuarterTurns));
        Vector<long> quarters = shifted.As<double, long>();
        if (typeof(TResult) == typeof(float))
        {
            Short(rest, out cos, out sin);
        }
        else
        {
            Long(rest, out cos, out sin);
        }

        Turn(ref cos, ref sin, Vector.Equals(quarters & Vector<long>.One, Vector<long>.One).As<long, double>(), ((quarters + Vector<long>.One) << 62).As<long, double>(), (quarters << 62).As<long, double>());
    }

    /// <summary>Each lane's low half is the phase modulo a turn.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> Fraction(Vector<double> turns) =>
        (turns - (turns + Vector.Create(ToWholeTurns) - Vector.Create(ToWholeTurns + ToFixedPoint))).As<double, float>();

    /// <summary>Turns by whole quarters: swaps the parts where the mask says so, then flips each by the sign of its own vector.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Turn<T>(ref Vector<T> cos, ref Vector<T> sin, Vector<T> swap, Vector<T> cosSign, Vector<T> sinSign)
    {
        Vector<T> change = (cos ^ sin) & swap;
        cos ^= change ^ (cosSign & Constant<T>(-0.0));
        sin ^= change ^ (sinSign & Constant<T>(-0.0));
    }

    [MethodImpl(Inlining.Always)]
    private static void Short<T>(Vector<T> r, out Vector<T> cos, out Vector<T> sin)
    {
        Vector<T> z = r * r;
        Vector<T> c = Lanes.MultiplyAdd(z, Constant<T>(59.424105981756476), Constant<T>(-85.44882008965106));
        Vector<T> s = Lanes.MultiplyAdd(z, Constant<T>(-75.40161270274746), Constant<T>(81.59254287130155));
        c = Lanes.MultiplyAdd(c, z, Constant<T>(64.93936905141977));
        s = Lanes.MultiplyAdd(s, z, Constant<T>(-41.34166257054795));
        c = Lanes.MultiplyAdd(c, z, Constant<T>(-19.739208789987508));
        sin = Lanes.MultiplyAdd(s, z, Constant<T>(6.283185287812946)) * r;
        cos = Lanes.MultiplyAdd(c, z, Vector<T>.One);
    }

    [MethodImpl(Inlining.Always)]
    private static void Long(Vector<double> r, out Vector<double> cos, out Vector<double> sin)
    {
        // The higher terms go in pairs, which shortens the chain of operations that wait for each other.
        Vector<double> z = r * r, zz = z * z;
        Vector<double> c = Vector.MultiplyAddEstimate(Linear(z, -1.6990343940660637, 7.903206911569678), zz, Linear(z, -26.426253275854723, 60.24464135270201));
        Vector<double> s = Vector.MultiplyAddEstimate(Linear(z, 3.7808689593022957, -15.093804209987114), zz, Linear(z, 42.058685020160894, -76.70585970427454));
        c = Vector.MultiplyAddEstimate(c, zz, Linear(z, -85.4568172066438, 64.93939402266824));
        s = Vector.MultiplyAddEstimate(s, zz, Linear(z, 81.60524927594804, -41.341702240399634));
        sin = Vector.MultiplyAddEstimate(s, z, Vector.Create(Math.Tau)) * r;
        cos = Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(c, z, Vector.Create(-19.739208802178716)), z, Vector<double>.One);
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<double> Linear(Vector<double> z, double slope, double offset) => Vector.MultiplyAddEstimate(z, Vector.Create(slope), Vector.Create(offset));

    [MethodImpl(Inlining.Always)]
    private static Vector<T> Constant<T>(double value) => typeof(T) == typeof(float) ? Vector.Create((float)value).As<float, T>() : Vector.Create(value).As<double, T>();
}

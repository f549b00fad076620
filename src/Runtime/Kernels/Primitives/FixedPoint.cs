using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Complex numbers as two 32-bit integers. Their sums are exact in any order, so unlike floats they can pile up in a bucket, and they are half the size of doubles.
/// A pair is added as one 64-bit number, x + 2³²·y.
/// </summary>
internal static unsafe class FixedPoint
{
    /// <summary>A start is cut to this, whose square fits a float. It is then still 1e8 times any sum, so the states lose under 1e-8·R.</summary>
    private const double FarthestStart = 1e18;

    /// <summary>The factor that lets sums of up to <paramref name="reach"/> fill 32 bits. It leaves room for rounding, and stays finite.</summary>
    [MethodImpl(Inlining.Always)]
    public static float Factor(float reach) => 2.14e9f / (reach + 1e-28f);

    /// <summary>A direct path in the same unit.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Direct(Vector128<double> direct, double factor)
    {
        double size = direct.Size();
        return size * factor <= FarthestStart ? direct * factor : direct / size * FarthestStart;
    }

    /// <summary>Makes 64-bit numbers of pairs: a negative x borrows from its y.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> Borrow(Vector<int> pairs) => pairs + ((pairs >> 31).As<int, long>() << 32).As<long, int>();

    /// <summary>One pair as doubles.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Load(long* pair) => Lanes.ToDoubles(Vector128.CreateScalarUnsafe(*(double*)pair).AsInt32());

    /// <summary>A vector of pairs as floats.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<float> ToFloats(Vector<long> pairs) => Vector.ConvertToSingle(pairs.As<long, int>());
}

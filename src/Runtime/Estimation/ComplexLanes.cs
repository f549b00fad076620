using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Estimation;

/// <summary>One complex number of each of several models. A fit needs many models of the same probes, so each takes a lane of a vector.</summary>
internal struct ComplexLanes(Vector<float> real, Vector<float> imaginary)
{
    public Vector<float> Real = real;
    public Vector<float> Imaginary = imaginary;

    public static int Count => Vector<float>.Count;

    /// <summary>The squared magnitude.</summary>
    public readonly Vector<float> Power
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Real * Real) + (Imaginary * Imaginary);
    }

    /// <summary>The magnitude, never quite zero, so that it can divide.</summary>
    public readonly Vector<float> Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector.SquareRoot(Power + new Vector<float>(1e-20f));
    }

    public readonly Complex this[int lane] => new(Real[lane], Imaginary[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, Vector<float> factor) => new(a.Real * factor, a.Imaginary * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, float factor) => a * new Vector<float>(factor);

    /// <summary>The same number in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes All(ComplexF value) => new(new Vector<float>(value.Real), new Vector<float>(value.Imaginary));

    /// <summary>Complex normal numbers of mean power 1.</summary>
    public static ComplexLanes Normal(SeededRandom random)
    {
        Span<float> parts = stackalloc float[2 * Count];
        foreach (ref float part in parts)
        {
            part = random.Normal() * 0.70710678f;
        }

        return new(new Vector<float>(parts), new Vector<float>(parts[Count..]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Select(Vector<int> condition, ComplexLanes a, ComplexLanes b) =>
        new(Vector.ConditionalSelect(condition, a.Real, b.Real), Vector.ConditionalSelect(condition, a.Imaginary, b.Imaginary));

    /// <summary>The product with a number that all lanes share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ComplexLanes Times(float re, float im)
    {
        Vector<float> c = new(re), s = new(im);
        return new((Real * c) - (Imaginary * s), (Imaginary * c) + (Real * s));
    }

    /// <summary>The product with the conjugate of a number that all lanes share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ComplexLanes TimesConjugate(float re, float im)
    {
        Vector<float> c = new(re), s = new(im);
        return new((Real * c) + (Imaginary * s), (Imaginary * c) - (Real * s));
    }

    /// <summary>The scalar product of the two as points of the plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> Dot(ComplexLanes other) => (Real * other.Real) + (Imaginary * other.Imaginary);
}

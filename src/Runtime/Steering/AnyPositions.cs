using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>
/// Channels and patterns with a phasor for each element, a vector at a time. It serves every wave and layout. In single precision
/// the phasor is within 1.3e-7, and rounding the loss and dividing by it add 6e-8 each, which keeps the channel within 3e-7.
/// </summary>
internal static unsafe class AnyPositions
{
    /// <summary>The elements whose phases are found before any of their phasors: few enough to stay in the first cache.</summary>
    private const int Strip = 256;

    /// <summary>Writes a complex number of <typeparamref name="T"/> for each point.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Fill<TWave, T>(in PointTable points, in TWave wave, T* channel)
        where TWave : struct, IWave
        where T : unmanaged
    {
        Unsafe.SkipInit(out TwoVectors<T> last);
        nint padded = points.Padded, count = points.Count, whole = count & -Vector<T>.Count;
        fixed (double* x = &points.First)
        {
            // In one loop the chain from a position to its channel is so long that the processor overlaps few of them.
            // So the phases and losses are found first, and wait where their channels will be.
            for (nint first = 0; first < count; first += Strip)
            {
                nint end = Math.Min(first + Strip, count);
                for (nint n = first; n < end; n += Vector<T>.Count)
                {
                    FindPhases(wave, x + n, padded, n < whole ? (Vector<T>*)(channel + (2 * n)) : (Vector<T>*)&last);
                }

                for (nint n = first; n < end; n += Vector<T>.Count)
                {
                    ToChannels<TWave, T>(n < whole ? (Vector<T>*)(channel + (2 * n)) : (Vector<T>*)&last);
                }
            }
        }

        for (nint part = 2 * whole; part < 2 * count; part++)
        {
            channel[part] = ((T*)&last)[part - (2 * whole)];
        }
    }

    /// <summary>Σ weight·phasor, in double whatever the weights are, so that a deep null is the array's and not the rounding's.</summary>
    [MethodImpl(Inlining.Never)]
    public static Complex Sum<T>(in PointTable points, in PlaneWave wave, T* weights)
        where T : unmanaged
    {
        nint padded = points.Padded, count = points.Count, whole = count & -Vector<double>.Count;
        TwoVectors<T> last = default;
        for (nint part = 2 * whole; part < 2 * count; part++)
        {
            ((T*)&last)[part - (2 * whole)] = weights[part];
        }

        Vector<double> real = default, imaginary = default;
        fixed (double* x = &points.First)
        {
            for (nint n = 0; n < count; n += Vector<double>.Count)
            {
                Phasors.Of<double>(Lanes.AsEvens(wave.Turns(x + n, padded, out _)), out Vector<double> cos, out Vector<double> sin);
                LoadWeights(n < whole ? weights + (2 * n) : (T*)&last, out Vector<double> low, out Vector<double> high);
                Vector<double> re = Lanes.Evens(low, high), im = Lanes.Odds(low, high);
                real += (re * cos) - (im * sin);
                imaginary += Vector.MultiplyAddEstimate(re, sin, im * cos);
            }
        }

        return new(Vector.Sum(real), Vector.Sum(imaginary));
    }

    /// <summary>Whether every point is farther than a margin from another.</summary>
    [MethodImpl(Inlining.Never)]
    public static bool AreClearOf(in PointTable points, Vector3D other, double margin)
    {
        Vector<double> near = default;
        fixed (double* x = &points.First)
        {
            for (nint n = 0; n < points.Count; n += Vector<double>.Count)
            {
                near |= Vector.LessThanOrEqual<double>(SphericalWave.SquaredDistances(x + n, points.Padded, other), Vector.Create(margin * margin));
            }
        }

        return near.As<double, long>() == Vector<long>.Zero;
    }

    /// <summary>As many complex numbers as a vector has doubles, in double.</summary>
    [MethodImpl(Inlining.Always)]
    public static void LoadWeights<T>(T* from, out Vector<double> low, out Vector<double> high)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            Vector<float> both = Vector.Load((float*)from);
            low = Vector.WidenLower(both);
            high = Vector.WidenUpper(both);
        }
        else
        {
            low = Vector.Load((double*)from);
            high = Vector.Load((double*)from + Vector<double>.Count);
        }
    }

    /// <summary>Writes a vector of phases and one of losses, in the order of <see cref="Lanes.Evens"/>.</summary>
    [MethodImpl(Inlining.Always)]
    private static void FindPhases<TWave, T>(in TWave wave, double* x, nint padded, Vector<T>* to)
        where TWave : struct, IWave
    {
        Vector<double> turns = Unsafe.AsRef(in wave).Turns(x, padded, out Vector<double> loss);
        if (typeof(T) == typeof(float))
        {
            Vector<double> moreTurns = Unsafe.AsRef(in wave).Turns(x + Vector<double>.Count, padded, out Vector<double> moreLoss);
            to[0] = Phasors.FixedPoint(turns, moreTurns).As<int, T>();
            loss = Vector.Narrow(loss, moreLoss).As<float, double>();
        }
        else
        {
            to[0] = Lanes.AsEvens(turns).As<double, T>();
        }

        if (TWave.Fades)
        {
            to[1] = Lanes.AsEvens(loss).As<double, T>();
        }
    }

    /// <summary>Replaces what <see cref="FindPhases"/> wrote by the channels.</summary>
    [MethodImpl(Inlining.Always)]
    private static void ToChannels<TWave, T>(Vector<T>* at)
        where TWave : struct, IWave
    {
        if (typeof(T) == typeof(float))
        {
            var both = (Vector<float>*)at;
            Phasors.Of(both[0].As<float, int>(), out Vector<float> cos, out Vector<float> sin);
            Lanes.Interleave(TWave.Fades ? cos / both[1] : cos, TWave.Fades ? sin / both[1] : sin, both);
        }
        else
        {
            var both = (Vector<double>*)at;
            Phasors.Of<double>(both[0], out Vector<double> cos, out Vector<double> sin);
            if (TWave.Fades)
            {
                Vector<double> amplitude = Vector<double>.One / both[1];
                cos *= amplitude;
                sin *= amplitude;
            }

            both[0] = Lanes.Evens(cos, sin);
            both[1] = Lanes.Odds(cos, sin);
        }
    }

    /// <summary>Stands in for the end of a span that is shorter than a step.</summary>
    [InlineArray(2)]
    private struct TwoVectors<T>
    {
        private Vector<T> _first;
    }
}

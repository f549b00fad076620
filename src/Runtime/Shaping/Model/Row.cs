using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Shaping;

/// <summary>An output on the scale that the search works in, or a combination of such outputs.</summary>
internal sealed class Row
{
    /// <param name="elements">The array.</param>
    /// <param name="channel">The channel of each element, then zeros up to <see cref="PaddedLength"/>.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <param name="reach">See <see cref="Reach"/>.</param>
    /// <param name="ceiling">See <see cref="Ceiling"/>.</param>
    public Row(Elements elements, Complex[] channel, Complex direct, double reach, double ceiling = 0)
    {
        (Channel, Direct, Reach, Ceiling) = (channel, direct, reach, ceiling);
        (double sum, double squares, double controlled) = (0, 0, 0);
        for (int n = 0; n < elements.N; n++)
        {
            double size = channel[n].Size();
            double swing = size * elements.Radii[n];
            controlled += size * elements.Peaks[n];
            LargestSwing = double.MaxNative(LargestSwing, swing);
            sum += swing;
            squares += swing * swing;
        }

        (ArrayReach, Energy, Swing) = (controlled, squares, sum > 0 ? squares / sum : 0);
    }

    public Complex[] Channel { get; }

    /// <summary>The channel times j, with which a complex multiple of it takes no shuffle of lanes.</summary>
    public Complex[] Turned => field ??= Array.ConvertAll(Channel, h => new Complex(-h.Imaginary, h.Real));

    public Complex Direct { get; }

    /// <summary>At least |direct| + Σ |h|·max|w|. Every error of this row is a small share of it.</summary>
    public double Reach { get; }

    /// <summary>The largest amplitude that a limit allows. A beam has zero here.</summary>
    public double Ceiling { get; }

    /// <summary>Σ |h|·max|w|.</summary>
    public double ArrayReach { get; }

    /// <summary>The sum over the elements of the square of how far each can move this output from its middle.</summary>
    public double Energy { get; }

    /// <summary>How far a typical element can move this output from its middle.</summary>
    public double Swing { get; }

    /// <summary>How far any element can.</summary>
    public double LargestSwing { get; }

    /// <summary>The length that holds N complex numbers in whole vectors.</summary>
    public static int PaddedLength(int n) => (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Vectors(Complex[] padded) => MemoryMarshal.Cast<Complex, Vector<double>>(padded.AsSpan());

    /// <summary>An output divided by 2 to the given power, which is exact.</summary>
    public static Row Scaled(Elements elements, Output output, int exponent)
    {
        double factor = Math.ScaleB(1, -exponent);
        var channel = new Complex[PaddedLength(elements.N)];
        for (int n = 0; n < elements.N; n++)
        {
            channel[n] = elements.Peaks[n] > 0 ? output.Channel[n] * factor : Complex.Zero;
        }

        // No sum reaches the upper clamp, and the lower is far inside the allowance for rounding.
        double ceiling = double.IsFinite(output.MaxPowerDb) ? Math.Clamp(Math.Pow(10, (output.MaxPowerDb / 20) - (exponent * Math.Log10(2))), 1e-100, 4) : 0;
        return new(elements, channel, output.Direct * factor, output.Reach * factor, ceiling);
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Σ w[n]·h[n] for given states, in double precision.</summary>
internal static unsafe class WeightedSum
{
    private const int Block = 256;

    /// <summary>The sum for legal states.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> Of<TSpec, T>(TSpec spec, T* channel, byte* states)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        bool hasGains = ElementGains.AreIn(spec);
        CompensatedSum sum = default;
        Vector128<double> byReal = default, byImaginary = default;
        fixed (double* table = spec.Weights, gains = hasGains ? spec.Gains : default)
        {
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                double* weights = table + (2 * run.FirstWeight);
                for (nint n = run.First; n < run.End; n++)
                {
                    Vector128<double> h = ComplexRegister.Load(channel + (2 * n));
                    if (hasGains)
                    {
                        h = h.Times(ComplexRegister.Load(gains + (2 * n)));
                    }

                    double* w = weights + (2 * (nint)states[n]);
                    byReal += h * w[0];
                    byImaginary += h * w[1];
                    if ((n & (Block - 1)) == Block - 1)
                    {
                        sum.Add(byReal + byImaginary.TimesI());
                        byReal = byImaginary = default;
                    }
                }
            }
        }

        return sum.Value + byReal + byImaginary.TimesI();
    }
}

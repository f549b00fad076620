using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>A complex number made ready to multiply vectors of others.</summary>
internal readonly struct ComplexMultiplier<T>
{
    private readonly Vector<T> _real;
    private readonly Vector<T> _imaginary;

    [MethodImpl(Inlining.Always)]
    public ComplexMultiplier(Vector128<double> value)
    {
        Vector<T> pairs = ComplexLanes.Repeat<T>(value);
        _real = Lanes.Reals(pairs);
        _imaginary = Lanes.Imaginaries(pairs) ^ ComplexLanes.RealSigns<T>();
    }

    [MethodImpl(Inlining.Always)]
    public Vector<T> Times(Vector<T> pairs) => Lanes.MultiplyAdd(pairs, _real, ComplexLanes.Swap(pairs) * _imaginary);
}

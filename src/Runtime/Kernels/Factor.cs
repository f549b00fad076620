using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>A complex number made ready to multiply vectors of others.</summary>
internal readonly struct Factor<T>
{
    private readonly Vector<T> _real;
    private readonly Vector<T> _imaginary;

    [MethodImpl(Compile.Inline)]
    public Factor(Vector128<double> value)
    {
        Vector<T> pairs = Pairs.Repeat<T>(value);
        _real = Lanes.Reals(pairs);
        _imaginary = Lanes.Imaginaries(pairs) ^ Pairs.RealSigns<T>();
    }

    [MethodImpl(Compile.Inline)]
    public Vector<T> Times(Vector<T> pairs) => Lanes.MultiplyAdd(pairs, _real, Pairs.Swap(pairs) * _imaginary);
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>A complex number made ready to multiply vectors of others.</summary>
internal readonly struct Factor<T>
{
    private readonly Vector<T> _real;
    private readonly Vector<T> _imaginary;

    [MethodImpl(Compile.Inline)]
    public Factor(Complex value)
    {
        _real = Pairs.Repeat<T>(value.Real);
        _imaginary = Pairs.Repeat<T>(value.Imaginary) ^ Pairs.Repeat<T>(-0.0, 0.0);
    }

    [MethodImpl(Compile.Inline)]
    public Vector<T> Times(Vector<T> pairs) => Lanes.MultiplyAdd(pairs, _real, Pairs.Swap(pairs) * _imaginary);
}

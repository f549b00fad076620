using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>A sum of complex numbers that keeps what each addition rounds away (Knuth's two-sum), so that millions of terms do not drift.</summary>
internal struct CompensatedSum
{
    private Vector128<double> _rounded;
    private Vector128<double> _lost;

    public readonly Vector128<double> Value => _rounded + _lost;

    [MethodImpl(Inlining.Always)]
    public void Add(Vector128<double> term)
    {
        Vector128<double> sum = _rounded + term, taken = sum - _rounded;
        _lost += _rounded - (sum - taken) + (term - taken);
        _rounded = sum;
    }

    public void Add(Complex term) => Add(ComplexRegister.Of(term));

    public readonly Complex ToComplex() => new(Value[0], Value[1]);

    /// <summary>Adds a term to each lane, and returns the sum with all that rounding lost. It is exact while the sum is the larger of the two.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Add<T>(ref Vector<T> sum, ref Vector<T> lost, Vector<T> term)
    {
        Vector<T> before = sum;
        sum += term;
        lost += term - (sum - before);
        return sum + lost;
    }
}

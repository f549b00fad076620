using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>Kahan's sum of complex numbers: its error does not grow with the number of terms.</summary>
internal struct LongSum
{
    private Vector128<double> _excess;

    public Vector128<double> Value { get; private set; }

    [MethodImpl(Compile.Inline)]
    public void Add(Vector128<double> term)
    {
        term -= _excess;
        Vector128<double> sum = Value + term;
        _excess = sum - Value - term;
        Value = sum;
    }

    /// <summary>Adds a term to each lane, and returns the sum with all that rounding lost. Here the next addition does not wait for that correction.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Add<T>(ref Vector<T> sum, ref Vector<T> lost, Vector<T> term)
    {
        Vector<T> before = sum;
        sum += term;
        lost += term - (sum - before);
        return sum + lost;
    }
}

using System.Numerics;

namespace DiscreteBeamforming;

/// <summary>A running sum that keeps what each addition rounds away (Knuth's two-sum), so that millions of steps do not drift.</summary>
internal struct CompensatedSum
{
    private Complex _rounded;
    private Complex _lost;

    public readonly Complex Value => _rounded + _lost;

    public void Add(Complex term)
    {
        Complex sum = _rounded + term;
        Complex taken = sum - _rounded;
        _lost += (_rounded - (sum - taken)) + (term - taken);
        _rounded = sum;
    }
}

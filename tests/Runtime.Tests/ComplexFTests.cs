using System.Numerics;
using System.Text.Json;

namespace DiscreteBeamforming.Tests;

public class ComplexFTests
{
    [Fact]
    public void Arithmetic_is_that_of_complex_numbers()
    {
        ComplexF a = new(3, 4), b = new(1, -2);

        Assert.Equal([new(4, 2), new(2, 6), new(11, -2), new(-1, 2), new(-3, -4), new ComplexF(3, -4)], [a + b, a - b, a * b, a / b, -a, ComplexF.Conjugate(a)]);
        Assert.Equal([new(6, 8), new(6, 8), new ComplexF(1.5f, 2)], [a * 2, 2f * a, a / 2]);
        Assert.Equal((5, MathF.PI / 2, -MathF.PI), (a.Magnitude, new ComplexF(0, 3).Phase, new ComplexF(-1, -0f).Phase));
    }

    [Fact]
    public void Nothing_overflows_or_underflows_where_the_result_fits()
    {
        // Scaling by a power of two is exact, down into the subnormal numbers, so the results are known exactly.
        static ComplexF Scaled(float real, float imaginary, int exponent) => new(MathF.ScaleB(real, exponent), MathF.ScaleB(imaginary, exponent));
        for (int exponent = -149; exponent <= 124; exponent++)
        {
            Assert.Equal(MathF.ScaleB(5, exponent), Scaled(3, -4, exponent).Magnitude);
            Assert.Equal(new ComplexF(-1, 2), Scaled(3, 4, exponent) / Scaled(1, -2, exponent));
            Assert.Equal(Scaled(-1, 2, exponent), Scaled(3, 4, exponent) / new ComplexF(1, -2));
        }

        Assert.Equal(new ComplexF(1, 0), new ComplexF(float.MaxValue, float.MaxValue) / new ComplexF(float.MaxValue, float.MaxValue));
        Assert.Equal(Scaled(15, 8, 124), Scaled(4, 1, 62) * Scaled(4, 1, 62));
    }

    [Fact]
    public void A_divisor_of_zero_gives_no_finite_number() => Assert.False(Complex.IsFinite(new ComplexF(1, 2) / default(ComplexF)));

    [Fact]
    public void Beside_a_Complex_it_widens() => Assert.Equal(new Complex(1e300, 2e300), new ComplexF(1, 2) * new Complex(1e300, 0));

    [Fact]
    public void Its_JSON_holds_the_two_parts_alone() => Assert.Equal("""{"Real":3,"Imaginary":4}""", JsonSerializer.Serialize(new ComplexF(3, 4)));
}

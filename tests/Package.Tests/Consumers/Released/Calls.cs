using System.Numerics;
using DiscreteBeamforming;

namespace Released;

/// <summary>Calls that a new overload, operator, member or type could make ambiguous, or could quietly take over.</summary>
internal static class Calls
{
    public static void Print()
    {
        const string Path = "cal/attenuator.csv";
        Func<string, double?, string?, Alphabet> fromFile = Alphabet.FromFile;
        Alphabet[] alphabets = [Alphabet.FromFile(Path), Alphabet.FromFile(Path, null), Alphabet.FromFile(Path, default, null), Alphabet.FromFile(Path, parameter: null), fromFile(Path, null, null)];
        Alphabet[] each = [.. Alphabet.PerElementFromFile("cal/four-states.csv", null), .. Alphabet.PerElementFromFile("cal/four-states.csv", 40, null, null)];
        Console.WriteLine($"Files give {alphabets.Sum(alphabet => alphabet.Count)} states and {each.Length} alphabets");

        Beamformer solver = new(4, Alphabet.FromPolar([0, 100, 210], default).WithOff());
        solver = solver.WithWireFormat(new() { Codes = [3, 2, 1, 0], CodeBits = null, WireOrder = null });
        var channel = new Complex[solver.N];
        byte[] states = new byte[solver.N], packed = new byte[2 * solver.PackedBytes];
        ArrayGeometry row = ArrayGeometry.Linear(solver.N, 0.5).Translated(new(0.3, 0, 0));
        row.FarField(Vector3D.FromAngles(17), 1, channel);
        Beam beam = solver.Solve(channel, states, new Complex(0.2, 0.1));

        // Spans that are longer than one beam's stay legal.
        solver.Pack([.. states, .. states], packed);
        Console.WriteLine($"A run-time solver reaches {Program.Numbers([beam.Sum])} with 0x{Convert.ToHexString(packed)}");

        ComplexF z = new(3, 4);
        Complex[] mixed = [z * Complex.ImaginaryOne, Complex.One + z, z - Complex.One, Complex.One / z, Complex.Conjugate(z), z.Magnitude(), z.Phase()];
        Console.WriteLine($"Mixed arithmetic gives {Program.Numbers(mixed)} from {z}");

        Console.WriteLine($"Own members give {OwnMethods.AsBeamformer().N} {OwnMethods.PackBatch([1, 0, 1, 1], packed)} {OwnProperties.AsBeamformer} {OwnProperties.PackBatch}");
        Console.WriteLine($"Nested and inherited ones give {OwnTypes.AsBeamformer.Yes} {OwnTypes.PackBatch.Yes} {Heir.AsBeamformer()} {Heir.PackBatch([1, 0, 1, 1], packed)} {new CalibrationFile(7).Id}");
        Console.WriteLine($"Extensions and derived types give {Extended.AsBeamformer()} {Extended.PackBatch([1, 0, 1, 1], packed)} {Descendant.AsBeamformer()}");
    }

    private static double Magnitude(this ComplexF z) => z.Real;

    private static double Phase(this ComplexF z) => z.Imaginary;
}

internal sealed record CalibrationFile(int Id);

[BeamformerSpec(N = 2, Bits = 1)]
internal static partial class OwnMethods
{
    public static Beamformer AsBeamformer() => new(3, Alphabet.Uniform(2));

    public static int PackBatch(ReadOnlySpan<byte> states, Span<byte> packed) => states.Length + packed.Length;
}

[BeamformerSpec(N = 2, Bits = 1)]
internal static partial class OwnProperties
{
    public const int PackBatch = 5;

    public static string AsBeamformer => "mine";
}

[BeamformerSpec(N = 2, Bits = 1)]
internal static partial class OwnTypes
{
    public enum AsBeamformer { Yes }

    public enum PackBatch { Yes }
}

internal class Ancestor
{
    public static string AsBeamformer() => "inherited";

    public static int PackBatch(ReadOnlySpan<byte> states, Span<byte> packed) => states.Length * packed.Length;
}

[BeamformerSpec(N = 2, Bits = 1)]
internal sealed partial class Heir : Ancestor;

[BeamformerSpec(N = 2, Bits = 1)]
internal static partial class Extended;

internal static class Extensions
{
    extension(Extended)
    {
        public static int AsBeamformer() => 11;

        public static int PackBatch(ReadOnlySpan<byte> states, Span<byte> packed) => states.Length - packed.Length;
    }
}

[BeamformerSpec(N = 2, Bits = 1)]
internal partial class Founder;

internal sealed class Descendant : Founder
{
    public static string AsBeamformer() => "derived";
}

namespace DiscreteBeamforming;

/// <summary>Gives a range of the elements of a <see cref="BeamformerSpecAttribute"/> an alphabet of their own. One state makes a stuck element.</summary>
/// <example><code>[ElementAlphabet(First = 7, PhasesDegrees = [90])]</code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ElementAlphabetAttribute : AlphabetAttribute
{
    /// <summary>The first element of the range, counted from 0.</summary>
    public int First { get; set; }

    /// <summary>The number of elements in the range, 1 unless given.</summary>
    public int Count { get; set; } = 1;
}

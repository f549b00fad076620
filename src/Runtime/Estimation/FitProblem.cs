using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>What the steps of one fit share.</summary>
internal sealed record FitProblem(ProbeMatrix Matrix, GramFactor Gram, ScaledReadings Readings, SeededRandom Random, FitProgress Progress)
{
    /// <summary>For each reading, 1 in the lanes that may see it and 0 in the others.</summary>
    public Vector<float>[] Mask { get; } = new Vector<float>[Matrix.Rows];

    /// <summary>Scratch with an item for each reading. No step expects it to keep its contents.</summary>
    public ComplexLanes[] Sums { get; } = new ComplexLanes[Matrix.Rows];

    /// <inheritdoc cref="Sums"/>
    public ComplexLanes[] Changes { get; } = new ComplexLanes[Matrix.Rows];

    /// <inheritdoc cref="Sums"/>
    public ComplexLanes[] Residuals { get; } = new ComplexLanes[Matrix.Rows];

    /// <summary>The number of readings that each lane may see, or 1 for none.</summary>
    public Vector<float> CountSeen()
    {
        Vector<float> seen = default;
        foreach (Vector<float> mask in Mask)
        {
            seen += mask;
        }

        return Vector.Max(seen, Vector<float>.One);
    }
}

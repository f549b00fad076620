using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>A model of the channel in each lane.</summary>
internal sealed class ModelBatch(int columns)
{
    /// <summary>The channel of each probed element, and last the mean sum.</summary>
    public ComplexLanes[] Unknowns { get; } = new ComplexLanes[columns + 1];

    public ref ComplexLanes MeanSum => ref Unknowns[^1];

    /// <summary>How badly the model fits the readings that it has seen, scaled up for the noise that it has absorbed.</summary>
    public Vector<float> Misfit { get; set; } = new(float.MaxValue);

    /// <summary>The standard deviation of a typical reading's noise.</summary>
    public Vector<float> Noise { get; set; }

    /// <summary>The mean power of an element's channel.</summary>
    public Vector<float> ChannelPower { get; set; }

    /// <summary>Whether every lane has about the misfit of the other batch's, as two finds of one solution do.</summary>
    public bool FitsAsWellAs(ModelBatch other) =>
        Vector.LessThanOrEqualAll(Vector.Max(Misfit, other.Misfit), (Vector.Min(Misfit, other.Misfit) * 1.05f) + new Vector<float>(1e-4f));

    /// <summary>Takes over the lanes in which the other batch fits better by the given factor.</summary>
    public void KeepBetter(ModelBatch other, float margin)
    {
        Vector<int> better = Vector.LessThan(other.Misfit * margin, Misfit);
        for (int i = 0; i < Unknowns.Length; i++)
        {
            Unknowns[i] = ComplexLanes.Select(better, other.Unknowns[i], Unknowns[i]);
        }

        Misfit = Vector.ConditionalSelect(better, other.Misfit, Misfit);
        Noise = Vector.ConditionalSelect(better, other.Noise, Noise);
        ChannelPower = Vector.ConditionalSelect(better, other.ChannelPower, ChannelPower);
    }

    public Complex[] Lane(int lane) => Array.ConvertAll(Unknowns, unknown => unknown[lane]);
}

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>Every pair of two lists of angles, with the first changing fastest.</summary>
/// <param name="First">The azimuths, or θ.</param>
/// <param name="Second">The elevations, or φ.</param>
/// <param name="IsSpherical">Whether the angles are θ and φ.</param>
internal sealed record Directions(Angles First, Angles Second, bool IsSpherical)
{
    public long Count => First.Count * Second.Count;

    public (string First, string Second) Names => IsSpherical ? ("theta", "phi") : ("azimuth", "elevation");

    public (double First, double Second) this[long index] => (First[index % First.Count], Second[index / First.Count]);

    public Vector3D Toward((double First, double Second) angles) =>
        IsSpherical ? Vector3D.FromSpherical(angles.First, angles.Second) : Vector3D.FromAngles(angles.First, angles.Second);
}

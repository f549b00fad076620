using System.Numerics;
using DiscreteBeamforming;

namespace Surface;

/// <summary>The panel focused from a transmitter onto a receiver that cannot hear it directly.</summary>
internal sealed class Link
{
    public Link(Vector3D transmitter, Vector3D receiver)
    {
        Transmitter = transmitter;
        Receiver = receiver;
        Channel = ChannelTo(receiver);
        Optimum = Panel.Solve(Channel, States);
        RoundedStates = Rounding.ToNearestPhase(Channel, [Panel.Weight(0, 0), Panel.Weight(0, 1)]);
        Rounded = Panel.Evaluate(Channel, RoundedStates);
    }

    public Vector3D Transmitter { get; }

    public Vector3D Receiver { get; }

    public Complex[] Channel { get; }

    public byte[] States { get; } = new byte[Panel.N];

    public Beam Optimum { get; }

    public byte[] RoundedStates { get; }

    public Beam Rounded { get; }

    public Complex[] ChannelTo(Vector3D point)
    {
        var channel = new Complex[Panel.N];
        Panel.Geometry.Reflection(Transmitter, point, Panel.Wavelength, channel);
        return channel;
    }
}

using System.Runtime.InteropServices;
using DiscreteBeamforming;

namespace Native;

/// <summary>An 8×8 panel whose 2-bit shifters take a Gray code.</summary>
[BeamformerSpec(N = 64, Bits = 2, Codes = [0, 1, 3, 2])]
internal static partial class Panel;

/// <summary>The panel_status of panel.h.</summary>
internal enum Status
{
    Ok,
    NullPointer,
    WrongLength,
    NotFinite,
    IllegalState,
    Overlap,
}

/// <summary>The functions of panel.h. An exception that reached C would end the process, so none may leave them.</summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "panel_solve")]
    public static Status Solve(ComplexF* channel, nuint channelLength, ComplexF* direct, byte* states, nuint statesLength, double* magnitude)
    {
        if (channel is null || states is null)
        {
            return Status.NullPointer;
        }

        if (channelLength != Panel.N || statesLength < Panel.N)
        {
            return Status.WrongLength;
        }

        var input = new ReadOnlySpan<ComplexF>(channel, Panel.N);
        var output = new Span<byte>(states, Panel.N);
        if (MemoryMarshal.AsBytes(input).Overlaps(output))
        {
            return Status.Overlap;
        }

        if (!Panel.TrySolve(input, output, out Beam beam, direct is null ? default : *direct))
        {
            return Status.NotFinite;
        }

        if (magnitude is not null)
        {
            *magnitude = beam.Magnitude;
        }

        return Status.Ok;
    }

    [UnmanagedCallersOnly(EntryPoint = "panel_pack")]
    public static Status Pack(byte* states, nuint statesLength, byte* packed, nuint packedLength)
    {
        if (states is null || packed is null)
        {
            return Status.NullPointer;
        }

        if (statesLength < Panel.N || packedLength < Panel.PackedBytes)
        {
            return Status.WrongLength;
        }

        try
        {
            Panel.Pack(new ReadOnlySpan<byte>(states, Panel.N), new Span<byte>(packed, Panel.PackedBytes));
            return Status.Ok;
        }
        catch (ArgumentException error)
        {
            return error.ParamName == nameof(states) ? Status.IllegalState : Status.Overlap;
        }
    }
}

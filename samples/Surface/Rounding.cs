using System.Numerics;

namespace Surface;

/// <summary>The usual rule, which the optimum is compared with.</summary>
internal static class Rounding
{
    /// <summary>Gives each element the available phase that is nearest to cancelling its channel's, whatever that state's loss.</summary>
    public static byte[] ToNearestPhase(Complex[] channel, Complex[] weights) =>
        Array.ConvertAll(channel, h => (byte)Enumerable.Range(0, weights.Length).MinBy(state => Math.Abs((weights[state] * h).Phase)));
}

using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// An element whose weight changed during the readings, and so an unknown of the fit. The fit sees its weights centred on their mean
/// over the readings, so that a cell's fixed reflection joins the direct path, and in units of the alphabet's radius.
/// </summary>
/// <param name="Index">Its place in the array.</param>
/// <param name="Alphabet">Its alphabet.</param>
/// <param name="Mean">Its mean weight.</param>
/// <param name="UsedStates">The states that it took, in rising order.</param>
internal sealed record ProbedElement(int Index, ElementAlphabet Alphabet, Complex Mean, byte[] UsedStates)
{
    /// <summary>The elements that changed, in order.</summary>
    public static ProbedElement[] AllOf(ElementAlphabet[] alphabets, ReadingLog log)
    {
        int[][] counts = Array.ConvertAll(alphabets, alphabet => new int[alphabet.Weights.Length]);
        foreach (byte[] states in log.States)
        {
            for (int element = 0; element < states.Length; element++)
            {
                counts[element][states[element]]++;
            }
        }

        var probed = new List<ProbedElement>();
        for (int element = 0; element < alphabets.Length; element++)
        {
            (Complex[] weights, int[] count) = (alphabets[element].Weights, counts[element]);
            byte[] used = [.. Enumerable.Range(0, count.Length).Where(state => count[state] > 0).Select(state => (byte)state)];
            if (Array.Exists(used, state => weights[state] != weights[used[0]]))
            {
                Complex mean = used.Aggregate(Complex.Zero, (sum, state) => sum + (weights[state] * count[state])) / log.Count;
                probed.Add(new ProbedElement(element, alphabets[element], mean, used));
            }
        }

        return [.. probed];
    }

    /// <summary>A state's weight as the fit sees it.</summary>
    public Complex Centred(int state) => (Alphabet.Weights[state] - Mean) / Alphabet.Radius;
}

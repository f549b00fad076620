using DiscreteBeamforming.Generator.Model;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>The elements of one <c>[ElementAlphabet]</c>, which lie inside the array.</summary>
/// <param name="Attribute">The attribute, numbered as in <see cref="Place"/>.</param>
/// <param name="First">The first element.</param>
/// <param name="End">One past the last element.</param>
internal readonly record struct ElementRange(int Attribute, int First, int End);

/// <summary>The rules of the ranges of <c>[ElementAlphabet]</c>.</summary>
internal static class RangeCheck
{
    /// <summary>The ranges that lie inside the array, in element order. Without a valid <paramref name="n"/> there are none.</summary>
    public static List<ElementRange> Resolve(IReadOnlyList<RangeSpec> specs, int? n, List<Finding> errors)
    {
        var ranges = new List<ElementRange>();
        for (int attribute = 1; attribute <= specs.Count; attribute++)
        {
            RangeSpec spec = specs[attribute - 1];
            if (CheckBounds(spec.First, spec.Count ?? 1, n) is (string message, var property))
            {
                errors.Add(new(Rules.RangeOutside, message, new(attribute, property)));
            }
            else if (n is not null)
            {
                ranges.Add(new(attribute, spec.First!.Value, spec.First.Value + (spec.Count ?? 1)));
            }
        }

        ranges = [.. ranges.OrderBy(range => range.First)];
        errors.AddRange(Overlaps(ranges));
        return ranges;
    }

    private static (string Message, string? Property)? CheckBounds(int? first, int count, int? n)
    {
        if (first is null)
        {
            return ("First is missing. Set it to the first element of the range, counted from 0.", null);
        }

        if (first < 0 || count < 1)
        {
            return first < 0
                ? (Invariant($"First is {first}, but elements count from 0."), "First")
                : (Invariant($"Count is {count}, but a range has at least one element."), "Count");
        }

        long end = (long)first + count;
        if (n is null || end <= n)
        {
            return null;
        }

        string cure = end > n + 1 ? "Lower First or Count."
            : first > 0 ? Invariant($"Elements count from 0: did you mean First = {first - 1}?")
            : Invariant($"Elements count from 0: did you mean Count = {n}?");
        return (Invariant($"The range reaches element {end - 1}, but the elements are 0 to {n - 1}. {cure}"), first >= n ? "First" : "Count");
    }

    private static IEnumerable<Finding> Overlaps(List<ElementRange> ordered)
    {
        ElementRange farthest = default;
        var blamed = new HashSet<int>();
        foreach (ElementRange range in ordered)
        {
            // The attribute that is written later is the one at fault.
            (ElementRange earlier, ElementRange later) = range.Attribute > farthest.Attribute ? (farthest, range) : (range, farthest);
            if (range.First < farthest.End && blamed.Add(later.Attribute))
            {
                string message = Invariant($"Element {range.First} is also in the range {earlier.First} to {earlier.End - 1} of another [ElementAlphabet]. Give each element one alphabet.");
                yield return new(Rules.RangeOverlap, message, new(later.Attribute, "First"));
            }

            farthest = range.End > farthest.End ? range : farthest;
        }
    }
}

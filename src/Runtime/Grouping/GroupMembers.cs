using static System.FormattableString;

namespace DiscreteBeamforming.Grouping;

/// <summary>The elements of each group, in rising order.</summary>
internal sealed class GroupMembers
{
    private readonly int[] _elements;
    private readonly int[] _starts;

    /// <summary>Throws unless every element has a group, and the groups are numbered from 0 without a gap.</summary>
    public GroupMembers(int n, ReadOnlySpan<int> groupOfElement)
    {
        if (groupOfElement.Length != n)
        {
            string fault = groupOfElement.Length < n
                ? Invariant($"element {groupOfElement.Length} has no group")
                : Invariant($"there is no element {n} to put in group {groupOfElement[n]}");
            throw new ArgumentException(Invariant($"groupOfElement has {groupOfElement.Length} items, but the array has {n} elements, so {fault}."), nameof(groupOfElement));
        }

        // N elements fill at most N groups, so a higher number always leaves one of these empty.
        int[] sizes = new int[n];
        int inLastGroup = 0;
        for (int element = 0; element < n; element++)
        {
            int group = groupOfElement[element];
            if (group < 0)
            {
                throw new ArgumentException(Invariant($"groupOfElement puts element {element} in group {group}, but groups are numbered from 0."), nameof(groupOfElement));
            }

            inLastGroup = group > groupOfElement[inLastGroup] ? element : inLastGroup;
            if (group < n)
            {
                sizes[group]++;
            }
        }

        int last = groupOfElement[inLastGroup];
        if (Array.IndexOf(sizes, 0) is >= 0 and int empty && empty < last)
        {
            throw new ArgumentException(
                Invariant($"No element is in group {empty}, but element {inLastGroup} is in group {last}. Number the groups from 0 without a gap."),
                nameof(groupOfElement));
        }

        _starts = new int[last + 2];
        for (int group = 0; group <= last; group++)
        {
            _starts[group + 1] = _starts[group] + sizes[group];
        }

        _elements = new int[n];
        for (int element = 0; element < n; element++)
        {
            int group = groupOfElement[element];
            _elements[_starts[group + 1] - sizes[group]--] = element;
        }
    }

    /// <summary>The number of groups.</summary>
    public int Count => _starts.Length - 1;

    public ReadOnlySpan<int> this[int group] => _elements.AsSpan(_starts[group].._starts[group + 1]);
}

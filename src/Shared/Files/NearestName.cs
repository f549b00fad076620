namespace DiscreteBeamforming.Shared;

/// <summary>Finds the file that a misspelt path or pattern most likely means.</summary>
internal static class NearestName
{
    private const int MaxLength = 400;

    /// <summary>The nearest of some paths, or null if there are none, and whether it is near enough to be a slip of the hand.</summary>
    public static (string Name, bool IsSlip)? Of(string pattern, IEnumerable<string> paths)
    {
        string wanted = Plain(pattern.Replace(FilePattern.Number, "*"));
        string file = wanted.Remove(0, wanted.LastIndexOf('/') + 1);
        (string Name, bool IsSlip)? nearest = null;
        int least = int.MaxValue;
        foreach (string path in paths.OrderBy(path => path, StringComparer.Ordinal))
        {
            // The right name in another folder is as near as two wrong letters.
            string listed = Plain(path);
            int distance = Math.Min(Distance(wanted, listed), Distance(file, listed.Remove(0, listed.LastIndexOf('/') + 1)) == 0 ? 2 : int.MaxValue);
            if (distance < least)
            {
                (least, nearest) = (distance, (path, distance <= Math.Max(2, wanted.Length / 4)));
            }
        }

        return nearest;
    }

    private static string Plain(string path) => Characters.Printable(FilePattern.Normalize(path).ToUpperInvariant(), MaxLength);

    /// <summary>The fewest letters to add, drop or change. A star stands for any number.</summary>
    private static int Distance(string pattern, string name)
    {
        int[] above = [.. Enumerable.Range(0, name.Length + 1)];
        int[] row = new int[above.Length];
        foreach (char c in pattern)
        {
            row[0] = above[0] + 1;
            for (int i = 1; i < row.Length; i++)
            {
                bool isCovered = c == '*' && name[i - 1] is (>= '0' and <= '9') or '.' or '-';
                row[i] = Math.Min(above[i - 1] + (isCovered || c == name[i - 1] ? 0 : 1), Math.Min(above[i] + 1, row[i - 1] + (isCovered ? 0 : 1)));
            }

            (above, row) = (row, above);
        }

        return above[name.Length];
    }
}

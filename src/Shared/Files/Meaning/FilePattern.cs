using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>A path with at most one <c>*</c> or <c>{n}</c>, which stands for the number that orders the files.</summary>
internal static class FilePattern
{
    /// <summary>Matches only a number, and so passes over other files, where <c>*</c> refuses them.</summary>
    public const string Number = "{n}";

    private static readonly Regex Digits = new("^[-+]?[0-9]+(?:[.,p][0-9]+)?$");

    /// <summary>A path with forward slashes, and without the <c>.</c> and <c>..</c> steps that cancel.</summary>
    public static string Normalize(string path)
    {
        var steps = new List<string>();
        foreach (string step in path.Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0 && steps[steps.Count - 1] is not (".." or ""))
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step != "." && (step.Length > 0 || steps.TrueForAll(earlier => earlier.Length == 0)))
            {
                steps.Add(step);
            }
        }

        return string.Join("/", steps);
    }

    /// <summary>Picks the paths that a pattern names. Slashes of either kind are alike, and so are letter cases unless a path matches exactly.</summary>
    /// <param name="pattern">A path, with or without a <c>*</c> or <c>{n}</c>, which never matches a slash.</param>
    /// <param name="paths">The candidates. They and the pattern are both absolute, or relative to the same folder.</param>
    /// <param name="error">Why the matches have no order, or null. Its path is one of the candidates, or else the pattern if that is at fault.</param>
    /// <returns>The matches as they were spelled, in numeric order of what <c>*</c> matched. None with no error means that nothing matched.</returns>
    public static string[] Match(string pattern, IReadOnlyCollection<string> paths, out FileError? error)
    {
        error = null;
        string normal = Normalize(pattern);
        string[] parts = normal.Replace(Number, "*").Split('*');
        string[] named = [.. paths.Where(path => Normalize(path).Equals(normal, StringComparison.OrdinalIgnoreCase)).OrderBy(path => Normalize(path) != normal).Take(1)];
        if (parts.Length == 1 || named.Length > 0)
        {
            return named;
        }

        try
        {
            bool onlyNumbers = !normal.Contains('*');
            return parts.Length == 2
                ? InNumericOrder([.. Stars(parts[0], parts[1], paths).Where(star => !onlyNumbers || Digits.IsMatch(star.Text))], onlyNumbers && char.IsLetter(parts[0].LastOrDefault()))
                : throw Cell.StartOf(pattern).Error(FileErrorKind.Pattern, $"A pattern takes one * or one {Number}, for the number that orders the files.");
        }
        catch (FileErrorException exception)
        {
            error = exception.Error;
            return [];
        }
    }

    /// <summary>What the star stands for in each path that matches.</summary>
    private static IEnumerable<Cell> Stars(string before, string after, IEnumerable<string> paths)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string path in paths.OrderBy(path => path, StringComparer.Ordinal))
        {
            string normal = Normalize(path);
            int length = normal.Length - before.Length - after.Length;
            if (length >= 0
                && normal.StartsWith(before, StringComparison.OrdinalIgnoreCase)
                && normal.EndsWith(after, StringComparison.OrdinalIgnoreCase)
                && normal.IndexOf('/', before.Length, length) < 0
                && seen.Add(normal))
            {
                yield return Cell.StartOf(path) with { Text = normal.Substring(before.Length, length) };
            }
        }
    }

    private static string[] InNumericOrder(Cell[] stars, bool followsLetter)
    {
        if (stars.Length <= 1)
        {
            return [.. stars.Select(star => star.Path)];
        }

        // Letters that all the names share are no part of the number, so *.s2p orders V0, V0.5 and V10 too.
        int lead = SharedLetters(stars, (text, i) => text[i]);
        int tail = SharedLetters(stars, (text, i) => text[text.Length - 1 - i]);
        var ordered = new SortedDictionary<double, Cell>();
        foreach (Cell star in stars)
        {
            // File names often spell 0.5 as 0p5.
            string digits = lead + tail < star.Text.Length ? star.Text.Substring(lead, star.Text.Length - lead - tail).Replace('p', '.') : "";
            if (!NumberReader.TryParse(digits, out double number))
            {
                throw star.Error(FileErrorKind.Pattern, $"States follow the number that * matches, but here it matches {star.Shown}. Rename the file, narrow the pattern, or write {Number} for the * to pass over such files.");
            }

            if (ordered.TryGetValue(number, out Cell twin))
            {
                throw star.Error(FileErrorKind.Pattern, $"The pattern matches the same number, {number}, here and in {twin.Path}, so their states have no order.");
            }

            ordered.Add(number, star);
        }

        if ((lead > 0 || followsLetter) && stars.All(star => star.Text[lead] == '-'))
        {
            throw stars[0].Error(FileErrorKind.Pattern, $"The dash in {stars[0].Shown} may or may not be a minus sign. Spell out in the pattern all that comes before the number.");
        }

        return [.. ordered.Values.Select(star => star.Path)];
    }

    private static int SharedLetters(Cell[] stars, Func<string, int, char> at)
    {
        int count = 0;
        while (stars.All(star => count < star.Text.Length && at(star.Text, count) is char c && c == at(stars[0].Text, count) && (char.IsLetter(c) || c is '_' or ' ' or '=')))
        {
            count++;
        }

        return count;
    }
}

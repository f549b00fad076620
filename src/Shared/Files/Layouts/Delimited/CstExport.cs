using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the text that CST Studio exports: for each curve its run's parameters, a header, a line of dashes and the rows.</summary>
internal static class CstExport
{
    private static readonly Regex Parameters = new(@"^\W*Parameters\s*=\s*\{(?<list>[^}]*)");
    private static readonly Regex Opening = new(@"^\W*(?:#""|Frequency / )");
    private static readonly Regex Aligned = new(@"\S+(?: \S+)*");

    /// <summary>Older versions put the parameters into the heading: <c>S1,1 (cv=0.2)/abs,dB</c>.</summary>
    private static readonly Regex InHeading = new(@"\((?<list>[^()=]+=[^()]*)\)");

    /// <summary>The blocks, or none if the file is not laid out like this.</summary>
    public static List<Block> Read(Passage file)
    {
        var blocks = new List<Block>();
        (int Line, List<Setting> Settings)? run = null;
        for (LineReader lines = file.Open(); lines.Peek() is string line && (blocks.Count > 0 || lines.Number <= HeaderFinder.MaxLinesAbove); lines.Skip())
        {
            int start = Characters.SkipBlanks(line);
            if (start == line.Length || line[start] is (>= '0' and <= '9') or '-')
            {
                continue;
            }

            if (Parameters.Match(line) is { Success: true } parameters)
            {
                run = (lines.Number, Setting.ListOf(parameters.Groups["list"].Value));
                continue;
            }

            bool isUnderlined = lines.Peek(1) is string next && HeaderFinder.IsUnderline(next.TrimStart(' ', '#'));
            if ((run?.Line == lines.Number - 1 || (isUnderlined && Opening.IsMatch(line))) && ReadHeader(lines, isUnderlined ? 2 : 1) is Header header)
            {
                Passage rest = blocks.Count == 0 ? file : blocks[blocks.Count - 1].Body;
                if (blocks.Count > 0)
                {
                    blocks[blocks.Count - 1] = blocks[blocks.Count - 1] with { Body = rest.Before(run?.Line ?? lines.Number) };
                }

                blocks.Add(new Block(header, rest.From(lines.Number + (isUnderlined ? 2 : 1))) { IsRun = true, Settings = run?.Settings ?? [] });
                run = null;
            }
        }

        return WithUnits(blocks);
    }

    /// <summary>The header at the current line, if some way of splitting it fits the first row.</summary>
    private static Header? ReadHeader(LineReader lines, int firstRow)
    {
        string line = lines.Peek()!;
        int marker = Comments.MarkerEnd(line);
        IEnumerable<List<Cell>?> splits = RowSplitter.Separators
            .Where(separator => separator is ';' or '\t' || line.Contains('"'))
            .Select(separator => HeaderFinder.Split(lines, 0, marker, separator))
            .Append([.. Aligned.Matches(line, marker).Cast<Match>().Select(match => new Cell(match.Value, lines.Path, lines.Number, match.Index + 1, match.Length))]);
        foreach (List<Cell> cells in splits.OfType<List<Cell>>().Where(cells => cells.Count is > 1 and <= HeaderFinder.MaxColumns))
        {
            foreach (char separator in RowSplitter.Separators)
            {
                if (HeaderFinder.Split(lines, firstRow, 0, separator) is { } row && row.Count == cells.Count && NumberReader.IsNumber(row[0]))
                {
                    return new(separator, WithAxis([.. cells.Select(ReadHeading)]), "a CST export");
                }
            }
        }

        return null;
    }

    private static Column ReadHeading(Cell cell, int index)
    {
        Match match = InHeading.Match(cell.Text);
        Column column = Headings.Parse(index, cell, match.Success ? cell.Text.Remove(match.Index, match.Length) : cell.Text);
        return match.Success ? column with { Settings = Setting.ListOf(match.Groups["list"].Value.Replace(", ", ";")) } : column;
    }

    /// <summary>The first column is what the curve is plotted over: the frequency, or a swept variable of any name.</summary>
    private static List<Column> WithAxis(List<Column> columns)
    {
        if (columns[0].Quantity == Quantity.Other || (columns[0].IsWeight && columns[0].Parameter is null && columns[1].Parameter is not null))
        {
            columns[0] = columns[0].As(Roles.OfVariable(columns[0].Heading.Text.Split('/')[0])) with { IsVariable = true };
        }

        return columns;
    }

    /// <summary>CST heads a curve <c>[Magnitude]</c> in a plot of decibels too, and <c>[Phase]</c> in one of degrees. Only decibels are negative.</summary>
    private static List<Block> WithUnits(List<Block> blocks)
    {
        static bool IsLinear(Column column) => column is { Quantity: Quantity.Magnitude, Unit: Unit.Linear, Form: "magnitude" };
        static bool HasNegative(Block block)
        {
            List<Column> linear = [.. block.Columns.Where(IsLinear)];
            for (RowReader rows = block.Open(); linear.Count > 0 && rows.MoveNext();)
            {
                if (linear.Exists(column => NumberReader.TryParse(rows[column.Index].Text, out double value) && value < 0))
                {
                    return true;
                }
            }

            return false;
        }

        bool inDecibels = blocks.Exists(HasNegative);
        return blocks.ConvertAll(block => block.With(column =>
            inDecibels && IsLinear(column) ? column with { Unit = Unit.Decibels }
            : column is { Quantity: Quantity.Phase, Unit: Unit.None } ? column with { Unit = Unit.Degrees }
            : column));
    }
}

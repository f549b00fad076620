namespace DiscreteBeamforming.Shared;

/// <summary>Rows that give whole weights: one block, or two side by side where a curve's magnitude and phase each have their own.</summary>
internal sealed class Table
{
    private readonly Block? _partner;

    private Table(Block block, Block? partner, CalibrationRequest request)
    {
        (Block, _partner, Request) = (block, partner, request);
        int width = block.Columns.Count;
        Columns = [.. block.Columns, .. partner?.Columns.Select(column => (column.Index == 0 ? column.As(Role.Ignored) : column) with { Index = width + column.Index }) ?? []];
    }

    public Block Block { get; }

    public CalibrationRequest Request { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The place of a fault of the whole table.</summary>
    public Cell Start => Columns[0].Heading;

    /// <summary>The tables of a file's blocks. A block with no weights is left out, if another has some.</summary>
    public static List<Table> Of(List<Block> blocks, CalibrationRequest request)
    {
        static bool Has(Block block, Quantity quantity) => block.Columns.Any(column => column.Quantity == quantity);
        static bool HasSize(Block block) => block.Columns.Any(column => column.IsSize);
        static string RunOf(Block block) => $"{Setting.Show(block.Settings)}|{block.Columns.First(column => column.IsWeight).StateKey}";

        List<Block> weighted = blocks.FindAll(block => block.Columns.Any(column => column.IsWeight));
        var tables = new List<Table>();
        foreach (IGrouping<string, Block> run in weighted.GroupBy(RunOf))
        {
            var imaginary = new Queue<Block>(run.Where(block => Has(block, Quantity.Imaginary) && !Has(block, Quantity.Real)));
            var sizes = new Queue<Block>(run.Where(block => HasSize(block) && !Has(block, Quantity.Phase) && !Has(block, Quantity.Real)));
            List<Block> leads = run.Any(block => Has(block, Quantity.Real)) && run.Any(block => Has(block, Quantity.Imaginary))
                ? [.. run.Where(block => Has(block, Quantity.Real))]
                : [.. run.Where(block => Has(block, Quantity.Phase))];
            foreach (Block lead in leads.DefaultIfEmpty(run.First()))
            {
                Queue<Block>? halves = leads.Count == 0 ? null : Has(lead, Quantity.Real) ? Has(lead, Quantity.Imaginary) ? null : imaginary : HasSize(lead) ? null : sizes;
                tables.Add(new(lead, halves is { Count: > 0 } ? halves.Dequeue() : null, request));
            }
        }

        return tables.Count > 0 ? [.. tables.OrderBy(table => table.Start.Line)] : [new(blocks[0], null, request)];
    }

    /// <summary>The rows. One array serves for all of them.</summary>
    public IEnumerable<Cell[]> Rows()
    {
        var cells = new Cell[Columns.Count];
        int width = Block.Columns.Count;
        RowReader rows = Block.Open();
        RowReader? beside = _partner?.Open();
        while (rows.MoveNext())
        {
            if (beside is not null && !(beside.MoveNext() && beside[0].Text == rows[0].Text))
            {
                throw Unlike(rows[0]);
            }

            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = column < width ? rows[column] : beside![column - width];
            }

            yield return cells;
        }

        if (beside?.MoveNext() == true)
        {
            throw Unlike(beside[0]);
        }
    }

    /// <summary>The columns that name a quantity most plainly.</summary>
    public List<Column> Plainest(Quantity quantity) =>
        [.. Columns.Where(column => column.Quantity == quantity && column.IsPlain).GroupBy(column => column.Rank).OrderBy(same => same.Key).Take(1).SelectMany(same => same)];

    /// <summary>The numbers of a column, without the cells that are none.</summary>
    public IEnumerable<double> Numbers(Column column)
    {
        foreach (Cell[] row in Rows())
        {
            if (NumberReader.TryParse(row[column.Index].Text, out double value))
            {
                yield return value;
            }
        }
    }

    /// <summary>The <c>Columns</c> setting that keeps some columns and the plain indices, and ignores the rest.</summary>
    public string Suggest(IEnumerable<Column?> kept, params (Column Column, string Name)[] renamed)
    {
        string[] names = [.. Columns.Select(_ => "-")];
        IEnumerable<Column> indices = Columns.Where(column => column is { IsPlain: true, IsWeight: false })
            .GroupBy(column => column.Quantity, (_, same) => same.OrderBy(column => column.Rank).First());
        foreach ((Column column, string name) in indices.Concat(kept.OfType<Column>()).Select(column => (column, column.StandardName)).Concat(renamed))
        {
            names[column.Index] = name;
        }

        return Request.ShowColumns(names);
    }

    /// <summary>The error for two columns with an equal claim.</summary>
    /// <param name="first">The column that the suggested setting keeps.</param>
    /// <param name="second">Its rival.</param>
    /// <param name="kept">The other columns that the setting keeps.</param>
    /// <param name="fault">What is wrong with the two.</param>
    public FileErrorException Tie(Column first, Column second, IEnumerable<Column> kept, string fault = "name the same thing") => second.Heading.Error(
        FileErrorKind.Columns,
        $"Columns {first.Heading.Shown} and {second.Heading.Shown} {fault}. Rename or remove one, or choose the first with {Suggest(kept.Append(first))}.");

    private FileErrorException Unlike(Cell cell) => cell.Error(
        FileErrorKind.Format,
        $"The blocks on lines {Start.Line} and {_partner!.Columns[0].Heading.Line} are the two halves of one curve, but only one of them has the point {cell.Shown}.");
}

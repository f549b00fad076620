namespace DiscreteBeamforming.Shared;

/// <summary>The cells of a column that is no weight, each as the number of its distinct value.</summary>
internal sealed class ColumnValues(Column column)
{
    private readonly Dictionary<string, int> _idOfText = [];
    private readonly Dictionary<double, int> _idOfNumber = [];

    public Column Column => column;

    /// <summary>The value of each row, as an index into <see cref="Distinct"/>.</summary>
    public List<int> Ids { get; } = [];

    /// <summary>The first cell of each value. 1 and 1.0 are one value.</summary>
    public List<Cell> Distinct { get; } = [];

    public bool Varies => Distinct.Count > 1;

    /// <summary>The distinct values that are not empty, or none unless they are all numbers.</summary>
    public List<double> Numbers => _idOfNumber.Count == Distinct.Count(cell => !cell.IsEmpty) ? [.. _idOfNumber.OrderBy(item => item.Value).Select(item => item.Key)] : [];

    public void Add(Cell cell)
    {
        if (!_idOfText.TryGetValue(cell.Text, out int id))
        {
            bool isNumber = NumberReader.TryParse(cell.Text, out double number);
            if (!isNumber || !_idOfNumber.TryGetValue(number + 0, out id))
            {
                id = Distinct.Count;
                Distinct.Add(cell);
            }

            if (isNumber)
            {
                _idOfNumber[number + 0] = id;
            }

            _idOfText[cell.Text] = id;
        }

        Ids.Add(id);
    }

    /// <summary>The number of distinct combinations of several columns' values, and which of them each row has, counted in order of appearance.</summary>
    public static int[] Combine(IEnumerable<ColumnValues> columns, IReadOnlyList<int> rows, out int count)
    {
        int[] combined = new int[rows.Count];
        count = 1;
        foreach (ColumnValues column in columns)
        {
            var ids = new Dictionary<(int, int), int>();
            for (int i = 0; i < combined.Length; i++)
            {
                (int, int) key = (combined[i], column.Ids[rows[i]]);
                combined[i] = ids[key] = ids.TryGetValue(key, out int id) ? id : ids.Count;
            }

            count = ids.Count;
        }

        return combined;
    }

    /// <summary>The whole number of each distinct value, such as 3 for <c>3</c> or for <c>CH3</c> among its like, or null if one has none.</summary>
    public int[]? AsIndices()
    {
        static string Prefix(string text) => new([.. text.TakeWhile(c => char.IsLetter(c) || c is '_' or ' ')]);
        string prefix = Prefix(Distinct[0].Text);
        int[] indices = [.. Distinct.Select(cell => Prefix(cell.Text) == prefix && NumberReader.TryParse(cell.Text.Remove(0, prefix.Length), out double value)
            && value is >= 0 and <= Limits.MaxElements && value == Math.Floor(value) ? (int)value : -1)];
        return indices.Contains(-1) ? null : indices;
    }
}

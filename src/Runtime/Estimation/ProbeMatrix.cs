using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// The matrix A of centred weights, with a row for each reading and a column for each probed element.
/// Its entries take few values, so neighbouring columns are joined into a chunk whose states fit one byte. A product then tabulates
/// every sum that a chunk can give, and looks one up for each row: it takes additions only, and at most a byte for each entry.
/// </summary>
internal sealed class ProbeMatrix
{
    /// <summary>The chunks that one pass over the rows serves. Their tables stay in the first-level cache together.</summary>
    private const int ChunksPerPass = 4;
    private const int MostJoinedStates = 128;

    /// <summary>For each column, the weights of the states that it used.</summary>
    private readonly ComplexF[][] _weights;

    /// <summary>The first column of each chunk, and then the number of columns. Empty chunks fill the last pass.</summary>
    private readonly int[] _chunkStarts;

    /// <summary>For each pass and row, a byte for each chunk.</summary>
    private readonly uint[][] _codes;
    private readonly ComplexLanes[] _tables;
    private readonly int _tableSize;

    public ProbeMatrix(ProbedElement[] elements, ReadingLog log, CancellationToken cancellation)
    {
        Rows = log.Count;
        _weights = Array.ConvertAll(elements, element => Array.ConvertAll(element.UsedStates, state => (ComplexF)element.Centred(state)));

        // A table much larger than this would cost more to fill than it saves.
        int most = Math.Min(Rows / 4, MostJoinedStates);
        var starts = new List<int> { 0 };
        for (int column = 0, size = 1; column < Columns; column++)
        {
            if (size > 1 && size * _weights[column].Length > most)
            {
                starts.Add(column);
                size = 1;
            }

            size *= _weights[column].Length;
            _tableSize = Math.Max(_tableSize, size);
        }

        _codes = new uint[(starts.Count + ChunksPerPass - 1) / ChunksPerPass][];
        _chunkStarts = [.. starts, .. Enumerable.Repeat(Columns, (_codes.Length * ChunksPerPass) + 1 - starts.Count)];
        _tables = new ComplexLanes[ChunksPerPass * _tableSize];
        for (int pass = 0; pass < _codes.Length; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            _codes[pass] = Encode(pass, elements, log);
        }
    }

    public int Rows { get; }

    public int Columns => _weights.Length;

    /// <summary>sums = offset + A·x, where x is taken as zero outside the columns from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void Apply(ReadOnlySpan<ComplexLanes> x, ComplexLanes offset, Span<ComplexLanes> sums, int first = 0, int end = int.MaxValue)
    {
        sums.Fill(offset);
        for (int pass = 0; pass < _codes.Length && _chunkStarts[pass * ChunksPerPass] < end; pass++)
        {
            if (_chunkStarts[(pass + 1) * ChunksPerPass] > first)
            {
                for (int k = 0; k < ChunksPerPass; k++)
                {
                    Tabulate((pass * ChunksPerPass) + k, x, _tables.AsSpan(k * _tableSize, _tableSize));
                }

                Gather(_codes[pass], sums[..Rows]);
            }
        }
    }

    /// <summary>x = Aᴴ·values, at least for the columns before <paramref name="end"/>.</summary>
    public void ApplyAdjoint(ReadOnlySpan<ComplexLanes> values, Span<ComplexLanes> x, int end = int.MaxValue)
    {
        for (int pass = 0; pass < _codes.Length && _chunkStarts[pass * ChunksPerPass] < end; pass++)
        {
            Array.Clear(_tables);
            Scatter(_codes[pass], values[..Rows]);
            for (int k = 0; k < ChunksPerPass; k++)
            {
                Collapse((pass * ChunksPerPass) + k, _tables.AsSpan(k * _tableSize, _tableSize), x);
            }
        }
    }

    /// <summary>A chunk's code counts its columns' states in mixed radix, with the first column lowest.</summary>
    private uint[] Encode(int pass, ProbedElement[] elements, ReadingLog log)
    {
        uint[] codes = new uint[Rows];
        Span<uint> digits = stackalloc uint[256];
        for (int k = 0; k < ChunksPerPass; k++)
        {
            int chunk = (pass * ChunksPerPass) + k;
            uint unit = 1u << (8 * k);
            for (int column = _chunkStarts[chunk]; column < _chunkStarts[chunk + 1]; column++)
            {
                (int element, byte[] used) = (elements[column].Index, elements[column].UsedStates);
                for (int i = 0; i < used.Length; i++)
                {
                    digits[used[i]] = (uint)i * unit;
                }

                for (int row = 0; row < codes.Length; row++)
                {
                    codes[row] += digits[log.States[row][element]];
                }

                unit *= (uint)used.Length;
            }
        }

        return codes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate(int chunk, ReadOnlySpan<ComplexLanes> x, Span<ComplexLanes> table)
    {
        table[0] = default;
        for (int column = _chunkStarts[chunk], size = 1; column < _chunkStarts[chunk + 1]; size *= _weights[column++].Length)
        {
            ComplexF[] weights = _weights[column];
            for (int state = weights.Length - 1; state >= 0; state--)
            {
                ComplexLanes term = x[column].Times(weights[state].Real, weights[state].Imaginary);
                Span<ComplexLanes> part = table.Slice(state * size, size);
                for (int i = 0; i < part.Length; i++)
                {
                    part[i] = table[i] + term;
                }
            }
        }
    }

    /// <summary>The reverse of <see cref="Tabulate"/>: sums the table over one column after another, from the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collapse(int chunk, Span<ComplexLanes> table, Span<ComplexLanes> x)
    {
        int size = 1;
        for (int column = _chunkStarts[chunk]; column < _chunkStarts[chunk + 1]; column++)
        {
            size *= _weights[column].Length;
        }

        for (int column = _chunkStarts[chunk + 1] - 1; column >= _chunkStarts[chunk]; column--)
        {
            ComplexF[] weights = _weights[column];
            size /= weights.Length;
            ComplexLanes total = default;
            for (int state = 0; state < weights.Length; state++)
            {
                ComplexLanes sum = default;
                Span<ComplexLanes> part = table.Slice(state * size, size);
                for (int i = 0; i < part.Length; i++)
                {
                    sum += part[i];
                    if (state > 0)
                    {
                        table[i] += part[i];
                    }
                }

                total += sum.TimesConjugate(weights[state].Real, weights[state].Imaginary);
            }

            x[column] = total;
        }
    }

    // No byte of a code reaches the size of a table, so these two need no bounds checks.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(uint[] codes, Span<ComplexLanes> sums)
    {
        ref ComplexLanes a = ref _tables[0], b = ref _tables[_tableSize], c = ref _tables[2 * _tableSize], d = ref _tables[3 * _tableSize];
        ref ComplexLanes sum = ref MemoryMarshal.GetReference(sums);
        foreach (uint code in codes)
        {
            sum += Unsafe.Add(ref a, code & 255) + Unsafe.Add(ref b, (code >> 8) & 255) + (Unsafe.Add(ref c, (code >> 16) & 255) + Unsafe.Add(ref d, code >> 24));
            sum = ref Unsafe.Add(ref sum, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(uint[] codes, ReadOnlySpan<ComplexLanes> values)
    {
        ref ComplexLanes a = ref _tables[0], b = ref _tables[_tableSize], c = ref _tables[2 * _tableSize], d = ref _tables[3 * _tableSize];
        ref ComplexLanes next = ref MemoryMarshal.GetReference(values);
        foreach (uint code in codes)
        {
            ComplexLanes value = next;
            Unsafe.Add(ref a, code & 255) += value;
            Unsafe.Add(ref b, (code >> 8) & 255) += value;
            Unsafe.Add(ref c, (code >> 16) & 255) += value;
            Unsafe.Add(ref d, code >> 24) += value;
            next = ref Unsafe.Add(ref next, 1);
        }
    }
}

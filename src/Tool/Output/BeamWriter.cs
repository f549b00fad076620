namespace DiscreteBeamforming.Tool.Output;

/// <summary>Streams a table of beams in one format.</summary>
/// <param name="table">The columns.</param>
/// <param name="packs">Whether the format holds the hardware's words. Codes that cannot be packed are then refused before anything is written.</param>
internal abstract class BeamWriter(BeamTable table, bool packs) : IDisposable
{
    private readonly byte[] _states = new byte[table.Hardware.N];
    private readonly byte[] _words = new byte[packs ? table.Hardware.Elements.PackedBytes : 0];

    /// <summary>Whether rows are found by their index alone, so that leaving one out would shift all that follow.</summary>
    public virtual bool IsIndexed => false;

    protected BeamTable Table { get; } = table;

    protected int PackedBytes => _words.Length;

    /// <summary>The number of rows written so far.</summary>
    protected long Rows { get; private set; }

    /// <summary>Writes a row for the states of the hardware's solver.</summary>
    public void Write(IReadOnlyList<string> labels, ReadOnlySpan<double> figures, ReadOnlySpan<byte> solverStates)
    {
        ReadOnlySpan<byte> states = Table.Hardware.Expand(solverStates, _states);
        if (_words.Length > 0)
        {
            Table.Hardware.Elements.Pack(states, _words);
        }

        WriteRow(labels, figures, states, _words);
        Rows++;
    }

    /// <summary>Writes what follows the last row.</summary>
    public virtual void Finish()
    {
    }

    public virtual void Dispose()
    {
    }

    protected abstract void WriteRow(IReadOnlyList<string> labels, ReadOnlySpan<double> figures, ReadOnlySpan<byte> states, ReadOnlySpan<byte> words);
}

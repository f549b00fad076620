using DiscreteBeamforming.Tool.Plots;

namespace DiscreteBeamforming.Tool.Output;

internal enum Format
{
    Text,
    Csv,
    Json,
    C,
    CSharp,
}

/// <summary>Where a command's result and its plot go. No file changes before <see cref="Commit"/>.</summary>
internal sealed class Results : IDisposable
{
    private readonly PendingFile? _output;
    private readonly PendingFile? _plot;
    private readonly bool _plotIsSvg;

    public Results(Terminal terminal, string? output, string? plot)
    {
        _output = output is null ? null : new PendingFile(output);
        try
        {
            _plot = plot is null ? null : new PendingFile(plot);
        }
        catch
        {
            _output?.Dispose();
            throw;
        }

        _plotIsSvg = plot?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == true;
        Text = new Utf8Buffer(_output?.Stream ?? terminal.Output);
    }

    public required Format Format { get; init; }

    public required string Name { get; init; }

    /// <summary>Whether CSV gets the packed words even without a wire option.</summary>
    public required bool ShowsWords { get; init; }

    public Utf8Buffer Text { get; }

    public bool GoesToFile => _output is not null;

    public bool WantsPlot => _plot is not null;

    /// <summary>Starts a table of beams in the chosen format.</summary>
    public BeamWriter Start(BeamTable table) => Format switch
    {
        Format.C => new CHeaderWriter(Text, table, Name),
        Format.CSharp => new CSharpWriter(Text, table, Name),
        Format.Json => new JsonWriter(Text, table, Name),
        _ => new CsvWriter(Text, table, ShowsWords || table.Hardware.HasWireFormat),
    };

    /// <summary>Draws the plot, if one is wanted, and then puts both files in their places.</summary>
    public void Commit(Func<Chart> draw)
    {
        Text.Flush();
        if (_plot is not null)
        {
            draw().Save(_plot.Stream, _plotIsSvg);
        }

        _output?.Commit();
        _plot?.Commit();
    }

    public void Dispose()
    {
        _output?.Dispose();
        _plot?.Dispose();
    }
}

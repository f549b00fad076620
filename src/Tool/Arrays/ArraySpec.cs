using System.Numerics;
using DiscreteBeamforming.Tool.Inputs;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>What the options say of an array. The number of elements may have to wait for a file.</summary>
internal sealed class ArraySpec
{
    private readonly int[]? _groups;
    private readonly Alphabet? _declared;
    private readonly int? _elements;

    /// <exception cref="ArgumentException">The alphabet or the groups are wrong, or the options disagree about the number of elements.</exception>
    public ArraySpec(AlphabetChoice alphabet, CalibrationSources files, int? elements, Grid? grid, string? groups, WireFormat? wire)
    {
        (Alphabet, Files, Grid, Wire) = (alphabet, files, grid, wire);
        _declared = alphabet.Declared();
        _groups = groups is null ? null : GroupsOf(groups, grid);
        _elements = elements ?? grid?.N;
        if (_groups is not null && _groups.Length != (_elements ?? _groups.Length))
        {
            throw new ArgumentException(Invariant($"--groups gives the groups of {_groups.Length} elements, but the array has {_elements}."));
        }
    }

    public AlphabetChoice Alphabet { get; }

    public CalibrationSources Files { get; }

    public Grid? Grid { get; }

    public WireFormat? Wire { get; }

    /// <summary>The number of elements, if an option gives it.</summary>
    public int? Elements => _elements ?? _groups?.Length;

    public int? GroupCount => _groups?.Max() + 1;

    /// <summary>The number of elements, if an option gives it or a calibration file has a row for each.</summary>
    public int? FindElements() => Elements ?? Files.CountElements() ?? Wire?.WireOrder?.Count;

    /// <summary>The alphabet of each element, before its gain.</summary>
    public Alphabet[] Alphabets(int n)
    {
        Alphabet[] alphabets = _declared is null ? Files.Alphabet!.ReadPerElement(n) : [.. Enumerable.Repeat(_declared, n)];
        return Alphabet.AllowOff ? WithOff(alphabets) : alphabets;
    }

    /// <summary>Reads the files, and builds the solver.</summary>
    /// <param name="n">The number of elements.</param>
    /// <param name="terminal">Receives the warnings about the files.</param>
    public Hardware Build(int n, Terminal terminal)
    {
        if (n != (Elements ?? n))
        {
            throw new ArgumentException(Invariant($"The file has {n} elements, but the options describe an array of {Elements}."));
        }

        IBeamformer? solver = !Alphabet.AllowOff && Files.Settings.GainsFile is null && Wire is null ? GeneratedSolvers.For(n, Alphabet.UniformLevels) : null;
        solver ??= RunTimeSolver(n);
        Warn(n, terminal);

        // Groups of one element each are no groups, and a channel for them could not be told from the elements'.
        return new Hardware(solver, GroupCount < n ? _groups : null) { HasWireFormat = Wire is not null };
    }

    /// <summary>Passes on what the reader finds doubtful in the files.</summary>
    public void Warn(int n, Terminal terminal)
    {
        foreach (string warning in Files.Warnings(n))
        {
            terminal.Tell($"Warning: {Messages.WithOptions(warning)}");
        }
    }

    /// <summary>The groups, numbered from 0 with no gap.</summary>
    private static int[] GroupsOf(string text, Grid? grid) => Grid.Groups(text, grid)
        ?? (text.Contains(',', StringComparison.Ordinal) && text.All(c => char.IsAsciiDigit(c) || c is ',' or ' ')
            ? GroupFile.Renumber([.. text.Split(',').Select(item => int.TryParse(item, out int group) ? group : throw new ArgumentException($"--groups takes whole numbers with commas between them, but got '{item}'."))])
            : GroupFile.Read(text, grid));

    /// <summary>Elements that shared an alphabet still do.</summary>
    private static Alphabet[] WithOff(Alphabet[] alphabets)
    {
        Dictionary<Alphabet, Alphabet> extended = alphabets.Distinct().ToDictionary(alphabet => alphabet, alphabet => alphabet.WithOff());
        return Array.ConvertAll(alphabets, alphabet => extended[alphabet]);
    }

    private Beamformer RunTimeSolver(int n)
    {
        var solver = new Beamformer(Alphabets(n));
        solver = Files.ReadGains(n) is Complex[] gains ? solver.WithGains(gains) : solver;
        return Wire is null ? solver : solver.WithWireFormat(Wire);
    }
}

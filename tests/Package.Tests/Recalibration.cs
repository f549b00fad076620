namespace DiscreteBeamforming.Tests;

/// <summary>Changes the files of Consumers/Fresh in ways that leave no newer date, and requires the next build to follow each time.</summary>
/// <param name="folder">The project's folder.</param>
/// <param name="buildAndRun">Gives the lines of the program.</param>
internal sealed class Recalibration(string folder, Func<Task<string[]>> buildAndRun)
{
    public const string Items = """<AdditionalFiles Include="cal/*.s1p" />""";

    private static readonly DateTime LongAgo = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>The phase in degrees of each file, by its number.</summary>
    private readonly SortedDictionary<int, int> _phases = [];
    private readonly int[] _gainPhases = [25, 65];
    private string _compiledAt = "";

    public async Task StartAsync()
    {
        Directory.CreateDirectory(Path.Combine(folder, "cal"));
        foreach (int number in new[] { 0, 1, 2, 3 })
        {
            Write(number, 10 + (20 * number), LongAgo);
        }

        WriteGains();
        await BuildAsync(compiles: true);
    }

    public Task ChangeNothingAsync() => BuildAsync(compiles: false);

    public Task DeleteAsync()
    {
        File.Delete(PathOf(1));
        _phases.Remove(1);
        return BuildAsync(compiles: true);
    }

    /// <summary>The file keeps its place in the order, so only its name changes.</summary>
    public Task RenameAsync()
    {
        File.Move(PathOf(3), PathOf(4));
        _phases.Remove(3, out int phase);
        _phases[4] = phase;
        return BuildAsync(compiles: true);
    }

    public Task AddOldFileAsync()
    {
        Write(10, 95, LongAgo);
        return BuildAsync(compiles: true);
    }

    public Task ReplaceByOlderCopyAsync()
    {
        Write(0, 15, LongAgo.AddYears(-1));
        return BuildAsync(compiles: true);
    }

    /// <summary>Two files trade their contents, and no name, length or date changes.</summary>
    public Task SwapContentsAsync()
    {
        (int first, int second) = (_phases[0], _phases[2]);
        Write(0, second, File.GetLastWriteTimeUtc(PathOf(0)));
        Write(2, first, File.GetLastWriteTimeUtc(PathOf(2)));
        return BuildAsync(compiles: true);
    }

    /// <summary>The same for the files of a <c>GainsFile</c>.</summary>
    public Task SwapGainsAsync()
    {
        Array.Reverse(_gainPhases);
        WriteGains();
        return BuildAsync(compiles: true);
    }

    private static void WriteTouchstone(string path, int degrees, DateTime date)
    {
        File.WriteAllText(path, $"# GHz S MA R 50\n3 1 {degrees}\n");
        File.SetLastWriteTimeUtc(path, date);
    }

    private string PathOf(int number) => Path.Combine(folder, "cal", $"V{number}.s1p");

    private void Write(int number, int degrees, DateTime date)
    {
        WriteTouchstone(PathOf(number), degrees, date);
        _phases[number] = degrees;
    }

    private void WriteGains()
    {
        foreach ((int element, int degrees) in _gainPhases.Index())
        {
            WriteTouchstone(Path.Combine(folder, "cal", $"Port{element}.s1p"), degrees, LongAgo);
        }
    }

    private async Task BuildAsync(bool compiles)
    {
        string[] lines = await buildAndRun();

        Assert.Equal(_phases.Select(file => $"cal/V{file.Key}.s1p {file.Value}").Append($"gains {_gainPhases[0]} {_gainPhases[1]}"), lines[1..]);
        Assert.Equal(compiles, lines[0] != _compiledAt);
        _compiledAt = lines[0];
    }
}

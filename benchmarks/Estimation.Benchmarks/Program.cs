using System.Globalization;
using DiscreteBeamforming.Benchmarks;

const int Trials = 100;
switch (args)
{
    case ["loss", .. var rest] when Counts(rest, [Trials]) is [var trials]:
        LossTables.Write(Console.Out, trials);
        return 0;

    case ["time", .. var rest] when Counts(rest, [64, 256, 1024]) is { } sizes && sizes.Max() <= 4096:
        FitTimes.Write(Console.Out, sizes);
        return 0;

#if PLOT
    case ["plot", var file, .. var rest] when Surface.Picture.CanWrite(file) && Counts(rest, [Trials]) is [var trials]:
        try
        {
            LossPlot.Write(file, Console.Out, trials);
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
#endif

    default:
        Console.Error.WriteLine("""
            Usage:
              Estimation.Benchmarks loss [TRIALS]        prints the tables of losses in docs/measuring.md
              Estimation.Benchmarks plot FILE [TRIALS]   draws loss against readings, as .png or .svg (not under NativeAOT)
              Estimation.Benchmarks time [N ...]         times a fit against Evaluate, for N up to 4096
            """);
        return args is ["--help" or "-h"] ? 0 : 1;
}

// The positive whole numbers given, the usual ones if none is, or null for anything else.
static int[]? Counts(string[] words, int[] usual)
{
    int[] counts = Array.ConvertAll(words, word => int.TryParse(word, CultureInfo.InvariantCulture, out int count) ? count : 0);
    return words.Length == 0 ? usual : counts.Min() > 0 ? counts : null;
}

using System.CommandLine;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;
using DiscreteBeamforming.Tool.Plots;
using DiscreteBeamforming.Tool.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Writes one beam for each direction, from the array's geometry.</summary>
internal sealed class CodebookCommand() : ToolCommand("codebook", new OutputOptions("the patterns of up to 13 of the beams"))
{
    /// <summary>A block is long enough that handing it to a thread costs nothing, and short enough to stay in the cache.</summary>
    private const int StatesInBlock = 1 << 17;
    private const int MaxBeamsInBlock = 1024;
    private const int MaxThreads = 8;

    private readonly SceneOptions _scene = new();
    private readonly DirectionOptions _directions = new();
    private readonly Option<bool> _single = new("--single") { Description = "Steer and solve in single precision (ComplexF), as firmware would." };

    protected override string Summary => "Finds the exact best states for each direction, from the array's geometry.";

    protected override string Remarks => """
        Examples:
          beamform codebook --rows 4 --columns 8 --spacing 0.5 --bits 3 --azimuth -45:45:7.5
          beamform codebook --rows 16 --columns 16 --spacing 20mm --frequency 5.875GHz --feed 0,0,400mm --phases 0,-92 --azimuth 0:60:15 --format c

        Seen from the front, x points right, y up and z, the boresight, at you. A grid is centred on the origin and numbered
        as a page is read: element 0 is at the top left, and element 1 to its right. A direction is the unit vector
        u = (cos el·sin az, sin el, cos el·cos az), and an element at p has the channel exp(+j2π·p·u/λ). A delay is a negative
        phase. Elements are isotropic. The azimuth changes fastest from one beam to the next.
        """;

    protected override Symbol[] OwnSymbols => [.. _directions.All, .. _scene.All, _single];

    protected override ExitCode Execute(ParseResult parsed, Results results, Terminal terminal)
    {
        parsed.Exclude(_single, _directions.Null);
        ArraySpec array = ArrayOptions.Read(parsed, frequencySetsWavelength: true);
        Directions directions = _directions.ReadBeams(parsed);
        (Scene scene, List<string> sentences) = _scene.Read(parsed, array, directions);
        Nulls? nulls = _directions.ReadNulls(parsed, directions, isRow: scene.Extent is { Y: 0, Z: 0 });
        var plan = new CodebookPlan(array.Build(scene.N, terminal), scene, directions, nulls, parsed.GetValue(_single));

        using BeamWriter writer = results.Start(new BeamTable(plan.Hardware, plan.Figures) { Count = directions.Count });
        var (plot, progress) = (new PatternPlot(plan), new Progress(terminal));
        (double weakestDb, double strongestDb, long missed) = (double.PositiveInfinity, double.NegativeInfinity, 0);
        foreach (BeamBlock block in Solve(plan))
        {
            for (int beam = 0; beam < block.Count; beam++)
            {
                writer.Write([], block.Figures(beam), block.States(beam));
                plot.Offer(block.First + beam, block.States(beam));
                (weakestDb, strongestDb) = (Math.Min(weakestDb, block.GainDb(beam)), Math.Max(strongestDb, block.GainDb(beam)));
                missed += block.MeetsNulls(beam) ? 0 : 1;
            }

            progress.Report(block.First + block.Count, directions.Count);
        }

        writer.Finish();
        results.Commit(plot.Draw);
        terminal.Tell($"{string.Join(' ', sentences)}");
        terminal.Tell($"Solved {directions.Count} {(directions.Count == 1 ? "beam" : "beams")} ({plan.Hardware.Description}), with gains from {weakestDb:F2} to {strongestDb:F2} dB.");
        if (nulls is not null)
        {
            string places = string.Join(", ", nulls.Directions.Take(4).Select(angles => Invariant($"({angles.First}, {angles.Second})"))) + (nulls.Directions.Length > 4 ? " and more" : "");
            string outcome = missed == 0 ? "every beam keeps them" : Invariant($"{missed} of the beams miss them, and have meets_nulls = 0");
            terminal.Tell($"Nulls of {nulls.DepthDb} dB at ({directions.Names.First}, {directions.Names.Second}) = {places}: {outcome}.");
        }

        return missed == 0 ? ExitCode.Solved : ExitCode.BadRows;
    }

    /// <summary>The blocks in order. Other threads solve the next few while the caller writes one, and then its buffers are used again.</summary>
    private static IEnumerable<BeamBlock> Solve(CodebookPlan plan)
    {
        int capacity = plan.Nulls is null ? Math.Clamp(StatesInBlock / plan.Hardware.N, 1, MaxBeamsInBlock) : 1;
        var running = new Queue<Task<BeamBlock>>();
        long next = 0;
        void Start(BeamBlock block)
        {
            long first = next;
            running.Enqueue(Task.Run(() => block.Solve(first)));
            next += capacity;
        }

        while (running.Count <= Math.Min(Environment.ProcessorCount, MaxThreads) && next < plan.Directions.Count)
        {
            Start(new BeamBlock(plan, capacity));
        }

        while (running.TryDequeue(out Task<BeamBlock>? task))
        {
            BeamBlock block = task.GetAwaiter().GetResult();
            yield return block;
            if (next < plan.Directions.Count)
            {
                Start(block);
            }
        }
    }
}

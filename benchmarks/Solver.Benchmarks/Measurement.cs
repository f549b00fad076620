namespace DiscreteBeamforming.Benchmarks;

/// <summary>From the names of tables to the cases that they need, and from those cases' times to the printed tables.</summary>
internal static class Measurement
{
    /// <summary>About 30 turns, each with its untimed calls.</summary>
    private const double SecondsForEachCase = 0.045;

    public static void Run(string[] names, Selection selection, double? seconds, bool listTimes, FileInfo? save)
    {
        Table[] tables =
        [
            .. Report.Tables.Where(table => names.Contains(table.Name) || names.Contains("all")),
            .. Manual.Tables.Where(table => names.Contains(table.Name) || names.Contains("manual")),
        ];
        Console.WriteLine($"## {Times.ThisBuild}");
        var needs = new Times(Times.ThisBuild, []);
        Array.ForEach(tables, table => table.Markdown([needs], selection));
        Entrant[] entrants = [.. needs.Asked];
        WriteNotes(entrants);

        var times = new Times(Times.ThisBuild, Turns.Take(entrants, seconds ?? Math.Max(1, SecondsForEachCase * entrants.Length)));
        Write(tables, [times], selection);
        if (listTimes)
        {
            Console.WriteLine($"\n{string.Join('\n', times.Lines)}");
        }

        if (save is not null)
        {
            File.WriteAllLines(save.FullName, times.Lines);
        }
    }

    public static void Merge(FileInfo[] saved, FileInfo[] pages)
    {
        Times[] builds = Array.ConvertAll(saved, Times.Load);
        Console.WriteLine($"## {string.Join(" / ", builds.Select(times => times.Build))}");
        Write(Manual.Tables, builds, Selection.All);
        string[] refilled = Array.ConvertAll(pages, page => Manual.Refill(File.ReadAllText(page.FullName), builds));
        foreach ((FileInfo page, string text) in pages.Zip(refilled))
        {
            File.WriteAllText(page.FullName, text);
        }
    }

    private static void Write(Table[] tables, Times[] builds, Selection selection)
    {
        string all = string.Concat(from table in tables let text = table.Markdown(builds, selection) where text.Length > 0 select $"\n### {table.Name}: {table.Title}\n\n{text}");
        Console.Write(all.Length > 0 ? all : throw new InvalidDataException("No figure that this build can measure fits the tables, rows and sizes that were asked for."));
    }

    private static void WriteNotes(Entrant[] entrants)
    {
        (bool Applies, string Text)[] notes =
        [
            (!Entrant.HasRelease && entrants.Any(entrant => entrant.OfRelease), "Ratios to the release are left out: build.sh links it in."),
            (RunTimeSolvers.VaractorFolder is null && entrants.Any(entrant => entrant.Case.Subject == Subject.Varactor), "The varactor is left out: BEAM_TEST_DATA names no folder that holds varactor-shifter."),
            (!GeneratedSolvers.EverySolver, "This build leaves out most generated solvers, I/Q and batches: `build.sh aot-all` has them."),
        ];
        Console.Write(string.Concat(notes.Where(note => note.Applies).Select(note => $"\n{note.Text}\n")));
    }
}

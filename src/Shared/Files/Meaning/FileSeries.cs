using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>Puts together the files of a pattern: one for each state, or one for each element.</summary>
internal static class FileSeries
{
    public static Calibration Read(IReadOnlyList<string> paths, Func<string, CalibrationRequest, Calibration> read, CalibrationRequest request)
    {
        Cell start = Cell.StartOf(paths[0]);
        bool ofElements = NamesElements(paths);
        bool isEachElement = ofElements && !request.ForGains && paths.Count == request.Elements;
        if (paths.Count > request.MaxStates && !isEachElement)
        {
            throw StateGrid.TooMany(Cell.StartOf(paths[request.MaxStates]), request, Invariant($"The pattern matches {paths.Count} files. "));
        }

        List<Calibration> parts = [.. paths.Select(path => read(path, request with { Elements = null }))];
        FileReading first = parts[0].Reading!;
        CheckAlike(paths, parts, request);
        FileReading Describe(string owner) => first with { Layout = Invariant($"{paths.Count} files, one for each {owner}, of which the first is {first.Layout}"), GainsWarning = null };
        if (ofElements && !request.ForGains && parts.TrueForAll(part => !part.IsPerElement) && parts.Exists(part => part.Alphabets[0].Weights.Length > 1))
        {
            return (request.Elements ?? paths.Count) == paths.Count
                ? new([.. parts.Select(part => part.Alphabets[0])], IsPerElement: true, Describe("element"))
                : throw start.Error(FileErrorKind.Pattern, $"The pattern matches {paths.Count} files, each with the states of one element, but the array has {request.Elements} elements.");
        }

        if (parts.FindIndex(part => part.Alphabets.Length > 1 || (part.IsPerElement && !request.ForGains) || part.Alphabets[0].Weights.Length != 1) is >= 0 and int bad)
        {
            throw Cell.StartOf(paths[bad]).Error(
                FileErrorKind.Pattern,
                $"Each file that a pattern matches must give one {(request.ForGains ? "gain" : "state")}, but this one is a whole table. Name it alone, or narrow the pattern.");
        }

        if (paths.Count > request.MaxStates)
        {
            throw StateGrid.TooMany(start, request, GainsWarning(paths.Count, "files") + " ");
        }

        CalibratedAlphabet[] states = [.. parts.Select(part => part.Alphabets[0])];
        FileCodes? codes = states.All(state => state.Codes is not null) ? new([.. states.Select(state => state.Codes!.Values[0])]) : null;
        return new(
            [new([.. states.Select(state => state.Weights[0])], [.. paths.Select(path => new StateOrigin(path))], codes)],
            IsPerElement: false,
            Describe(request.ForGains ? "element" : "state") with
            {
                RadiansWarning = null,
                GainsWarning = ofElements && !request.ForGains && paths.Count == (request.Elements ?? paths.Count) ? GainsWarning(paths.Count, "files") : null,
            });
    }

    /// <summary>What to say where as many states as there are elements are named like elements.</summary>
    public static string GainsWarning(int count, string things) => Invariant(
        $"These {count} {things} are named like elements, but are read as the {count} states of one alphabet. If each is the feed of one element, give them as GainsFile, or read them with CalibrationFile.ReadGains for Beamformer.WithGains.");

    /// <summary>Files that leave the choice to the reader must not each give another parameter or frequency.</summary>
    private static void CheckAlike(IReadOnlyList<string> paths, List<Calibration> parts, CalibrationRequest request)
    {
        ParameterName? parameter = parts[0].Reading!.Parameter;
        if (parts.FindIndex(part => part.Reading!.Parameter?.IsReflection is bool reflects && reflects == !parameter?.IsReflection) is >= 0 and int odd)
        {
            throw Cell.StartOf(paths[odd]).Error(FileErrorKind.Pattern, $"This file gives {parts[odd].Reading!.Parameter}, but {paths[0]} gives {parameter}. The files of a pattern must share one parameter.");
        }

        double? hertz = parts[0].Reading!.Hertz;
        if (request.FrequencyHz is null && parts.FindIndex(part => Math.Abs((part.Reading!.Hertz - hertz) ?? 0) > 1e-3 * hertz) is >= 0 and int other)
        {
            throw Cell.StartOf(paths[other]).Error(
                FileErrorKind.Frequency,
                $"This file has the frequency {FrequencySampler.Show(parts[other].Reading!.Hertz!.Value)}, but {paths[0]} has {FrequencySampler.Show(hertz!.Value)}. The files of a pattern must share one.");
        }
    }

    /// <summary>Whether the part of the paths that differs speaks of ports, feeds or elements, and not of states. A bare number is named by its folder.</summary>
    private static bool NamesElements(IReadOnlyList<string> paths)
    {
        (string[] first, string[] last) = (FilePattern.Normalize(paths[0]).Split('/'), FilePattern.Normalize(paths[paths.Count - 1]).Split('/'));
        int step = Math.Min(first.Zip(last, string.Equals).TakeWhile(same => same).Count(), first.Length - 1);
        string name = step == first.Length - 1 && first[step].LastIndexOf('.') is > 0 and int dot ? first[step].Remove(dot) : first[step];
        List<string> words = Units.Words(string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) && char.IsLower(name[i - 1]) ? $" {c}" : $"{c}")));
        if (words.TrueForAll(word => Characters.IsDigit(word[0])) && step > 0)
        {
            words = Units.Words(first[step - 1]);
        }

        // The word in front of the number decides, as in shifter_state0_port3. A unit cell has states, whatever else a cell is.
        List<string> others = Units.Words(string.Concat((step < last.Length ? last[step] : "").Select(c => Characters.IsDigit(c) ? c : ' ')));
        int number = words.Select((word, i) => (word, i)).Where(item => Characters.IsDigit(item.word[0]))
            .Where((item, k) => k >= others.Count || others[k] != item.word).Select(item => item.i).FirstOrDefault();
        static bool IsElement(string word) => word != "cell" && Roles.NamesElement(word);
        bool hasUnit = number > 0 && words.Skip(number).SkipWhile(word => Characters.IsDigit(word[0]) || word == "p").Take(1).Any(Roles.NamesState);
        return number > 0 && IsElement(words[number - 1]) ? !hasUnit : words.Exists(IsElement) && !words.Exists(Roles.NamesState);
    }
}

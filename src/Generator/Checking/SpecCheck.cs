using System.Runtime.CompilerServices;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>
/// Turns a spec into a solver or into errors, for the analyzers and the generator alike. A rule is checked only once all that it
/// rests on is valid, so that one mistake gives one error.
/// </summary>
internal sealed class SpecCheck
{
    /// <summary>The last check that read each file, so that the generator and the analyzers read a large table once between them.</summary>
    private static readonly ConditionalWeakTable<AdditionalText, StrongBox<SpecCheck>> Latest = new();

    private readonly Spec _spec;
    private readonly EquatableArray<AlphabetFiles?> _files;
    private readonly List<Finding> _errors = [];

    private SpecCheck(Spec spec, EquatableArray<AlphabetFiles?> files, CancellationToken cancellation)
    {
        _spec = spec;
        _files = files;
        if (spec.IsHalfTyped)
        {
            return;
        }

        N = CheckElementCount();
        CheckSettings();
        List<ElementRange> ranges = RangeCheck.Resolve(spec.Ranges, N, _errors);
        Dictionary<int, int?> sizes = ranges.ToDictionary(range => range.Attribute, range => (int?)(range.End - range.First));
        sizes[0] = N;
        Declared = [.. spec.Alphabets.Select((alphabet, i) =>
            new AlphabetCheck(alphabet, i, hasGains: i == 0 && spec.Gains.File is not null, _errors).Resolve(files[i], sizes.TryGetValue(i, out int? size) ? size : null, cancellation))];
        Gains = new GainsCheck(spec, files[files.Count - 1], _errors, cancellation).Resolve(N, Declared[0]);
        Solver = _errors.Count == 0 ? Assemble(ranges, cancellation) : null;
    }

    /// <summary>Null exactly where there are errors, or the compiler rejects the attributes.</summary>
    public ValidSolver? Solver { get; }

    public IReadOnlyList<Finding> Errors => _errors;

    /// <summary>What each attribute declares, or null for one with an error.</summary>
    public IReadOnlyList<Calibration?> Declared { get; } = [];

    private int? N { get; }

    private Calibration? Gains { get; }

    public static SpecCheck Of(Spec spec, EquatableArray<AlphabetFiles?> files, CancellationToken cancellation)
    {
        if (files.SelectMany(match => match?.Files ?? Enumerable.Empty<ProjectFile>()).FirstOrDefault() is not { } file)
        {
            return new(spec, files, cancellation);
        }

        StrongBox<SpecCheck> latest = Latest.GetOrCreateValue(file.Text);
        return latest.Value is { } check && check._spec == spec && check._files.Equals(files) ? check : latest.Value = new(spec, files, cancellation);
    }

    private int? CheckElementCount()
    {
        AlphabetProblem? problem = _spec.N is { } n
            ? ArrayValidator.CheckElementCount(n)
            : new(AlphabetProblemKind.ElementCount, "N is missing. Set it to the number of elements, as in N = 64.");
        if (problem is not null)
        {
            _errors.Add(Finding.Of(problem, 0));
        }

        return problem is null ? _spec.N : null;
    }

    private void CheckSettings()
    {
        if (_spec.MaxStackBytes < 0)
        {
            _errors.Add(new(Rules.Setting, Invariant($"MaxStackBytes is {_spec.MaxStackBytes}, but cannot be negative. Write 0 to keep all scratch off the stack."), new(0, "MaxStackBytes")));
        }

        if (_spec.Wire.BitOrder is not (0 or 1))
        {
            _errors.Add(new(Rules.Setting, "BitOrder must be MostSignificantFirst or LeastSignificantFirst.", new(0, "BitOrder")));
        }
    }

    private ValidSolver? Assemble(List<ElementRange> ranges, CancellationToken cancellation)
    {
        List<Run> runs = [.. Runs(ranges)];
        var layout = new ArrayLayout(runs.Select(run => (run.Count, run.Alphabet.Weights)), Gains?.Alphabets[0].Weights);
        var plan = new SolverPlan(layout, _spec.MaxStackBytes ?? Limits.DefaultMaxStackBytes);
        if (ArrayValidator.CheckPlan(plan) is { } problem)
        {
            _errors.Add(Finding.Of(problem, 0));
        }

        WireArguments arguments = _spec.Wire;
        var wire = new WireDeclaration(
            [.. runs.Select(run => new WireRun(run.Count, run.Alphabet.Weights.Length, run.Alphabet.Codes?.Values))],
            Items(arguments.Codes),
            arguments.CodeBits,
            arguments.BitOrder == 1,
            Items(arguments.WireOrder));
        wire = FileCodes.Apply(wire, runs.ConvertAll(run => run.Alphabet.Codes));
        _errors.AddRange(WireValidator.Check(wire).Select(fault => Describe(fault, runs, cancellation)));
        return _errors.Count == 0 ? new(plan, wire, ranges, Declared!, [.. FileSentences()]) : null;
    }

    /// <summary>The summary of each file. An off state is no part of one.</summary>
    private IEnumerable<string> FileSentences()
    {
        static Calibration AsRead(Calibration declared) =>
            declared with { Alphabets = [.. declared.Alphabets.Select(alphabet => alphabet with { Weights = [.. alphabet.Weights.Take(alphabet.Origins.Length)] })] };
        return _spec.Files.Zip(Declared.Append(Gains), (file, read) => (file, read)).SelectMany((item, i) =>
            item.read?.Reading is null ? [] : new Summary(AsRead(item.read), ofGains: i == Declared.Count).Sentences(item.file!.Value!));
    }

    /// <summary>All elements in order: the array's own alphabet fills the gaps between the ranges.</summary>
    private IEnumerable<Run> Runs(List<ElementRange> ranges)
    {
        IEnumerable<Run> Cover(int attribute, int origin, int first, int end) => Declared[attribute]! switch
        {
            _ when first == end => [],
            { IsPerElement: true } table => Enumerable.Range(first, end - first).Select(element => new Run(element, 1, attribute, table.Alphabets[element - origin])),
            var shared => [new Run(first, end - first, attribute, shared.Alphabets[0])],
        };

        return ranges
            .SelectMany((range, i) => Cover(0, 0, i == 0 ? 0 : ranges[i - 1].End, range.First).Concat(Cover(range.Attribute, range.First, range.First, range.End)))
            .Concat(Cover(0, 0, ranges.LastOrDefault().End, N!.Value));
    }

    private Finding Describe(WireProblem problem, List<Run> runs, CancellationToken cancellation)
    {
        DiagnosticDescriptor rule = Rules.For(problem.Kind);
        if (problem.Element is null)
        {
            string property = problem.Kind switch { WireProblemKind.CodeBits => "CodeBits", WireProblemKind.WireOrder => "WireOrder", _ => "Codes" };
            return new(rule, problem.Message, new(0, property, problem.Index));
        }

        Run run = runs.Find(candidate => candidate.First == problem.Element);
        var file = new FileCheck(FileSource.Of(_spec.Alphabets.ElementAt(run.Attribute)), run.Attribute, _files[run.Attribute], cancellation);
        return problem.Index is { } state && state < run.Alphabet.Origins.Length
            ? new(rule, problem.Message, new(run.Attribute, "AlphabetFile")) { InFile = file.Locate(run.Alphabet.Origins[state]) }
            : new(rule, problem.Message + " In place of AllowOff, give the table a row of magnitude 0 with its code.", new(run.Attribute, "AllowOff"));
    }

    private static int[]? Items(Given<EquatableArray<int>?>? list) => list is null ? null : [.. list.Value ?? new([])];

    private readonly record struct Run(int First, int Count, int Attribute, CalibratedAlphabet Alphabet);
}

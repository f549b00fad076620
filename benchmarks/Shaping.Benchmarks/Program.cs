using System.CommandLine;
using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Benchmarks;

var all = new OrderedDictionary<string, Action<Tables>>
{
    ["nulls"] = tables => tables.Nulls(),
    ["rounded-nulls"] = tables => tables.RoundedNulls(),
    ["calibration"] = tables => tables.Calibration(),
    ["mask"] = tables => tables.Mask(),
    ["growth"] = tables => tables.Growth(),
    ["two-outputs"] = tables => tables.TwoOutputs(),
    ["outputs"] = tables => tables.Outputs(),
    ["two-receivers"] = _ => Tables.TwoReceivers(),
};

var names = new Argument<string[]>("tables") { Description = "The tables to print. Without any, all are printed.", Arity = ArgumentArity.ZeroOrMore };
names.AcceptOnlyFromAmong([.. all.Keys]);
var seed = new Option<int>("--seed") { Description = "Draws the cases.", DefaultValueFactory = _ => 1 };
var cases = new Option<int?>("--cases") { Description = "The number of cases in each row." };
cases.Validators.Add(result =>
{
    if (result.Tokens is [var count] && int.TryParse(count.Value, out int number) && number < 1)
    {
        result.AddError($"--cases must be at least 1, not {number}.");
    }
});

var command = new RootCommand("Measures BeamShaper, and prints the tables of docs/shaping.md.") { names, seed, cases };
command.SetAction(arguments =>
{
    Console.WriteLine($"{(RuntimeFeature.IsDynamicCodeCompiled ? "JIT" : "NativeAOT")}, {8 * Vector<byte>.Count}-bit vectors");
    var tables = new Tables(arguments.GetValue(seed), arguments.GetValue(cases));
    foreach (string name in arguments.GetValue(names) is { Length: > 0 } chosen ? chosen : [.. all.Keys])
    {
        Console.WriteLine($"\n## {name}\n");
        all[name](tables);
    }
});

return command.Parse(args).Invoke();

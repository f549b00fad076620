using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using DiscreteBeamforming.Checks;

const string Usage = """
    SolverChecks                                 runs every check once
    SolverChecks soak SOLVES [--seed S]          checks that many solves of random hard inputs against the oracle
    SolverChecks repeat FIRST [LAST] [--seed S]  repeats those arrays of a soak, one by one
    """;

Console.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {8 * Vector<byte>.Count}-bit vectors");
(string[] command, long? seed) = args is [.. var rest, "--seed", var given] ? (rest, Number(given)) : (args, 1);
Soak? soak = seed <= int.MaxValue ? new((int)seed, Console.Out) : null;
bool? passed = command switch
{
    [] when args.Length == 0 => AllChecks.Run(Console.Out),
    ["soak", var count] when Number(count) is > 0 and long solves => soak?.Run(solves),
    ["repeat", var only] when Number(only) is { } index => soak?.Repeat(index, index),
    ["repeat", var from, var to] when (Number(from), Number(to)) is ({ } first, { } last) && first <= last => soak?.Repeat(first, last),
    _ => null,
};
if (passed is null)
{
    Console.Error.WriteLine(Usage);
    return 2;
}

return passed.Value ? 0 : 1;

static long? Number(string text) => long.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out long value) ? value : null;

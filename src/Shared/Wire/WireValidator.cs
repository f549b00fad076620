using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>The rules of a wire format, for the analyzer, the generator and the runtime alike.</summary>
internal static class WireValidator
{
    public const int MaxCodeBits = 16;

    /// <summary>The first problem of each of CodeBits, Codes, the elements' own codes and WireOrder. None means that the declaration is valid.</summary>
    public static IReadOnlyList<WireProblem> Check(WireDeclaration wire)
    {
        int statesWithoutCodes = wire.Runs.Where(run => run.OwnCodes is null).Select(run => run.States).DefaultIfEmpty().Max();
        int bits = wire.CodeBits is >= 1 and <= MaxCodeBits ? wire.CodeBits.Value : MaxCodeBits;
        WireProblem?[] problems =
        [
            CheckCodeBits(wire.CodeBits, wire.Codes is null ? statesWithoutCodes : 0),
            wire.Codes is null ? null : CheckSharedCodes(wire.Codes, statesWithoutCodes, bits),
            CheckOwnCodes(wire.Runs, bits),
            wire.WireOrder is null ? null : CheckOrder(wire.WireOrder, wire.Runs.Sum(run => run.Count)),
        ];
        return [.. problems.OfType<WireProblem>()];
    }

    /// <summary>The fewest bits, at least one, that hold a code.</summary>
    public static int BitsFor(int code) => code < 2 ? 1 : 1 + BitsFor(code >> 1);

    private static WireProblem? CheckCodeBits(int? bits, int states) => bits switch
    {
        < 1 or > MaxCodeBits => new(WireProblemKind.CodeBits, Invariant($"CodeBits is {bits}, but must be from 1 to {MaxCodeBits}.")),
        _ when bits < BitsFor(states - 1) => new(WireProblemKind.CodeBits, Invariant($"CodeBits is {bits}, but {states} states need at least {BitsFor(states - 1)}.")),
        _ => null,
    };

    private static WireProblem? CheckSharedCodes(int[] codes, int states, int bits) => states == 0
        ? new(WireProblemKind.CodeCount, "Codes has no effect, because every element has its own codes. Remove it.")
        : CheckCodes(codes, states, bits, element: null);

    private static WireProblem? CheckOwnCodes(IReadOnlyList<WireRun> runs, int bits)
    {
        var seen = new HashSet<(int[], int)>();
        int element = 0;
        foreach (WireRun run in runs)
        {
            if (run.OwnCodes is { } codes && seen.Add((codes, run.States)) && CheckCodes(codes, run.States, bits, element) is { } problem)
            {
                return problem;
            }

            element += run.Count;
        }

        return null;
    }

    private static WireProblem? CheckCodes(int[] codes, int states, int bits, int? element)
    {
        string owner = element is null ? "Codes" : Invariant($"Element {element}");
        if (codes.Length != states)
        {
            string message = Invariant($"{owner} must give a code for each of the {states} states, an off state included, but gives {codes.Length}.");
            return new(WireProblemKind.CodeCount, message, null, element);
        }

        for (int state = 0; state < states; state++)
        {
            int code = codes[state];
            if (code < 0 || code >= 1 << bits)
            {
                string message = Invariant($"{owner} gives state {state} the code {code}, but a {bits}-bit code is from 0 to {(1 << bits) - 1}.");
                return new(WireProblemKind.OversizedCode, message, state, element);
            }

            int first = Array.IndexOf(codes, code);
            if (first < state)
            {
                string message = Invariant($"{owner} gives states {first} and {state} the same code, {code}. Each state needs its own.");
                return new(WireProblemKind.RepeatedCode, message, state, element);
            }
        }

        return null;
    }

    private static WireProblem? CheckOrder(int[] order, int n)
    {
        if (order.Length != n)
        {
            return new(WireProblemKind.WireOrder, Invariant($"WireOrder must name each of the {n} elements once, but its length is {order.Length}."));
        }

        bool[] named = new bool[n];
        for (int slot = 0; slot < n; slot++)
        {
            int element = order[slot];
            if (element < 0 || element >= n)
            {
                return new(WireProblemKind.WireOrder, Invariant($"WireOrder[{slot}] is {element}, but the elements are 0 to {n - 1}."), slot);
            }

            if (named[element])
            {
                int missing = Enumerable.Range(0, n).Except(order).First();
                return new(WireProblemKind.WireOrder, Invariant($"WireOrder[{slot}] repeats element {element}, and element {missing} is missing."), slot);
            }

            named[element] = true;
        }

        return null;
    }
}

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>A parameter of a generated method, with its documentation.</summary>
internal sealed record MemberParameter(string Type, string Name, string Summary, bool IsOptional = false, bool IsOut = false)
{
    public string Declaration => $"{(IsOut ? "out " : "")}{Type} {Name}{(IsOptional ? " = default" : "")}";

    public string Argument => IsOut ? "out " + Name : Name;
}

/// <summary>A generated constant or method.</summary>
internal sealed record PublicMember(string Type, string Name, string Summary, string? Returns = null, params MemberParameter[] Parameters)
{
    public bool IsConstant => Parameters.Length == 0 && Returns is null;

    /// <summary>Whether it gives way to a name of the user's. Every member added since version 0.1.0 must, or it would break programs that compiled.</summary>
    public bool Yields { get; init; }

    public string ParameterList { get; } = string.Join(", ", Parameters.Select(parameter => parameter.Declaration));

    public string Documentation { get; } = string.Join(
        "\n",
        [
            $"/// <summary>{Summary}</summary>",
            .. Parameters.Select(parameter => $"/// <param name=\"{parameter.Name}\">{parameter.Summary}</param>"),
            .. Returns is null ? Array.Empty<string>() : [$"/// <returns>{Returns}</returns>"],
        ]);

    /// <summary>What tells this member from its overloads.</summary>
    public string Signature { get; } = $"{Name}({string.Join(", ", Parameters.Select(parameter => (parameter.IsOut ? "ref " : "") + parameter.Type))})";
}

/// <summary>The members that a solver's type receives. The solver, the shell of a wrong spec and the check for collisions all read this list.</summary>
internal static class PublicMembers
{
    /// <summary>The tool that the <c>[GeneratedCode]</c> of a yielding member names. That tells it from a user's own member, in other assemblies too.</summary>
    public const string Tool = "DiscreteBeamforming";

    private const string Beam = "global::DiscreteBeamforming.Beam";
    private const string Complex = "global::System.Numerics.Complex";
    private const string ComplexF = "global::DiscreteBeamforming.ComplexF";

    private static readonly MemberParameter Element = new("int", "element", "The element, from 0.");
    private static readonly MemberParameter State = new("int", "state", "The state, from 0.");
    private static readonly MemberParameter GivenStates = new(ReadOnlySpan("byte"), "states", "The state of each element: at least N items.");
    private static readonly MemberParameter FoundStates = new(Span("byte"), "states", "Receives the state of each element: at least N items. Bad input leaves it untouched.");

    public static IReadOnlyList<PublicMember> All { get; } =
    [
        new("int", "N", "The number of elements."),
        new("int", "StackBytes", "The most stack that <c>Solve</c> takes, in bytes."),
        new("int", "WorkspaceBytes", "The scratch that the workspace overload of <c>Solve</c> needs, in bytes."),
        new("int", "PackedBytes", "The number of bytes that <c>Pack</c> writes."),
        .. Solving(Complex, Complex, "exactly N items"),
        .. Solving(ComplexF, ComplexF, "exactly N items"),
        .. Solving("short", ComplexF, "exactly 2·N items, I then Q"),
        new("int", "StateCount", "The number of states of an element.", "The size of its alphabet.", Element),
        new(Complex, "Weight", "The weight that a state applies.", "The complex weight.", Element, State),
        new("void", "Weights", "The weight that each element applies in the given states.", null, GivenStates, new(Span(Complex), "weights", "Receives the weights: at least N items.")),
        new("string?", "StateSource", "The file or row that a state came from.", "Its place, or null for a state that no file gave.", Element, State),
        ReachableSums(Complex),
        ReachableSums(ComplexF),
        new(
            "void",
            "Pack",
            "Writes the hardware code of each state. Codes run on across byte borders, and zeros pad the last byte.",
            null,
            GivenStates,
            new(Span("byte"), "packed", "Receives PackedBytes bytes. Bad input leaves it untouched.")),
        new("void", "Unpack", "Reads states back from hardware codes.", null, new(ReadOnlySpan("byte"), "packed", "At least PackedBytes bytes."), FoundStates),
        new(
            "void",
            "PackBatch",
            "Packs each beam of a batch as <c>Pack</c> would, one after another.",
            null,
            new(ReadOnlySpan("byte"), "states", "Exactly N states for each beam."),
            new(Span("byte"), "packed", "Receives PackedBytes bytes for each beam. Bad input leaves it untouched.")) { Yields = true },
        new("global::DiscreteBeamforming.IBeamformer", "AsBeamformer", "This solver as an object, for code that works with any array.", "The same object on every call.") { Yields = true },
    ];

    public static ILookup<string, PublicMember> ByName { get; } = All.ToLookup(member => member.Name);

    private static PublicMember ReachableSums(string item) => new(
        "global::DiscreteBeamforming.MinkowskiSum",
        "ReachableSums",
        "The convex polygon around every sum direct + Σ w·h that some states reach. It is for plots and study, and allocates.",
        "The polygon, with parallel edges merged. The indices of a vertex are the states that reach it.",
        Channel(item, "exactly N items"),
        Direct(item));

    private static IEnumerable<PublicMember> Solving(string item, string directType, string length)
    {
        const string Best = "Finds the states that make |direct + Σ w·h| largest";
        const string Channels = "The channels, one after another, each of ";
        const string BatchStates = "Receives N states for each channel.";
        const string Beams = "Receives the best beam of each channel.";
        const string Directs = "The direct path of each channel, or nothing for none.";
        MemberParameter channel = Channel(item, length);
        MemberParameter direct = Direct(directType);
        MemberParameter workspace = new(Span("byte"), "workspace", "Scratch of at least WorkspaceBytes bytes, at any alignment.");
        MemberParameter beam = new(Beam, "beam", "The best beam.", IsOut: true);

        yield return new(Beam, "Solve", Best + ".", "The best beam.", channel, FoundStates, direct);
        yield return new(Beam, "Solve", Best + ", on the caller's scratch.", "The best beam.", channel, FoundStates, workspace, direct);
        yield return new("bool", "TrySolve", Best + ", without throwing.", "False for NaN, infinity or a wrong length.", channel, FoundStates, beam, direct);
        yield return new(Beam, "Evaluate", "The beam of any states.", "direct + Σ w·h.", channel, GivenStates, direct);
        yield return new(
            "void",
            "SolveBatch",
            "Solves many channels in one call, on this thread.",
            null,
            new(ReadOnlySpan(item), "channels", $"{Channels}{length}."),
            new(Span("byte"), "states", BatchStates),
            new(Span(Beam), "beams", Beams),
            new(ReadOnlySpan(directType), "directs", Directs, IsOptional: true));
        yield return new(
            "void",
            "SolveBatchParallel",
            "Solves many channels in one call, on all cores.",
            null,
            new($"global::System.ReadOnlyMemory<{item}>", "channels", $"{Channels}{length}."),
            new("global::System.Memory<byte>", "states", BatchStates),
            new($"global::System.Memory<{Beam}>", "beams", Beams),
            new($"global::System.ReadOnlyMemory<{directType}>", "directs", Directs, IsOptional: true),
            new("global::System.Threading.CancellationToken", "cancellationToken", "Stops the work early.", IsOptional: true));
    }

    private static MemberParameter Channel(string item, string length) => new(ReadOnlySpan(item), "channel", $"The channel of each element: {length}.");

    private static MemberParameter Direct(string type) => new(type, "direct", "The path that no element controls.", IsOptional: true);

    private static string Span(string item) => $"global::System.Span<{item}>";

    private static string ReadOnlySpan(string item) => $"global::System.ReadOnlySpan<{item}>";
}

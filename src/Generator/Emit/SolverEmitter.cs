using System.Globalization;
using System.Numerics;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the file-local struct that holds a spec's steps, constants and tables. The kernels are compiled anew for it.</summary>
internal static class SolverEmitter
{
    /// <summary>The struct that the public members pass to the kernels.</summary>
    public const string StructName = "global::DiscreteBeamforming.Generated.Solver";

    private const string Inline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    /// <summary>Writes a whole namespace block, at the top level of the file.</summary>
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        // Inside the namespace, these win over any type or alias of the user's.
        writer.Open("namespace DiscreteBeamforming.Generated");
        writer.Line("""
            using global::DiscreteBeamforming.CompilerServices;
            using global::System;
            using global::System.Runtime.CompilerServices;
            using Complex = global::System.Numerics.Complex;

            """);
        writer.Open("file readonly struct Solver : ISolverSpec");
        WriteWalk(writer, plan);
        writer.Line();
        WriteConstants(writer, plan);
        WriteTables(writer, plan);
        writer.Close();
        writer.Close();
    }

    private static void WriteWalk(SourceWriter writer, SolverPlan plan)
    {
        writer.Line(Inline);
        writer.Open("public bool TryWalk<TSpec, T>(ref Walk<TSpec, T> walk, out Complex sum) where TSpec : struct, ISolverSpec where T : unmanaged");
        Step[] single = [.. Steps.Of(plan, isDouble: false)], twice = [.. Steps.Of(plan, isDouble: true)];
        int common = single.TakeWhile((step, index) => index < twice.Length && step == twice[index]).Count();
        WriteSteps(writer, single.Take(common));
        if (common < single.Length)
        {
            writer.Open("if (typeof(T) == typeof(float))");
            WriteSteps(writer, single.Skip(common));
            writer.Close();
            writer.Open("else");
            WriteSteps(writer, twice.Skip(common));
            writer.Close();
        }

        writer.Close();
    }

    private static void WriteSteps(SourceWriter writer, IEnumerable<Step> steps)
    {
        foreach (Step step in steps)
        {
            writer.Line($"// {step.Purpose}\n" + (step.GivesResult ? $"return walk.{step.Method}(out sum);" : $"walk.{step.Method}();"));
        }
    }

    private static void WriteConstants(SourceWriter writer, SolverPlan plan)
    {
        SolverTables tables = plan.Tables;
        writer.Line(Invariant($"""
            public static int Revision => 2;
            public int N => {plan.N};
            public int Levels => {plan.Levels};
            public int Edges => {tables.Edges};
            public int SingleBucketBits => {plan.SingleBucketBits};
            public int DoubleBucketBits => {plan.DoubleBucketBits};
            public int SingleMethod => {(int)plan.SingleMethod}; // {plan.SingleMethod}
            public int MostCorners => {plan.MostCorners};
            public int Rows => {tables.Rows};
            public int MaxStackBytes => {plan.MaxStackBytes};
            public int WorkspaceBytes => {plan.WorkspaceBytes};
            public double Peak => {Literal(plan.Peak)};
            public Complex Chord {Inlined(tables.Chord)}
            public Complex InverseChord {Inlined(tables.InverseChord)}
            """));
    }

    private static void WriteTables(SourceWriter writer, SolverPlan plan)
    {
        SolverTables tables = plan.Tables;
        string edges = plan.IsSymmetric ? "The states around each hull whose vertex k is not state k." : "Each hull's edges: 24 bits of direction, then 8 of the state that it leads to.";
        WriteTable(writer, "The first element and the alphabet of each run of elements, then N.", "int", nameof(tables.Runs), tables.Runs, Literal);
        WriteTable(writer, "Where each alphabet starts in Weights and in HullEdges.", "int", nameof(tables.Alphabets), tables.Alphabets, Literal);
        WriteTable(writer, "The weight of each state, as re, im.", "double", nameof(tables.Weights), tables.Weights, Literal);
        WriteTable(writer, "The gain of each element, as re, im.", "double", nameof(tables.Gains), tables.Gains, Literal);
        WriteTable(writer, "The same in single precision.", "float", nameof(tables.SingleGains), tables.SingleGains, Literal);
        WriteTable(writer, edges, "uint", nameof(tables.HullEdges), tables.HullEdges, Edge);
        WriteTable(writer, "Each corner / Peak for 16 elements side by side: their real parts, then their imaginary parts.", "float", nameof(tables.CornerWeights), tables.CornerWeights, Literal);
        WriteTable(writer, "The edge to each corner. The first holds its direction and the last corner's state, and the others what changes.", "uint", nameof(tables.CornerEdges), tables.CornerEdges, Edge);
        WriteTable(writer, "Each element's largest magnitude / Peak.", "float", nameof(tables.ElementPeaks), tables.ElementPeaks, Literal);
        WriteTable(writer, "Each edge's angle from the first, in groups of Rows buckets and then in buckets.", "int", nameof(tables.Shifts), tables.Shifts, Literal);
        WriteTable(writer, "Each edge as re, im, and then the mean weight over a turn.", "double", nameof(tables.Sides), tables.Sides, Literal);
        WriteTable(writer, "The runs that have such a hull.", "int", nameof(tables.RenumberedRuns), tables.RenumberedRuns, Literal);
        WriteTable(writer, "c / Peak of each hull c + r·ω^k.", "double", nameof(tables.Centres), tables.Centres, Literal);
        WriteTable(writer, "r / Peak of each hull c + r·ω^k.", "double", nameof(tables.Radii), tables.Radii, Literal);
        WriteTable(writer, "Each element's centre and then each one's radius, in single precision.", "float", nameof(tables.SingleHulls), tables.SingleHulls, Literal);
        WriteTable(writer, "ω^-s, which turns sector s back into the first.", "double", nameof(tables.Turns), tables.Turns, Literal);
        WriteTable(writer, "The same in single precision.", "float", nameof(tables.SingleTurns), tables.SingleTurns, Literal);
    }

    private static void WriteTable<T>(SourceWriter writer, string purpose, string type, string name, T[] items, Func<T, string> literal)
        where T : unmanaged
    {
        if (items.Length > 0)
        {
            writer.Line("// " + purpose);
        }

        ConstantTable.Write(writer, "public", type, name, items, literal, perLine: 8);
    }

    private static string Edge(uint edge) => Invariant($"0x{edge >> 8:X6}_{edge & 0xFF:X2}");

    private static string Literal(float value) => value.ToString("G9", CultureInfo.InvariantCulture) + "f";

    private static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>G17 and not R, which can lose the last bit where the compiler runs on .NET Framework. Adding zero turns −0 into 0 there and here.</summary>
    private static string Literal(double value) => (value + 0).ToString("G17", CultureInfo.InvariantCulture) + "d";

    private static string Inlined(Complex value) => $"{{ {Inline} get => new Complex({Literal(value.Real)}, {Literal(value.Imaginary)}); }}";
}

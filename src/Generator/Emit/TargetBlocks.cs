using DiscreteBeamforming.Generator.Model;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the user's type around its generated members.</summary>
internal static class TargetBlocks
{
    /// <summary>Writes each member whose name is free: its documentation here, and the rest by <paramref name="writeMember"/>.</summary>
    public static void Write(SourceWriter writer, Target target, string remarks, Action<PublicMember> writeMember)
    {
        writer.Line("#pragma warning disable CS0108, CS0114 // These members hide those of a base type, which may be a solver too.");
        writer.Line("#pragma warning disable CS3001, CS3002 // The runtime makes no claim to CLS compliance, which this assembly may.\n");
        for (int depth = 0; depth < target.Blocks.Count; depth++)
        {
            writer.Open(depth == target.Blocks.Count - 1 ? $"{remarks}\n{target.Blocks[depth]}" : target.Blocks[depth]);
        }

        string gap = "";
        foreach (PublicMember member in PublicMembers.All.Where(member => !target.Taken.Contains(member.Signature)))
        {
            writer.Line(gap + member.Documentation);
            if (member.Yields)
            {
                writer.Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"{PublicMembers.Tool}\", null)]");
            }

            writeMember(member);
            gap = "\n";
        }

        for (int depth = 0; depth < target.Blocks.Count; depth++)
        {
            writer.Close();
        }
    }
}

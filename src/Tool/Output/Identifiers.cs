using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Keeps <c>--name</c> a name, and one that compiles.</summary>
internal static partial class Identifiers
{
    /// <summary>The keywords of C and C++, and the names that compilers define.</summary>
    private const string ReservedInC = """
        alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const const_cast consteval constexpr constinit continue
        co_await co_return co_yield decltype default delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline int
        linux long main mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
        return short signed sizeof static static_assert static_cast std struct switch template this thread_local throw true try typedef typeid typename typeof
        typeof_unqual union unix unsigned using virtual void volatile while xor xor_eq NULL
        """;

    /// <summary>A class may not be named as one of its members, nor hide the namespace that it uses.</summary>
    private const string ReservedInCSharp = "Count Elements Packed PackedBytes Words System";

    /// <exception cref="ArgumentException">The format cannot use the name.</exception>
    public static void Check(string name, Format format)
    {
        if (format is not (Format.C or Format.CSharp))
        {
            return;
        }

        if (!Identifier().IsMatch(name))
        {
            throw new ArgumentException($"--name takes up to 200 ASCII letters, digits and underscores, with a letter first, but got '{name}'.");
        }

        if ((format == Format.C ? ReservedInC : ReservedInCSharp).Split().Contains(name) || (format == Format.C && StandardName().IsMatch(name)))
        {
            throw new ArgumentException($"--name cannot be '{name}', which already has a meaning in the {(format == Format.C ? "C" : "C#")} that is written.");
        }
    }

    /// <summary>A name in lower case may be a keyword, and draws a warning even if it is none.</summary>
    public static string InCSharp(string name) => name.All(char.IsAsciiLetterLower) ? "@" + name : name;

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]{0,199}\z")]
    private static partial Regex Identifier();

    /// <summary>The types and limits of stdint.h.</summary>
    [GeneratedRegex(@"_t\z|\A(U?INT\w*|SIZE|PTRDIFF|SIG_ATOMIC|WCHAR|WINT)_(MIN|MAX|WIDTH|C)\z")]
    private static partial Regex StandardName();
}

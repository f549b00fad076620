using System.ComponentModel;
using System.Diagnostics;

namespace DiscreteBeamforming.Tests;

/// <summary>What a test may need beyond the .NET SDK. Each method skips the calling <c>[SkippableFact]</c>, with the reason, where it is missing.</summary>
internal static class Prerequisite
{
    private static readonly Lazy<bool> Git = new(() => Succeeds("git", "--version"));
    private static readonly Lazy<bool> Python = new(() => Succeeds("python3", "-c", "import ctypes"));
    private static readonly Lazy<string?> Compiler = new(() => Array.Find(["gcc", "clang"], compiler => Links(compiler, "stdio.h")));
    private static readonly Lazy<bool> Zlib = new(() => Links(Compiler.Value!, "zlib.h", "-lz"));

    public static bool HasGit => Git.Value;

    public static void NeedGit() => Skip.IfNot(HasGit, "git is not installed.");

    /// <summary>Gives the command that runs Python 3.</summary>
    public static string NeedPython()
    {
        Skip.IfNot(Python.Value, "python3 is not installed.");
        return "python3";
    }

    /// <summary>Gives the command of a compiler that takes gcc's options.</summary>
    public static string NeedCCompiler()
    {
        Skip.If(Compiler.Value is null, "No C compiler is installed: neither gcc nor clang can build a program.");
        return Compiler.Value;
    }

    /// <summary>NativeAOT links with the C compiler, and lists zlib among its prerequisites.</summary>
    public static void NeedNativeAot()
    {
        NeedCCompiler();
        Skip.IfNot(Zlib.Value, "zlib's headers and library (zlib1g-dev) are not installed.");
    }

    /// <summary>A compiler may be installed without the C library's headers, so only a build tells.</summary>
    private static bool Links(string compiler, string header, params string[] options)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("beam-probe-");
        try
        {
            string source = Path.Combine(folder.FullName, "probe.c");
            File.WriteAllText(source, $"#include <{header}>\nint main(void) {{ return 0; }}\n");
            return Succeeds(compiler, [source, "-o", Path.Combine(folder.FullName, "probe"), .. options]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool Succeeds(string program, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}

using System.Collections.Immutable;
using System.Reflection;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>Every rule. The messages come whole from the checks, most of which the runtime shares.</summary>
internal static class Rules
{
    private const string Category = "DiscreteBeamforming";

    private static readonly string Page = typeof(Rules).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "DiagnosticsPage").Value;

    public static readonly DiagnosticDescriptor ElementCount = new(RuleIds.ElementCount, "N is missing or out of range", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.ElementCount));
    public static readonly DiagnosticDescriptor NoAlphabet = new(RuleIds.NoAlphabet, "No alphabet is declared", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.NoAlphabet));
    public static readonly DiagnosticDescriptor SeveralAlphabets = new(RuleIds.SeveralAlphabets, "More than one kind of alphabet is declared", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.SeveralAlphabets));
    public static readonly DiagnosticDescriptor UniformSize = new(RuleIds.UniformSize, "Bits or Levels is out of range", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.UniformSize));
    public static readonly DiagnosticDescriptor EmptyList = new(RuleIds.EmptyList, "A list is empty or null", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.EmptyList));
    public static readonly DiagnosticDescriptor NotFinite = new(RuleIds.NotFinite, "A value is NaN or infinite", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.NotFinite));
    public static readonly DiagnosticDescriptor NegativeMagnitude = new(RuleIds.NegativeMagnitude, "A magnitude is negative", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.NegativeMagnitude));
    public static readonly DiagnosticDescriptor UnequalLists = new(RuleIds.UnequalLists, "Phases and magnitudes differ in number", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.UnequalLists));
    public static readonly DiagnosticDescriptor BothMagnitudes = new(RuleIds.BothMagnitudes, "Both kinds of magnitude are given", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.BothMagnitudes));
    public static readonly DiagnosticDescriptor TooManyStates = new(RuleIds.TooManyStates, "An alphabet has more than 256 states", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.TooManyStates));
    public static readonly DiagnosticDescriptor AllZero = new(RuleIds.AllZero, "All weights are zero", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.AllZero));
    public static readonly DiagnosticDescriptor MagnitudeRange = new(RuleIds.MagnitudeRange, "The largest magnitude is out of range", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.MagnitudeRange));
    public static readonly DiagnosticDescriptor NothingToChoose = new(RuleIds.NothingToChoose, "No element has anything to choose", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.NothingToChoose));
    public static readonly DiagnosticDescriptor TooManyEdges = new(RuleIds.TooManyEdges, "The array has too many hull edges", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.TooManyEdges));
    public static readonly DiagnosticDescriptor StrayProperty = new(RuleIds.StrayProperty, "A property does not apply to this kind of alphabet", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.StrayProperty));
    public static readonly DiagnosticDescriptor Setting = new(RuleIds.Setting, "MaxStackBytes or BitOrder is out of range", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.Setting));
    public static readonly DiagnosticDescriptor RangeOutside = new(RuleIds.RangeOutside, "An element range is not inside the array", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.RangeOutside));
    public static readonly DiagnosticDescriptor RangeOverlap = new(RuleIds.RangeOverlap, "Element ranges overlap", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.RangeOverlap));
    public static readonly DiagnosticDescriptor RangeWithoutSpec = new(RuleIds.RangeWithoutSpec, "ElementAlphabet needs a BeamformerSpec", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.RangeWithoutSpec));
    public static readonly DiagnosticDescriptor NotPartial = new(RuleIds.NotPartial, "The type is not partial", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.NotPartial));
    public static readonly DiagnosticDescriptor FileLocal = new(RuleIds.FileLocal, "The type is file-local", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileLocal));
    public static readonly DiagnosticDescriptor Collision = new(RuleIds.Collision, "A name collides with a generated member", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.Collision));
    public static readonly DiagnosticDescriptor LanguageVersion = new(RuleIds.LanguageVersion, "The language version is too old", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.LanguageVersion));
    public static readonly DiagnosticDescriptor BufferLength = new(RuleIds.BufferLength, "A buffer has the wrong length", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.BufferLength));
    public static readonly DiagnosticDescriptor IndexRange = new(RuleIds.IndexRange, "An element or state does not exist", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.IndexRange));
    public static readonly DiagnosticDescriptor FileNotFound = new(RuleIds.FileNotFound, "AlphabetFile is not an AdditionalFiles item", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileNotFound));
    public static readonly DiagnosticDescriptor FileFormat = new(RuleIds.FileFormat, "An alphabet file breaks its format", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileFormat));
    public static readonly DiagnosticDescriptor FileColumns = new(RuleIds.FileColumns, "A column is missing, repeated or without a unit", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileColumns));
    public static readonly DiagnosticDescriptor FileValue = new(RuleIds.FileValue, "A cell is empty or not a valid number", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileValue));
    public static readonly DiagnosticDescriptor FileNumbering = new(RuleIds.FileNumbering, "An element or state is missing or repeated", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileNumbering));
    public static readonly DiagnosticDescriptor FileSelection = new(RuleIds.FileSelection, "FrequencyHz or Parameter does not fit the file", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileSelection));
    public static readonly DiagnosticDescriptor FilePattern = new(RuleIds.FilePattern, "The files of a pattern do not make an alphabet", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FilePattern));
    public static readonly DiagnosticDescriptor FileTooLarge = new(RuleIds.FileTooLarge, "An alphabet file is past a limit", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.FileTooLarge));
    public static readonly DiagnosticDescriptor CodeCount = new(RuleIds.CodeCount, "There is not one code for each state", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.CodeCount));
    public static readonly DiagnosticDescriptor RepeatedCode = new(RuleIds.RepeatedCode, "Two states have the same code", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.RepeatedCode));
    public static readonly DiagnosticDescriptor OversizedCode = new(RuleIds.OversizedCode, "A code does not fit its width", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.OversizedCode));
    public static readonly DiagnosticDescriptor CodeBits = new(RuleIds.CodeBits, "CodeBits is out of range", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.CodeBits));
    public static readonly DiagnosticDescriptor WireOrder = new(RuleIds.WireOrder, "WireOrder is not a permutation of the elements", "{0}", Category, Error, true, helpLinkUri: Help(RuleIds.WireOrder));
    public static readonly DiagnosticDescriptor RepeatedState = new(RuleIds.RepeatedState, "Two states have the same weight", "{0}", Category, Warning, true, helpLinkUri: Help(RuleIds.RepeatedState));
    public static readonly DiagnosticDescriptor Radians = new(RuleIds.Radians, "The phases look like radians", "{0}", Category, Warning, true, helpLinkUri: Help(RuleIds.Radians));
    public static readonly DiagnosticDescriptor GainsAsStates = new(RuleIds.GainsAsStates, "The states look like a gain for each element", "{0}", Category, Warning, true, helpLinkUri: Help(RuleIds.GainsAsStates));
    public static readonly DiagnosticDescriptor UnusedStates = new(RuleIds.UnusedStates, "Some states can never be chosen", "{0}", Category, Info, true, helpLinkUri: Help(RuleIds.UnusedStates));
    public static readonly DiagnosticDescriptor OffWithoutEffect = new(RuleIds.OffWithoutEffect, "AllowOff has no effect", "{0}", Category, Info, true, helpLinkUri: Help(RuleIds.OffWithoutEffect));
    public static readonly DiagnosticDescriptor NearlyUniform = new(RuleIds.NearlyUniform, "A nearly uniform alphabet misses the faster path", "{0}", Category, Info, true, helpLinkUri: Help(RuleIds.NearlyUniform));
    public static readonly DiagnosticDescriptor AboveStackBudget = new(RuleIds.AboveStackBudget, "The scratch is above the stack budget", "{0}", Category, Info, true, helpLinkUri: Help(RuleIds.AboveStackBudget));
    public static readonly DiagnosticDescriptor BatchPackedAsOne = new(RuleIds.BatchPackedAsOne, "Pack is given the states of a whole batch", "{0}", Category, Info, true, helpLinkUri: Help(RuleIds.BatchPackedAsOne));

    /// <summary>The rules about a call of a solver.</summary>
    public static ImmutableArray<DiagnosticDescriptor> OfCalls { get; } = [BufferLength, IndexRange, BatchPackedAsOne];

    /// <summary>The rules about the type that receives a solver.</summary>
    public static ImmutableArray<DiagnosticDescriptor> OfTargets { get; } = [RangeWithoutSpec, NotPartial, FileLocal, Collision, LanguageVersion];

    /// <summary>The rules about the attributes' arguments and the files that they name.</summary>
    public static ImmutableArray<DiagnosticDescriptor> OfSpecs { get; } =
    [
        ElementCount, NoAlphabet, SeveralAlphabets, UniformSize, EmptyList, NotFinite, NegativeMagnitude, UnequalLists, BothMagnitudes,
        TooManyStates, AllZero, MagnitudeRange, NothingToChoose, TooManyEdges, StrayProperty, Setting, RangeOutside, RangeOverlap,
        FileNotFound, FileFormat, FileColumns, FileValue, FileNumbering, FileSelection, FilePattern, FileTooLarge,
        CodeCount, RepeatedCode, OversizedCode, CodeBits, WireOrder,
        RepeatedState, Radians, GainsAsStates, UnusedStates, OffWithoutEffect, NearlyUniform, AboveStackBudget,
    ];

    public static DiagnosticDescriptor For(AlphabetProblemKind kind) => kind switch
    {
        AlphabetProblemKind.ElementCount => ElementCount,
        AlphabetProblemKind.UniformSize => UniformSize,
        AlphabetProblemKind.EmptyList => EmptyList,
        AlphabetProblemKind.NotFinite => NotFinite,
        AlphabetProblemKind.NegativeMagnitude => NegativeMagnitude,
        AlphabetProblemKind.UnequalLists => UnequalLists,
        AlphabetProblemKind.TooManyStates => TooManyStates,
        AlphabetProblemKind.AllZero => AllZero,
        AlphabetProblemKind.MagnitudeRange => MagnitudeRange,
        AlphabetProblemKind.NothingToChoose => NothingToChoose,
        AlphabetProblemKind.TooManyEdges => TooManyEdges,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public static DiagnosticDescriptor For(FileErrorKind kind) => kind switch
    {
        FileErrorKind.Format => FileFormat,
        FileErrorKind.Columns or FileErrorKind.ColumnNames => FileColumns,
        FileErrorKind.Value => FileValue,
        FileErrorKind.Numbering => FileNumbering,
        FileErrorKind.Selection or FileErrorKind.Frequency => FileSelection,
        FileErrorKind.Pattern => FilePattern,
        FileErrorKind.TooLarge => FileTooLarge,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public static DiagnosticDescriptor For(WireProblemKind kind) => kind switch
    {
        WireProblemKind.CodeCount => CodeCount,
        WireProblemKind.RepeatedCode => RepeatedCode,
        WireProblemKind.OversizedCode => OversizedCode,
        WireProblemKind.CodeBits => CodeBits,
        WireProblemKind.WireOrder => WireOrder,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static string Help(string id) => $"{Page}#{id.ToLowerInvariant()}";
}

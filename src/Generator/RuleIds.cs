namespace DiscreteBeamforming.Generator;

/// <summary>The diagnostic IDs, which the code fixes link too. 0xx are errors, 1xx warnings, 2xx information and 3xx suppressions. An ID is never reused.</summary>
internal static class RuleIds
{
    public const string ElementCount = "BEAM001";
    public const string NoAlphabet = "BEAM002";
    public const string SeveralAlphabets = "BEAM003";
    public const string UniformSize = "BEAM004";
    public const string EmptyList = "BEAM005";
    public const string NotFinite = "BEAM006";
    public const string NegativeMagnitude = "BEAM007";
    public const string UnequalLists = "BEAM008";
    public const string BothMagnitudes = "BEAM009";
    public const string TooManyStates = "BEAM010";
    public const string AllZero = "BEAM011";
    public const string MagnitudeRange = "BEAM012";
    public const string NothingToChoose = "BEAM013";
    public const string TooManyEdges = "BEAM014";
    public const string StrayProperty = "BEAM015";
    public const string Setting = "BEAM016";
    public const string RangeOutside = "BEAM017";
    public const string RangeOverlap = "BEAM018";
    public const string RangeWithoutSpec = "BEAM019";
    public const string NotPartial = "BEAM020";
    public const string FileLocal = "BEAM021";
    public const string Collision = "BEAM022";
    public const string LanguageVersion = "BEAM023";
    public const string BufferLength = "BEAM024";
    public const string IndexRange = "BEAM025";
    public const string FileNotFound = "BEAM026";
    public const string FileFormat = "BEAM027";
    public const string FileColumns = "BEAM028";
    public const string FileValue = "BEAM029";
    public const string FileNumbering = "BEAM030";
    public const string FileSelection = "BEAM031";
    public const string FilePattern = "BEAM032";
    public const string FileTooLarge = "BEAM033";
    public const string CodeCount = "BEAM034";
    public const string RepeatedCode = "BEAM035";
    public const string OversizedCode = "BEAM036";
    public const string CodeBits = "BEAM037";
    public const string WireOrder = "BEAM038";
    public const string RepeatedState = "BEAM101";
    public const string Radians = "BEAM102";
    public const string GainsAsStates = "BEAM103";
    public const string UnusedStates = "BEAM201";
    public const string OffWithoutEffect = "BEAM202";
    public const string NearlyUniform = "BEAM203";
    public const string AboveStackBudget = "BEAM204";
    public const string BatchPackedAsOne = "BEAM205";
    public const string StaticHolder = "BEAM301";
    public const string StructEquality = "BEAM302";
    public const string HiddenMember = "BEAM303";

    /// <summary>The key of the diagnostic property that holds the source text which a code fix writes.</summary>
    public const string ReplacementKey = "Replacement";
}

using System.Collections.Concurrent;
using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Emit;
using DiscreteBeamforming.Generator.Reading;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Reports a call of a generated solver that is sure to fail, and a <c>Pack</c> that drops most of a batch.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CallAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.OfCalls;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var solvers = new ConcurrentDictionary<INamedTypeSymbol, CalledSolver?>(SymbolEqualityComparer.Default);
            start.RegisterOperationBlockAction(block => Analyze(block, solvers));
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, ConcurrentDictionary<INamedTypeSymbol, CalledSolver?> solvers)
    {
        // A wrong buffer is one mistake, however many calls take it.
        var reported = new HashSet<SyntaxNode>();
        foreach (IInvocationOperation call in context.OperationBlocks.SelectMany(block => block.DescendantsAndSelf()).OfType<IInvocationOperation>())
        {
            if (BatchPacking.Check(call) is { } advice)
            {
                context.ReportDiagnostic(advice);
            }

            if (!IsGenerated(call.TargetMethod)
                || solvers.GetOrAdd(call.TargetMethod.ContainingType.OriginalDefinition, type => CalledSolver.Read(type, context)) is not { } solver
                || Guards.MaySkip(call))
            {
                continue;
            }

            foreach (IArgumentOperation argument in call.Arguments)
            {
                if ((CheckBuffer(call, argument, solver, reported) ?? CheckIndex(call, argument, solver)) is { } diagnostic)
                {
                    context.ReportDiagnostic(diagnostic);
                }
            }
        }
    }

    private static bool IsGenerated(IMethodSymbol method) =>
        method.IsStatic
        && PublicMembers.ByName.Contains(method.Name)
        && SpecReader.SpecsOf(method.ContainingType).Any()
        && PublicMembers.ByName[method.Name].Any(member => !member.Yields && member.Signature == TargetRules.SignatureOf(method));

    private static Diagnostic? CheckBuffer(IInvocationOperation call, IArgumentOperation argument, CalledSolver solver, HashSet<SyntaxNode> reported)
    {
        bool isBatch = call.TargetMethod.Name.StartsWith("SolveBatch", StringComparison.Ordinal);
        bool isIQ = argument.Parameter?.Type is INamedTypeSymbol { TypeArguments.Length: 1 } span && span.TypeArguments[0].SpecialType == SpecialType.System_Int16;
        (int needed, string factor, string constant) = argument.Parameter?.Name switch
        {
            "channel" when isIQ => (2 * solver.N, "2 * ", "N"),
            "channel" or "states" or "weights" when !isBatch => (solver.N, "", "N"),
            "packed" => (solver.PackedBytes, "", "PackedBytes"),
            _ => (0, "", ""),
        };
        bool isExact = argument.Parameter?.Name == "channel";
        if (needed == 0
            || KnownLength.Of(argument.Value) is not { } known
            || (isExact ? known.Length == needed : known.Length >= needed)
            || !reported.Add(known.Origin))
        {
            return null;
        }

        string replacement = $"{factor}{call.TargetMethod.ContainingType.ToMinimalDisplayString(call.SemanticModel!, known.Origin.SpanStart)}.{constant}";
        return Diagnostic.Create(
            Rules.BufferLength,
            argument.Value.Syntax.GetLocation(),
            known.Size is null ? null : [known.Size.GetLocation()],
            ImmutableDictionary<string, string?>.Empty.Add(RuleIds.ReplacementKey, replacement),
            Invariant($"This buffer has length {known.Length}, but '{argument.Parameter!.Name}' needs {(isExact ? "exactly" : "at least")} {needed}. Give it the length {replacement}."));
    }

    private static Diagnostic? CheckIndex(IInvocationOperation call, IArgumentOperation argument, CalledSolver solver)
    {
        int? element = call.Arguments.FirstOrDefault(other => other.Parameter?.Name == "element")?.Value.ConstantValue.Value as int?;
        string? message = (argument.Parameter?.Name, argument.Value.ConstantValue.Value) switch
        {
            ("element", int value) => ArrayValidator.CheckElement(value, solver.N),
            ("state", int value) => ArrayValidator.CheckState(value, solver.MostStates(element)),
            _ => null,
        };
        return message is null ? null : Diagnostic.Create(Rules.IndexRange, argument.Value.Syntax.GetLocation(), message);
    }
}

using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>
/// Puts one array through random hard channels, direct paths and scales, in every precision, singly and in batches. The states and
/// the workspace lie between guard bytes. The property tests and the soak both run this.
/// </summary>
internal sealed class Trial(Subject subject, Random random, Tally tally)
{
    /// <summary>The oracle's polygon is the costly part, so each channel is solved with this many direct paths and scales.</summary>
    private const int Variants = 3;

    private readonly FencedBuffer _states = new(subject.N, random);
    private readonly FencedBuffer _workspace = new(subject.WorkspaceBytes, random);
    private readonly byte[] _again = new byte[subject.N];

    public void Run(int channels)
    {
        var batch = new List<(Complex[] Channel, Scene Scene)>();
        for (int c = 0; c < channels; c++)
        {
            Input input = random.Next(5) == 0 ? Input.Rayleigh : random.Pick<Input>();
            Complex[] channel = HardInputs.Channel(input, subject.N, subject.Alphabets[0].Length, random);

            // Most channels are rounded to float, so that one polygon serves both precisions. The others keep their finest detail.
            int kind = c == 0 ? 2 : random.Next(8);
            double counts = kind == 1 ? random.Pick([3, 2047, 32767]) / Math.Max(1e-9, channel.Max(h => h.Magnitude)) : 0;
            channel = kind == 0 ? channel : Array.ConvertAll(channel, h => kind == 1 ? new(Math.Round(counts * h.Real), Math.Round(counts * h.Imaginary)) : (Complex)(ComplexF)h);
            var scene = new Scene(subject, channel);
            Solve(channel, scene, input.ToString(), isSingle: kind != 0, isIq: kind == 1);
            if (kind != 0)
            {
                batch.Add((channel, scene));
            }
        }

        Complex[] all = [.. batch.SelectMany(item => item.Channel)];
        ComplexF[] directs = random.Next(2) == 0 ? [] : [.. batch.Select(item => (ComplexF)DirectPaths.For(subject, item.Channel, item.Scene.Reach, random))];
        Scene[] scenes = [.. batch.Select(item => item.Scene)];
        InBatch(Contract.Double, subject.Double, all, Array.ConvertAll(directs, direct => (Complex)direct), directs, scenes);
        InBatch(Contract.Single, subject.Single, Array.ConvertAll(all, h => (ComplexF)h), directs, directs, scenes);
        InputChecks.WhatIsNotFiniteIsRefused(subject, tries: 4, random);
    }

    private void Solve(Complex[] channel, Scene scene, string what, bool isSingle, bool isIq)
    {
        double largest = Math.Sqrt(channel.Max(Oracle.Square));
        for (int variant = 0; variant < Variants; variant++)
        {
            Complex direct = variant == 0 ? 0 : (ComplexF)DirectPaths.For(subject, channel, scene.Reach, random);
            double exponent = random.Pick([0, 0, 0, -1, 1, (2 * random.NextDouble()) - 1]);

            // Brings the largest item to that scale, or as near as leaves the direct path finite.
            double Scale(Contract contract) => exponent == 0 || largest == 0 ? 1
                : Math.Min(Math.Pow(contract.LargestScale, exponent) / largest, contract.LargestScale * 1e7 / direct.Magnitude);

            // A factor that is no power of two gives the doubles all their digits again, so that long sums of them round.
            double scale = Scale(Contract.Double) * (exponent == 0 && variant > 0 ? 1 + random.NextDouble() : 1);
            Once(Contract.Double, subject.Double, Array.ConvertAll(channel, h => h * scale), direct * scale, scene, direct, scale, what);
            if (isSingle)
            {
                // A power of two changes no float, unless it underflows. Only then does the oracle need another polygon.
                scale = Math.ScaleB(exponent < 0 ? 2 : 1, Math.ILogB(Scale(Contract.Single)));
                (ComplexF[] single, var rounded) = (Array.ConvertAll(channel, h => (ComplexF)(h * scale)), (ComplexF)(direct * scale));
                Complex[] seen = scale >= 1 ? channel : Array.ConvertAll(single, h => (Complex)h / scale);
                Once(Contract.Single, subject.Single, single, rounded, seen.AsSpan().SequenceEqual(channel) ? scene : new(subject, seen), (Complex)rounded / scale, scale, what);
            }

            if (isIq)
            {
                Once(Contract.Single, subject.Iq, [.. channel.SelectMany(h => new[] { (short)h.Real, (short)h.Imaginary })], (ComplexF)direct, scene, direct, 1, what + " as I/Q");
            }
        }
    }

    private void Once<TItem, TDirect>(Contract contract, Members<TItem, TDirect> members, TItem[] channel, TDirect given, Scene scene, Complex direct, double scale, string what)
    {
        try
        {
            // The workspace goes first: an overrun there is reported, where one on the stack might end the process.
            _states.Span.Fill(0xFF);
            Beam beam = members.SolveOn(channel, _states.Span, _workspace.Span, given);
            Require(_workspace.IsIntact && _states.IsIntact, "the guard bytes around the workspace or the states were overwritten");
            tally.Add(contract, contract.Verify(subject, scene, direct, _states.Span, beam.Sum / scale, what));
            Require(members.Solve(channel, _again, given) == beam && _states.Span.SequenceEqual(_again), "a workspace changes the answer");
        }
        catch (CheckFailedException failure)
        {
            throw new CheckFailedException(Invariant($"{failure.Message} The direct path is {direct.Magnitude / scene.Reach:G2}·R, and the scale {scale:G2}."));
        }

        void Require(bool condition, string fault)
        {
            if (!condition)
            {
                throw new CheckFailedException(Invariant($"{subject.Name}, N = {subject.N}, {typeof(TItem).Name}, {what}: {fault}."));
            }
        }
    }

    private void InBatch<TItem, TDirect>(Contract contract, Members<TItem, TDirect> members, TItem[] channels, TDirect[] given, ComplexF[] directs, Scene[] scenes)
    {
        var states = new FencedBuffer(channels.Length, random);
        var beams = new Beam[scenes.Length];
        members.SolveBatch(channels, states.Span, beams, given);
        Contract.Require(states.IsIntact, $"{subject.Name}: a batch overwrote the guard bytes around its states.");
        for (int c = 0; c < scenes.Length; c++)
        {
            tally.Add(contract, contract.Verify(subject, scenes[c], directs.ElementAtOrDefault(c), states.Span[(c * subject.N)..], beams[c].Sum, "in a batch"));
        }
    }
}

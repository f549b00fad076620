using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>Kernels find NaN and infinity on their way, by instructions that treat them differently on each processor. So every build and every method is tried.</summary>
internal static class InputChecks
{
    private const byte Untouched = 0xEE;

    /// <summary>One part of one element, or of the direct path, is not finite. The solve must fail and write nothing.</summary>
    public static void WhatIsNotFiniteIsRefused(Subject subject, int tries, Random random)
    {
        Complex[] good = HardInputs.Channel(random.Pick([Input.Rayleigh, Input.Broadside, Input.Zeros]), subject.N, 4, random);
        (Complex[] channel, ComplexF[] single) = ([.. good], Array.ConvertAll(good, h => (ComplexF)h));
        byte[] states = new byte[subject.N];
        Array.Fill(states, Untouched);
        for (int i = 0; i < tries; i++)
        {
            double part = random.Pick([double.NaN, -double.NaN, double.PositiveInfinity, double.NegativeInfinity]), other = random.Pick([0, 1, part]);
            Complex bad = random.Next(2) == 0 ? new(part, other) : new(other, part);
            int index = random.Pick([0, subject.N - 1, random.Next(subject.N), random.Next(subject.N)]);
            (Complex item, Complex direct) = random.Next(8) == 0 ? (good[index], bad) : (bad, random.Next(2));
            (channel[index], single[index]) = (item, (ComplexF)item);

            (bool asDouble, bool asSingle) = (subject.Double.TrySolve(channel, states, out _, direct), subject.Single.TrySolve(single, states, out _, (ComplexF)direct));

            Contract.Require(
                !asDouble && !asSingle && !states.AsSpan().ContainsAnyExcept(Untouched),
                Invariant($"{subject.Name}, N = {subject.N}: states were written for channel[{index}] = {item} and direct = {direct}. Solved as Complex: {asDouble}, as ComplexF: {asSingle}."));
            (channel[index], single[index]) = (good[index], (ComplexF)good[index]);
        }
    }
}

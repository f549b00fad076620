using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Shaping;

/// <summary>Scores every change of one element's state, a vector of elements at a time.</summary>
/// <remarks>
/// A move adds δ to a sum y, and so Re(δ̄·(2y + δ)) to its power. Scores are built from that change alone, which single precision holds well
/// however strong a direct path is. They only steer the walk: states are judged in double.
/// Each move gets a cost, and a mark that stays on while it might beat the best states.
/// </remarks>
internal sealed class MoveTable
{
    /// <summary>An element with more other states than this is given its nearest few, and a random draw of the rest.</summary>
    private const int MostSlots = 7;
    private const int NearSlots = 4;

    private readonly Elements _elements;
    private readonly Random _random;
    private readonly int _slots;
    private readonly int _vectors;
    private readonly bool[] _matters;

    /// <summary>Each row's channel times each element's largest weight, which the changes are divided by.</summary>
    private readonly Pair[][] _channels;

    // These hold slot 0 of every element, then slot 1, and so on.
    private readonly Pair[] _changes;
    private readonly byte[] _targets;
    private readonly Vector<float>[] _absent;
    private readonly Vector<float>[] _costs;
    private readonly Vector<int>[] _marks;
    private readonly Vector<float>[] _barred;

    public MoveTable(OutputMatrix matrix, Random random)
    {
        (_elements, _random) = (matrix.Elements, random);
        _slots = Math.Clamp(_elements.MostStates - 1, 1, MostSlots);
        _vectors = (_elements.N + Lanes - 1) / Lanes;
        _matters = [.. Enumerable.Range(0, _elements.N).Select(matrix.Matters)];
        Choosing = _matters.Count(matters => matters);
        _channels = Array.ConvertAll(matrix.Rows, row =>
        {
            var channel = new Pair[_vectors];
            for (int n = 0; n < _elements.N; n++)
            {
                Write(channel, n, row.Channel[n] * _elements.Peaks[n]);
            }

            return channel;
        });

        int count = _slots * _vectors;
        (_changes, _targets, _costs, _marks) = (new Pair[count], new byte[count * Lanes], new Vector<float>[count], new Vector<int>[count]);
        (_absent, _barred) = (new Vector<float>[count], new Vector<float>[_vectors]);
        Array.Fill(_absent, new(float.PositiveInfinity));
    }

    private interface IScore
    {
        void Add(Vector<float> change, ref Vector<float> cost, ref Vector<int> mark);
    }

    /// <summary>The number of elements that have a move.</summary>
    public int Choosing { get; }

    private static int Lanes => Vector<float>.Count;

    public (int Element, byte State) this[int move] => (move % (_vectors * Lanes), _targets[move]);

    /// <summary>Lists the moves of an element that is now in a state.</summary>
    public void Place(int element, int state)
    {
        int count = _elements.StateCount(element);
        int slots = _matters[element] ? Math.Min(_slots, count - 1) : 0;
        Span<byte> targets = stackalloc byte[MostSlots];
        for (int slot = 0; slot < slots; slot++)
        {
            targets[slot] = (byte)((state + 1 + (count - 1 <= MostSlots ? slot : _random.Next(count - 1))) % count);
        }

        Complex weight = _elements.Weight(element, state);
        if (count - 1 > MostSlots)
        {
            FindNearest(element, weight, targets[..NearSlots]);
        }

        for (int slot = 0; slot < slots; slot++)
        {
            int move = (slot * _vectors * Lanes) + element;
            Complex change = (_elements.Weight(element, targets[slot]) - weight) / _elements.Peaks[element];
            _targets[move] = targets[slot];
            Write(_changes, move, change);
            Floats(_absent)[move] = change == Complex.Zero ? float.PositiveInfinity : 0;
        }
    }

    /// <summary>The mean length of an element's shortest move, in radii of its disc.</summary>
    public double Grain()
    {
        double sum = 0;
        for (int n = 0; n < _elements.N; n++)
        {
            double shortest = double.PositiveInfinity;
            for (int move = n; move < _targets.Length; move += _vectors * Lanes)
            {
                Pair change = _changes[move / Lanes];
                shortest = Math.Min(shortest, new Complex(change.Real[move % Lanes], change.Imaginary[move % Lanes]).Size() + Floats(_absent)[move]);
            }

            sum += double.IsFinite(shortest) ? shortest * _elements.Peaks[n] / _elements.Radii[n] : 0;
        }

        return sum / Math.Max(1, Choosing);
    }

    /// <summary>A random move, from among the near ones of a large alphabet. It is −1 if the element drawn has none.</summary>
    public int Draw()
    {
        int element = _random.Next(_elements.N);
        int others = _elements.StateCount(element) - 1;
        int move = (_random.Next(others > MostSlots ? NearSlots : others) * _vectors * Lanes) + element;
        return Floats(_absent)[move] == 0 ? move : -1;
    }

    /// <summary>Keeps an element from being the cheapest move, or lets it again.</summary>
    public void Bar(int element, bool barred) => Floats(_barred)[element] = barred ? float.PositiveInfinity : 0;

    public void ClearScores()
    {
        _absent.CopyTo(_costs, 0);
        _marks.AsSpan().Fill(Vector<int>.AllBitsSet);
    }

    /// <summary>Adds a factor times the change in a row's power.</summary>
    public void AddPower(int row, Complex sum, double factor) => Add(row, sum, new Linear(Broadcast(factor)));

    /// <summary>Unmarks the moves whose cost so far is not under a value.</summary>
    public void RequireCostBelow(double value)
    {
        Vector<float> most = Broadcast(value);
        for (int i = 0; i < _costs.Length; i++)
        {
            _marks[i] &= Vector.LessThan(_costs[i], most);
        }
    }

    /// <summary>Adds a factor times the change in how far a row's power is above a level, and unmarks the moves that take it above another.</summary>
    public void AddExcess(int row, Complex sum, double level, double factor, double allowed)
    {
        double over = sum.Power() - level;
        Add(row, sum, new Excess(Broadcast(Math.Min(-over, 0)), Broadcast(Math.Min(over, 0)), Broadcast(factor), Broadcast(allowed - sum.Power())));
    }

    /// <summary>Adds the square of how far a row's power is under a level, in some unit, and unmarks the moves that leave it no higher than another.</summary>
    public void AddShortfall(int row, Complex sum, double level, double unit, double needed) =>
        Add(row, sum, new Shortfall(Broadcast(level - sum.Power()), Broadcast(1 / unit), Broadcast(needed - sum.Power())));

    /// <summary>The cheapest move that is not barred, and the cheapest that is still marked. Either is −1 if there is none.</summary>
    public (int Cheapest, int Marked) Choose()
    {
        var none = new Vector<float>(float.PositiveInfinity);
        (Least cheapest, Least marked) = (new(none), new(none));
        for (int first = 0; first < _costs.Length; first += _vectors)
        {
            ReadOnlySpan<Vector<float>> barred = _barred;
            ReadOnlySpan<Vector<float>> costs = _costs.AsSpan(first, barred.Length);
            ReadOnlySpan<Vector<int>> marks = _marks.AsSpan(first, barred.Length);
            for (int i = 0; i < barred.Length; i++)
            {
                cheapest = cheapest.With(costs[i] + barred[i], first + i);
                if (marks[i] != Vector<int>.Zero)
                {
                    marked = marked.With(Vector.ConditionalSelect(marks[i], costs[i], none), first + i);
                }
            }
        }

        return (cheapest.Move(), marked.Move());
    }

    private static Span<float> Floats(Vector<float>[] vectors) => MemoryMarshal.Cast<Vector<float>, float>(vectors.AsSpan());

    private static Vector<float> Broadcast(double value) => new((float)double.MinNative(double.MaxNative(value, -1e37), 1e37));

    private static void Write(Pair[] pairs, int index, Complex value)
    {
        Span<float> parts = MemoryMarshal.Cast<Pair, float>(pairs.AsSpan(index / Lanes, 1));
        (parts[index % Lanes], parts[Lanes + (index % Lanes)]) = ((float)value.Real, (float)value.Imaginary);
    }

    private void FindNearest(int element, Complex weight, Span<byte> nearest)
    {
        Span<double> distances = stackalloc double[NearSlots];
        distances.Fill(double.PositiveInfinity);
        for (int state = 0; state < _elements.StateCount(element); state++)
        {
            double distance = (_elements.Weight(element, state) - weight).Power();
            for (int place = NearSlots - 1; place >= 0 && distance > 0 && distance < distances[place]; place--)
            {
                if (place < NearSlots - 1)
                {
                    (distances[place + 1], nearest[place + 1]) = (distances[place], nearest[place]);
                }

                (distances[place], nearest[place]) = (distance, (byte)state);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add<TScore>(int row, Complex sum, TScore score)
        where TScore : struct, IScore
    {
        Vector<float> twiceReal = Broadcast(2 * sum.Real);
        Vector<float> twiceImaginary = Broadcast(2 * sum.Imaginary);
        ReadOnlySpan<Pair> channel = _channels[row];
        for (int first = 0; first < _costs.Length; first += _vectors)
        {
            ReadOnlySpan<Pair> changes = _changes.AsSpan(first, channel.Length);
            Span<Vector<float>> costs = _costs.AsSpan(first, channel.Length);
            Span<Vector<int>> marks = _marks.AsSpan(first, channel.Length);
            for (int i = 0; i < channel.Length; i++)
            {
                ref readonly Pair h = ref channel[i];
                ref readonly Pair w = ref changes[i];
                Vector<float> real = (h.Real * w.Real) - (h.Imaginary * w.Imaginary);
                Vector<float> imaginary = (h.Real * w.Imaginary) + (h.Imaginary * w.Real);
                score.Add((real * (twiceReal + real)) + (imaginary * (twiceImaginary + imaginary)), ref costs[i], ref marks[i]);
            }
        }
    }

    private readonly record struct Pair(Vector<float> Real, Vector<float> Imaginary);

    private readonly struct Linear(Vector<float> factor) : IScore
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<float> change, ref Vector<float> cost, ref Vector<int> mark) => cost += factor * change;
    }

    private readonly struct Excess(Vector<float> least, Vector<float> shift, Vector<float> factor, Vector<float> room) : IScore
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<float> change, ref Vector<float> cost, ref Vector<int> mark)
        {
            cost += factor * Vector.MaxNative(least, change + shift);
            mark &= Vector.LessThanOrEqual(change, room);
        }
    }

    private readonly struct Shortfall(Vector<float> missing, Vector<float> scale, Vector<float> needed) : IScore
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<float> change, ref Vector<float> cost, ref Vector<int> mark)
        {
            Vector<float> left = scale * Vector.MaxNative(Vector<float>.Zero, missing - change);
            cost += left * left;
            mark &= Vector.GreaterThan(change, needed);
        }
    }

    /// <summary>The least cost in each lane, and the vector that it was in.</summary>
    private readonly struct Least(Vector<float> costs, Vector<int> places = default)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Least With(Vector<float> others, int place)
        {
            Vector<int> lower = Vector.LessThan(others, costs);
            return new(Vector.ConditionalSelect(lower, others, costs), Vector.ConditionalSelect(lower, new Vector<int>(place), places));
        }

        /// <summary>Of equal costs the first move wins, whatever the width of the vectors.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Move()
        {
            (int move, float least) = (-1, float.PositiveInfinity);
            for (int lane = 0; lane < Lanes; lane++)
            {
                int other = (places[lane] * Lanes) + lane;
                if (costs[lane] < least || (costs[lane] == least && other < move))
                {
                    (move, least) = (other, costs[lane]);
                }
            }

            return move;
        }
    }
}

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// Probes in blocks of p, for a prime p above N. Each element follows its own shift of a power residue sequence modulo p.
/// Shifts of that sequence are all but orthogonal, so no probe of a block repeats what the others tell, as independent random ones would.
/// Every block draws new shifts and turns, because power readings need several unrelated views of the channel to fix its phases.
/// </summary>
internal sealed class ProbeSequence
{
    private readonly ElementAlphabet[] _alphabets;
    private readonly SeededRandom _random;

    /// <summary>The discrete logarithm of each residue, modulo 4.</summary>
    private readonly byte[] _logarithms;
    private readonly byte[] _turns;
    private int[] _shifts = [];
    private int[] _rows = [];
    private int _next;
    private long _written;

    public ProbeSequence(ElementAlphabet[] alphabets, SeededRandom random)
    {
        _alphabets = alphabets;
        _random = random;
        _turns = new byte[alphabets.Length];

        // A sequence of k values exists where k divides p − 1.
        int values = Array.TrueForAll(alphabets, alphabet => alphabet.HasTwoEnds) ? 2 : 4;
        int prime = Math.Max(alphabets.Length + 1, 3);
        while (prime % values != 1 || !IsPrime(prime))
        {
            prime++;
        }

        _logarithms = Logarithms(prime);
    }

    public void Next(Span<byte> states)
    {
        int prime = _logarithms.Length;
        if (_next == _rows.Length)
        {
            (_rows, _shifts, _next) = (_random.Permutation(prime), _random.Permutation(prime), 0);
            for (int element = 0; element < _turns.Length; element++)
            {
                _turns[element] = (byte)_random.Below(ElementAlphabet.Directions);
            }
        }

        // The first N + 1 rows of so regular a pattern are often dependent. One element out of step in each breaks that.
        int row = _rows[_next++];
        int outOfStep = _written++ <= _alphabets.Length ? _random.Below(_alphabets.Length) : -1;
        for (int element = 0; element < _alphabets.Length; element++)
        {
            ElementAlphabet alphabet = _alphabets[element];
            int step = ElementAlphabet.Directions / (alphabet.HasTwoEnds ? 2 : 4);
            int steps = _logarithms[(row + _shifts[element]) % prime] + (element == outOfStep ? 1 : 0);
            states[element] = alphabet.Farthest[(_turns[element] + (step * steps)) % ElementAlphabet.Directions];
        }
    }

    private static bool IsPrime(int number)
    {
        int divisor = 2;
        while (divisor * divisor <= number && number % divisor != 0)
        {
            divisor++;
        }

        return divisor * divisor > number;
    }

    /// <summary>Tries bases until the powers of one reach every residue but 0, which keeps the logarithm 0.</summary>
    private static byte[] Logarithms(int prime)
    {
        byte[] logarithms = new byte[prime];
        for (int root = 2, order = 0; order != prime - 1; root++)
        {
            order = 1;
            for (int power = root; power != 1; power = power * root % prime)
            {
                logarithms[power] = (byte)(order++ % 4);
            }
        }

        return logarithms;
    }
}

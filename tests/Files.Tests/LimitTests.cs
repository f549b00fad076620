using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class LimitTests : ScratchFolder
{
    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        string path = Save("huge.csv", "");
        using (FileStream file = File.OpenWrite(path))
        {
            file.SetLength((256L << 20) + 1);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Error(() => Alphabet.FromFile(path), 1, 1, "256 MiB");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void A_line_may_reach_the_limit_but_not_pass_it()
    {
        Weights(Alphabet.FromFile(Save("a.csv", "re,im\n" + "1,0".PadRight(1 << 20))), 1);
        Error(() => Alphabet.FromFile(Save("b.csv", "re,im\n" + "1,0".PadRight((1 << 20) + 1))), 2, 1, "1,048,576 characters");
    }

    [Theory]
    [InlineData("# note")]
    [InlineData("Run 7 of the panel")]
    [InlineData("Phase calibration")]
    [InlineData("Frequency,5.8")]
    public void The_header_must_come_within_1000_lines(string title)
    {
        string Table(int titles) => Save("late.csv", string.Concat(Enumerable.Repeat(title + "\n", titles)) + "re,im\n1,0");
        Weights(Alphabet.FromFile(Table(999)), 1);
        Error(() => Alphabet.FromFile(Table(1000)), 1, 1, "first 1,000 lines");
    }

    [Theory]
    [InlineData("state")]
    [InlineData("note")]
    public void An_element_has_at_most_256_states(string firstColumn)
    {
        string Table(int states) => Save("states.csv", $"{firstColumn},phase_deg\n" + string.Concat(Enumerable.Range(0, states).Select(k => $"{k},{k}\n")));
        Assert.Equal(256, Alphabet.FromFile(Table(256)).Count);
        Error(() => Alphabet.FromFile(Table(257)), 258, 1, "at most 256 states. Set HullOnly = true");
    }

    [Fact]
    public void A_large_shuffled_table_is_read_in_memory_that_grows_with_its_size()
    {
        long Allocated(int n)
        {
            string[] rows = [.. Enumerable.Range(0, 4 * n).Select(i => $"{i / 4},{i % 4},{i}")];
            new Random(n).Shuffle(rows);
            string path = Save("large.csv", "element,state,phase_deg\r\n" + string.Join("\r\n", rows));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Alphabet[] elements = Alphabet.PerElementFromFile(path, n);
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.All(elements, (alphabet, element) => Weights(alphabet, [.. Enumerable.Range(4 * element, 4).Select(i => Polar(1, i % 360))]));
            Assert.EndsWith($":{Array.IndexOf(rows, "0,0,0") + 2}", elements[0].StateSource(0), StringComparison.Ordinal);
            return allocated;
        }

        Assert.InRange((double)Allocated(40_960) / Allocated(4_096), 1, 12);
    }
}

namespace DiscreteBeamforming.Tests;

public sealed class RoundTripTests : ScratchFolder
{
    private const int Trials = 100;

    public static TheoryData<string> Layouts => [.. RandomLayouts.Names];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_random_calibration_reads_back_the_same_or_is_refused(string layout)
    {
        var random = new Random(layout.Length);
        var refusals = new List<string>();
        for (int trial = 0; trial < Trials; trial++)
        {
            var writer = new RandomLayouts(random);
            string text = writer.Write(layout);
            var file = new CalibrationFile(Save("random.txt", text)) { FrequencyHz = writer.HasFrequencies ? RandomLayouts.Hertz : null, Parameter = writer.Parameter };
            try
            {
                Alphabet[] read = file.ReadPerElement(writer.Weights.Length);
                Assert.True(
                    read.Zip(writer.Weights).All(pair => pair.First.Count == pair.Second.Length && pair.Second.Index().All(state => (pair.First.Weights[state.Index] - state.Item).Magnitude < 1e-9)),
                    $"Other weights came back from:\n{text}\n{file.Describe()}");
            }
            catch (CalibrationFileException error)
            {
                refusals.Add($"{error.Message}\n{text}");
            }
        }

        // Only the scripts' tables have headings that leave room for doubt.
        int allowed = layout is "table" or "long sweep" or "column for each state" ? Trials / 2 : 0;
        Assert.True(refusals.Count <= allowed, $"{refusals.Count} were refused, such as:\n{refusals.FirstOrDefault()}");
    }
}

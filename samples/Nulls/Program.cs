using System.CommandLine;
using DiscreteBeamforming;
using Nulls;
using Surface;

var beam = new Option<double>("--beam") { Description = "The azimuth of the beam.", HelpName = "DEGREES", DefaultValueFactory = _ => 20 };
var nulls = new Option<double[]>("--null") { Description = "The azimuth of a null. Repeat it for more.", HelpName = "DEGREES", DefaultValueFactory = _ => [-15, 32] };
var depth = new Option<double>("--depth") { Description = "How far the nulls are under the best beam with no nulls.", HelpName = "DB", DefaultValueFactory = _ => 55 };
var plot = new Option<string>("--plot") { Description = "Draws the pattern beside that of projecting and rounding, as .png or .svg.", HelpName = "FILE" };

var command = new RootCommand("Steers a 16×16 panel of 2-bit shifters, holds nulls, and prints the states. The exit code is 2 if a null is too shallow.") { beam, nulls, depth, plot };
command.SetAction(arguments =>
{
    try
    {
        return Run(arguments.GetValue(beam), arguments.GetRequiredValue(nulls), arguments.GetValue(depth), arguments.GetValue(plot));
    }
    catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine(error.Message);
        return 1;
    }
});

return command.Parse(args).Invoke();

static int Run(double beam, double[] nulls, double depthDb, string? file)
{
    Require(Math.Abs(beam) <= 90, $"--beam needs an azimuth from -90 to 90, not {beam}.");
    Array.ForEach(nulls, azimuth => Require(Math.Abs(azimuth) <= 90, $"--null needs an azimuth from -90 to 90, not {azimuth}."));
    Require(depthDb is >= 0 and <= 200, $"--depth needs from 0 to 200 dB, not {depthDb}.");
    Require(file is null || Picture.CanWrite(file), $"--plot needs a file name that ends in .png or .svg, not '{file}'.");

    // A limit is an absolute power, so a depth counts down from the best beam with no nulls.
    byte[] states = new byte[Panel.N];
    double freeDb = Panel.Solve(Panel.Toward(beam), states).PowerDb;

    var shaper = new BeamShaper(Panel.AsBeamformer());
    shaper.AddBeam(Panel.Toward(beam));
    foreach (double azimuth in nulls)
    {
        shaper.AddLimit(Panel.Toward(azimuth), freeDb - depthDb);
    }

    ShapedBeam result = shaper.MaximizeTotal(states);

    byte[] rounded = Projection.Round(Panel.Toward(beam), nulls.Select(Panel.Toward));
    if (file is not null)
    {
        Picture.Write(file, 1260, 420,
            PatternPlot.Of("BeamShaper", states, Picture.Blue, freeDb, nulls, depthDb),
            PatternPlot.Of("Projecting and rounding", rounded, Picture.Orange, freeDb, nulls, depthDb));
    }

    Console.WriteLine("States, seen from the front:");
    foreach (byte[] row in states.Chunk(Panel.Side))
    {
        Console.WriteLine($"  {string.Join(' ', row)}");
    }

    Console.WriteLine($"Power against the best beam with no nulls, which is {freeDb:F2} dB:");
    foreach ((string name, double azimuth) in nulls.Select(azimuth => ("Null", azimuth)).Prepend(("Beam", beam)))
    {
        double Power(byte[] of) => Panel.Evaluate(Panel.Toward(azimuth), of).PowerDb - freeDb;
        Console.WriteLine($"  {name} at {azimuth}°: {Power(states):F2} dB shaped, {Power(rounded):F2} dB by projecting and rounding");
    }

    if (!result.MeetsLimits)
    {
        Console.Error.WriteLine($"No states were found that hold every null. These come nearest, and miss by {result.ExcessDb:F2} dB.");
        return 2;
    }

    Console.WriteLine($"No states that hold these nulls gain more than {result.GapDb:F3} dB on this beam.");
    return 0;
}

static void Require(bool condition, string message)
{
    if (!condition)
    {
        throw new ArgumentException(message);
    }
}

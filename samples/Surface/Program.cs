using System.CommandLine;
using System.CommandLine.Parsing;
using DiscreteBeamforming;
using Surface;

Option<Vector3D> transmitter = Position("--transmitter", new(-0.3, 0.1, 0.8));
Option<Vector3D> receiver = Position("--receiver", new(-1.2, -0.5, 2.5));
var plot = new Option<string>("--plot") { Description = "Draws the states, the pattern and the polygon of reachable sums, as .png or .svg.", HelpName = "FILE" };
plot.Validators.Add(result =>
{
    if (result.Tokens is [var file] && !Picture.CanWrite(file.Value))
    {
        result.AddError($"--plot needs a file name that ends in .png or .svg, not '{file.Value}'.");
    }
});

var command = new RootCommand("Focuses a 16×16 OpenSourceRIS panel from a transmitter onto a receiver, and prints its serial command.") { transmitter, receiver, plot };
command.SetAction(arguments =>
{
    try
    {
        var link = new Link(arguments.GetValue(transmitter), arguments.GetValue(receiver));
        if (arguments.GetValue(plot) is { } file)
        {
            Picture.Write(file, 1260, 420, LinkPlots.States(link), LinkPlots.Pattern(link), LinkPlots.Polygon(link));
        }

        Console.Out.Write(Panel.Command(link.States));
        Console.Error.WriteLine($"Path gain with isotropic antennas and elements: optimum {link.Optimum.PowerDb:F2} dB, rounding {link.Rounded.PowerDb:F2} dB.");
        return 0;
    }
    catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine(error.Message);
        return 1;
    }
});

// Standard output holds the serial command alone, so that it can go straight to the port.
return command.Parse(args).Invoke(new InvocationConfiguration { Output = Console.Error });

static Option<Vector3D> Position(string name, Vector3D fallback) => new(name)
{
    Description = "Metres from the panel's centre. Seen from the front, X is right, Y up and Z toward the viewer.",
    HelpName = "X,Y,Z",
    DefaultValueFactory = _ => fallback,
    CustomParser = result => ParsePosition(name, result),
};

static Vector3D ParsePosition(string name, ArgumentResult result)
{
    string text = result.Tokens[0].Value;
    double[] numbers = Array.ConvertAll(text.Split(','), part => double.TryParse(part, out double number) ? number : double.NaN);
    if (numbers is [var x, var y, > 0 and var z] && numbers.All(double.IsFinite))
    {
        return new(x, y, z);
    }

    result.AddError($"{name} needs three numbers X,Y,Z with Z above 0, in front of the panel, not '{text}'.");
    return default;
}

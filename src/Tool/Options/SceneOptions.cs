using System.CommandLine;
using System.Numerics;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Inputs;
using DiscreteBeamforming.Tool.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that place the elements, and the feed of a reflectarray or a surface.</summary>
internal sealed class SceneOptions
{
    private readonly Option<string?> _spacing = Values.Text("--spacing", "D", "The distance between elements: 0.5 is in wavelengths, and 25mm needs --frequency. DX,DY gives that along a row, then that between rows.");
    private readonly Option<string?> _positions = Values.Text("--positions", "FILE", "A table with the columns x, y and z of each element, in place of a grid.");
    private readonly Option<string?> _feed = Values.Text("--feed", "X,Y,Z", "Where the feed or the transmitter is that lights a reflectarray or a surface, such as 0,0,300mm.");
    private readonly Option<string?> _incidence = Values.Text("--incidence", "AZ[,EL]", "The direction from a surface toward a distant transmitter that lights it.");
    private readonly Option<string?> _distance = Values.Text("--distance", "R", "Focus each beam at this distance from the origin, rather than in the far field.");

    private readonly Option<string?> _unit = Values.Of<string?>(
        "--unit", "UNIT", $"The unit of lengths that carry none: {Lengths.UnitNames}.", Lengths.UnitNames, text => Lengths.IsUnit(text) ? text : throw new FormatException(text));

    public Option[] All => [_spacing, _positions, _unit, _feed, _incidence, _distance];

    /// <summary>The scene, and sentences that say how it was understood.</summary>
    public (Scene Scene, List<string> Sentences) Read(ParseResult parsed, ArraySpec array, Directions directions)
    {
        parsed.Exclude(_positions, _spacing);
        parsed.Exclude(_feed, _incidence);
        var lengths = new Lengths(array.Files.Settings.FrequencyHz, parsed.GetValue(_unit));
        var sentences = new List<string>();
        ArrayGeometry geometry = parsed.GetValue(_positions) is string file ? ArrayGeometry.FromPositions(PositionFile.Read(file, lengths)) : GridOf(parsed, array, lengths, sentences);
        Complex[]? incident = parsed.Has(_feed) || parsed.Has(_incidence) ? new Complex[geometry.N] : null;
        if (parsed.GetValue(_feed) is string feed)
        {
            Vector3D place = lengths.Parse(feed, _feed.Name) is [double x, double y, double z] ? new(x, y, z) : throw new ArgumentException($"--feed takes X,Y,Z, but got '{feed}'.");
            geometry.NearField(place, 1, incident);
            sentences.Add(Invariant($"The feed is at ({place.X:G4}, {place.Y:G4}, {place.Z:G4}) wavelengths."));
        }

        if (parsed.GetValue(_incidence) is string incidence)
        {
            Directions source = DirectionOptions.Pair(incidence, _incidence.Name, directions.IsSpherical);
            geometry.FarField(source.Count == 1 ? source.Toward(source[0]) : throw new ArgumentException($"--incidence takes one direction, but got '{incidence}'."), 1, incident);
        }

        double? distance = parsed.GetValue(_distance) is not string text ? null
            : lengths.Parse(text, _distance.Name) is [> 0 and double range] ? range
            : throw new ArgumentException($"--distance takes one length above 0, but got '{text}'.");
        var scene = new Scene(geometry, incident, distance);
        if (parsed.Has(_positions))
        {
            Vector3D extent = scene.Extent;
            sentences.Insert(0, Invariant($"The {geometry.N} elements span {extent.X:G4} by {extent.Y:G4} by {extent.Z:G4} wavelengths in x, y and z."));
        }

        sentences.AddRange(distance is null ? [] : [Invariant($"The beams are focused {distance:G4} wavelengths from the origin.")]);
        sentences.AddRange(array.Files.Settings.FrequencyHz is not null && lengths.AssumedWavelengths ? ["Lengths with no unit are in wavelengths, even with --frequency. For any other, add a unit such as mm."] : []);
        return (scene, sentences);
    }

    private ArrayGeometry GridOf(ParseResult parsed, ArraySpec array, Lengths lengths, List<string> sentences)
    {
        Grid grid = array.Grid ?? (array.Elements is int n ? new Grid(1, n) : throw new ArgumentException("Give the array's shape with --rows and --columns, or with --positions."));
        string text = parsed.GetValue(_spacing) ?? throw new ArgumentException("Give the distance between elements with --spacing, such as 0.5 for half a wavelength.");
        (double across, double down) = lengths.Parse(text, _spacing.Name) switch
        {
            [> 0 and double both] when double.IsFinite(both) => (both, both),
            [> 0 and double x, > 0 and double y] when double.IsFinite(x + y) => (x, y),
            _ => throw new ArgumentException($"--spacing takes one or two lengths above 0, with a decimal point, but got '{text}'."),
        };
        string apart = across == down ? Invariant($"{across:G4} wavelengths apart") : Invariant($"{across:G4} wavelengths apart along a row and {down:G4} between rows");
        sentences.Add(Invariant($"The array has {grid.Rows} {(grid.Rows == 1 ? "row" : "rows")} of {grid.Columns}, {apart}."));
        return ArrayGeometry.Rectangular(grid.Rows, grid.Columns, down, across);
    }
}

using Figures;
using Surface;

switch (args)
{
    case ["gain"]:
        GainTable.Write(Console.Out);
        return 0;

    case ["minkowski", var file] when Picture.CanWrite(file):
        try
        {
            Picture.Write(file, 1140, 420, MinkowskiPlots.Hulls(), MinkowskiPlots.Edges(), MinkowskiPlots.Sum());
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }

    default:
        Console.Error.WriteLine("""
            Usage:
              Figures gain             prints the tables of docs/gain.md
              Figures minkowski FILE   draws the method, as .png or .svg
            """);
        return args is ["--help" or "-h"] ? 0 : 1;
}

using DiscreteBeamforming.Benchmarks;
using Surface;

if (args is not [var picture, _, ..] || !Picture.CanWrite(picture) || !args[1..].All(File.Exists))
{
    Console.Error.WriteLine("Usage: Solver.Plot PICTURE.png TIMES...\nEach of the times is a file that 'Solver.Benchmarks manual --save' wrote.");
    return 1;
}

Picture.Write(picture, 560 * (args.Length - 1), 440, Array.ConvertAll(args[1..], TimePlot.Draw));
return 0;

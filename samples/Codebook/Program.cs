using Codebook;

using Stream input = Console.OpenStandardInput();

// Console.Out would flush every write, and use the console's code page. The run flushes this one itself.
var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 65536);
return CodebookCommand.Run(args, new Terminal(input, output, Console.Error, TimeProvider.System));

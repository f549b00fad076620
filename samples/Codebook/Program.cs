// Reads one channel a row and writes each one's best states. This is `beamform solve`, which docs/tool.md describes.
return DiscreteBeamforming.Tool.Beamform.RunSolve(args);

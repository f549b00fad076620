return DiscreteBeamforming.Tool.Beamform.Run(args);

namespace DiscreteBeamforming.Benchmarks;

[BeamformerSpec(N = 16, Bits = 2, GainsFile = "obj/tables/1x16.csv")]
internal static partial class FedN16;

[BeamformerSpec(N = 64, Bits = 2, GainsFile = "obj/tables/1x64.csv")]
internal static partial class FedN64;

[BeamformerSpec(N = 256, Bits = 2, GainsFile = "obj/tables/1x256.csv")]
internal static partial class FedN256;

[BeamformerSpec(N = 1024, Bits = 2, GainsFile = "obj/tables/1x1024.csv")]
internal static partial class FedN1024;

[BeamformerSpec(N = 4096, Bits = 2, GainsFile = "obj/tables/1x4096.csv")]
internal static partial class FedN4096;

using DiscreteBeamforming;

namespace Released;

// This folder is a user's code from the time of version 0.1.0, and must go on compiling against that version.

// Uniform phases: all pairs, the sorting networks of 32-bit and 16-bit keys, buckets, and scratch from the pool.
[BeamformerSpec(N = 5, Bits = 1)]
internal sealed partial class Paired : ISolver;

[BeamformerSpec(N = 64, Bits = 2)]
internal sealed partial class Sorted : ISolver;

[BeamformerSpec(N = 100, Bits = 3, Codes = [0, 1, 3, 2, 6, 7, 5, 4], CodeBits = 5, BitOrder = BitOrder.LeastSignificantFirst)]
internal sealed partial class Coded : ISolver;

[BeamformerSpec(N = 300, Levels = 3)]
internal sealed partial class Bucketed : ISolver;

[BeamformerSpec(N = 2500, Bits = 2)]
internal sealed partial class Pooled : ISolver;

// Regular hulls that are shifted or scaled: for all elements, in long runs, and for each element.
[BeamformerSpec(N = 256, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal sealed partial class Offset : ISolver;

[BeamformerSpec(N = 70, Bits = 2, AllowOff = true)]
[ElementAlphabet(First = 7, PhasesDegrees = [90])]
internal sealed partial class Stuck : ISolver;

[BeamformerSpec(N = 24, AlphabetFile = "cal/two-states.csv")]
internal sealed partial class OneBitEach : ISolver;

// Any hulls: sorting, coarse buckets, fine buckets, and sums in blocks.
[BeamformerSpec(N = 6, AlphabetFile = "cal/V*.s2p", FrequencyHz = 5.8e9, WireOrder = [5, 3, 1, 0, 2, 4])]
internal sealed partial class Touchstone : ISolver;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal sealed partial class Coarse : ISolver;

[BeamformerSpec(N = 600, PhasesDegrees = [0, 40, 80, 120], AllowOff = true, MaxStackBytes = 4096)]
internal sealed partial class Fine : ISolver;

[BeamformerSpec(N = 40, AlphabetFile = "cal/four-states.csv")]
internal sealed partial class TwoBitsEach : ISolver;

[BeamformerSpec(N = 150, Bits = 3)]
[ElementAlphabet(First = 3, Count = 50, Levels = 5)]
[ElementAlphabet(First = 149, PhasesDegrees = [10])]
internal sealed partial class Mixed : ISolver;

// Nearly collinear states. The plans of these count edges that the tables then merge, which the runtime of 0.1.0 did not survive.
[BeamformerSpec(N = 32, AlphabetFile = "cal/attenuator.csv")]
internal sealed partial class MergedAttenuator : ISolver;

[BeamformerSpec(N = 9, AlphabetFile = "cal/attenuator.csv")]
internal sealed partial class MergedFew : ISolver;

[BeamformerSpec(N = 300, AlphabetFile = "cal/line.csv")]
internal sealed partial class MergedMany : ISolver;

[BeamformerSpec(N = 24, AlphabetFile = "cal/grid.csv")]
internal sealed partial class MergedGrid : ISolver;

[BeamformerSpec(N = 12, AlphabetFile = "cal/sides.csv")]
internal sealed partial class MergedSides : ISolver;

[BeamformerSpec(N = 20, AlphabetFile = "cal/lines.csv")]
internal sealed partial class MergedEach : ISolver;

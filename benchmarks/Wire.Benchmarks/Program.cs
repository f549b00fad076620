using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using DiscreteBeamforming.Benchmarks;
using Perfolizer.Horology;

// Short iterations in one process keep the whole table to about a minute.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(4).WithIterationCount(7);
BenchmarkRunner.Run<PackBenchmarks>(DefaultConfig.Instance.AddJob(job), args);

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Lists the edges of all hulls and sorts them by angle. It is chosen without symmetry for up to 64 edges, where a sort is faster than a sweep of buckets.
/// A key keeps 24 bits of a turn, which is fine enough for double precision.
/// </summary>
internal static unsafe class HullSort
{
    /// <summary>Lists the edges and their keys, and returns the first vertex.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> List<TSpec, T>(TSpec spec, T* channel, double scale, int* angles, int* keys, Vector128<double>* edges)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        var sink = new ToList(keys, edges);
        return RotatedHulls.Visit(spec, channel, scale, angles, ref sink);
    }

    /// <summary>Sorts listed edges by their directions. Equal ones keep the order of their elements, as their keys do.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Sort(int* keys, int count, int* sorted)
    {
        Vector<int> index = Vector<int>.Indices;
        for (nint i = 0; i < BranchlessSort.Length<float>(count); i += Vector<int>.Count, index += new Vector<int>(Vector<int>.Count))
        {
            Vector<int> direction = (Vector.Load(keys + i) | Vector.GreaterThan(index, new Vector<int>(count - 1))) >>> 8;
            ((direction << 6) + index + new Vector<int>(BranchlessSort.LeastKey)).Store(sorted + i);
        }

        BranchlessSort.Sort((float*)sorted, count);
    }

    [method: MethodImpl(Inlining.Always)]
    private struct ToList(int* keys, Vector128<double>* edges) : IEdgeSink
    {
        private nint _count;

        public readonly void EndBlock()
        {
        }

        [MethodImpl(Inlining.Always)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            keys[_count] = (int)key;
            edges[_count++] = edge;
        }
    }
}

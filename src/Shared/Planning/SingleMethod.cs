namespace DiscreteBeamforming.Shared;

/// <summary>The method of a plan in single precision. Compiled solvers embed these numbers, so they never change.</summary>
internal enum SingleMethod
{
    /// <summary>The steps that double precision takes too, chosen by the number of buckets.</summary>
    Common = 0,

    /// <summary>Folded edges are rounded to integers and added to buckets.</summary>
    SectorInIntegerBuckets = 1,

    /// <summary>The hulls' corners are turned a vector of elements at a time, rounded to integers, and their edges sorted.</summary>
    CornersSorted = 2,

    /// <summary>The same edges are added to buckets of integers.</summary>
    CornersInIntegerBuckets = 3,

    /// <summary>The corners stay floats, and their edges are added to buckets of doubles.</summary>
    CornersInBuckets = 4,

    /// <summary>The channels are added to buckets, and convolved with the edges of the one hull.</summary>
    Convolution = 5,
}

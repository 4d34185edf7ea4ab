using System.Runtime.CompilerServices;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Bicrystals.Fitting;

/// <summary>A free atom and another within its reach.</summary>
/// <param name="Atom">The number of the first.</param>
/// <param name="Other">The number of the second.</param>
/// <param name="Offset">The way from the first to the second before any move, in ångströms.</param>
/// <param name="Term">What the pair adds to the misfit.</param>
/// <param name="ByShift">The sign with which grain B's shift adds to the offset; 0 within one grain.</param>
/// <param name="ByGap">The same for a wider gap.</param>
internal readonly record struct RegionPair(
    int Atom,
    int Other,
    RealVector Offset,
    PairTerm Term,
    double ByShift,
    double ByGap
)
{
    /// <summary>
    /// A vector with those signs: what the grain's move adds to the offset, or a pull to the grain's gradient.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)] // For browsers; see RealVector's operators.
    public RealVector Signed(RealVector vector) => new(vector.X * ByShift, vector.Y * ByShift, vector.Z * ByGap);
}

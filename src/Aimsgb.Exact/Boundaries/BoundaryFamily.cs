using Aimsgb.Exact.Coincidence;
using Aimsgb.Exact.Lattices;

namespace Aimsgb.Exact.Boundaries;

/// <summary>
/// The boundaries that a name such as Σ11 (311)/[110] can mean when its indices stand for their families: every plane
/// of the family, with every rotation of that Σ about the axis, in either sense. The other axes of the family add
/// nothing, since a symmetry takes each to this one.
/// </summary>
internal sealed class BoundaryFamily
{
    // A ratio of areas: the least by which two boundaries of one family differ in a cubic crystal, where Σ is odd.
    private const int LeastAreaRatio = 3;

    private readonly GrainSymmetry symmetry;
    private readonly Plane plane;
    private readonly List<Member> members = [];

    /// <exception cref="RefusalException">The search for the rotations is out of reach.</exception>
    public BoundaryFamily(GrainSymmetry symmetry, Direction axis, BigInteger sigma, Plane plane)
    {
        this.symmetry = symmetry;
        this.plane = plane;
        var planes = symmetry.FamilyOf(plane).ConvertAll(member => member == plane ? plane : WithFewerMinuses(member));

        // A rotation outside the table's range is a variant of one within it, and has the same cells.
        var rotations = Rotations.WithSigma(symmetry.Lattice, axis, sigma).Where(TabulatedRotations.Includes);
        foreach (var rotation in rotations.SelectMany(BoundaryChoice.BothSenses))
        {
            var csl = CoincidenceBasis(rotation);
            members.AddRange(planes.Select(member => MemberOf(new(rotation, member), csl)));
        }
    }

    /// <summary>
    /// What the name more likely meant than this boundary of the family: the smallest symmetric tilt, unless this is
    /// one; and the smallest boundary, if it has at most a third of the area of both. There may be neither.
    /// </summary>
    public List<Boundary> BetterThan(Boundary boundary)
    {
        var better = new List<Boundary>();
        var leastArea = RelativeArea(boundary.Plane, CoincidenceBasis(boundary.Rotation));
        var symmetricTilts = members.Where(member => member.Character == BoundaryCharacter.SymmetricTilt);
        var tilt = symmetry.IsSymmetricTilt(boundary) ? null : Simplest(symmetricTilts);

        // A twist of 180° can be a symmetric tilt as well, which is then no other boundary.
        if (tilt is not null && !symmetry.AreEquivalent(tilt.Boundary, boundary))
        {
            better.Add(tilt.Boundary);
            leastArea = tilt.Area < leastArea ? tilt.Area : leastArea;
        }

        if (Simplest(members.Where(member => member.Area * LeastAreaRatio <= leastArea)) is { } smallest)
        {
            better.Add(smallest.Boundary);
        }

        return better;
    }

    private static RationalMatrix CoincidenceBasis(Rotation rotation)
    {
        var translations = rotation.Lattice.PrimitiveBasis;
        return Bases.Intersection(translations, rotation.Matrix * translations);
    }

    // The CSL with the basis C has planes h at the spacing d = gcd(Cᵀh)/|h|, and a cell of the area V/d in each. The
    // volume V and the length |h| are the same throughout a family, so the area is in proportion to 1/gcd(Cᵀh).
    private static Rational RelativeArea(Plane plane, RationalMatrix csl) =>
        new(csl.WholeDenominator.Big, csl.Numerator.RowTimes(plane.Indices).Content.Big);

    private static Plane WithFewerMinuses(Plane plane)
    {
        IntegerVector[] senses = [plane.Indices, -plane.Indices];
        return Plane.From(senses.MinBy(IndexNotation.Preference));
    }

    private Member MemberOf(Boundary boundary, RationalMatrix csl)
    {
        var area = RelativeArea(boundary.Plane, csl);
        var character = boundary.Character;
        if (character != BoundaryCharacter.SymmetricTilt || symmetry.HasLaueGroupOfLattice)
        {
            return new(boundary, character, area);
        }

        var variant = symmetry.MostSymmetric(boundary.Variants())[0];
        return new(variant, symmetry.CharacterOf(variant), area);
    }

    /// <summary>The smallest; then the most special; then the one on the plane as typed, or the plainest.</summary>
    private Member? Simplest(IEnumerable<Member> candidates) =>
        candidates.MinBy(member =>
        {
            var isOtherPlane = member.Boundary.Plane != plane;
            var preference = IndexNotation.Preference(member.Boundary.Plane.Indices);
            return (member.Area, member.Character, isOtherPlane, preference);
        });

    /// <summary>A boundary, its character in the crystal, and its area in a unit common to the family.</summary>
    private sealed record Member(Boundary Boundary, BoundaryCharacter Character, Rational Area);
}

using Aimsgb.Exact.Algebra;
using Aimsgb.Exact.Boundaries;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures;

/// <summary>Tables of boundary planes and of terminations.</summary>
public static class BoundaryTables
{
    // In Å². A cell of this area would have far more atoms than can be built.
    private const double MaxArea = 1e12;

    // An area in the lattice's units is rounded up to a multiple of one over this, so that a cell of just that area
    // is not lost to rounding.
    private const int AreaDenominator = 1_000_000_000;

    internal static TableColumn<Termination>[] TerminationColumns =>
        [
            new("termination", "Termination", row => TableCell.Of(row.Number)),
            new("theta", "Theta", row => TableCell.Of(row.Rotation.Angle)),
            new("sense", "Sense", row => TableCell.Of(row.Rotation.Sense)),
            new("layer_a", "Last layer of A", row => TableCell.Of(row.LayerOfA.ToString())),
            new("layer_b", "First layer of B", row => TableCell.Of(row.LayerOfB.ToString())),
            new("closest_pair", "Closest pair (Å)", row => TableCell.Of((decimal)row.ClosestPair, 3)),
            new("bonds_lost", "Bonds lost", row => TableCell.Of((decimal)row.BondsLost, 1)),
            new("bonds_gained", "Bonds gained", row => TableCell.Of((decimal)row.BondsGained, 1)),
        ];

    /// <summary>
    /// Boundaries of a lattice alone: areas in units of a², and the lattice points in one period of each grain.
    /// </summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static Table Planes(Rotation rotation, IEnumerable<Boundary> boundaries)
    {
        ArgumentNullException.ThrowIfNull(rotation);
        ArgumentNullException.ThrowIfNull(boundaries);
        boundaries = boundaries.Select(boundary => RecordArgument.NotNull(boundary, nameof(boundaries)));
        var size = new TableColumn<Boundary>("atoms", "Lattice points", row => TableCell.Of(LatticePoints(row)));
        return PlanesTable(rotation, boundaries, row => row.Character, "a²", edgeSquared: 1, size);
    }

    /// <summary>
    /// Boundaries of a crystal: characters by its Laue group, areas in Å², and the atoms in the cell that the default
    /// options build. Those that a sheet cannot have are left out.
    /// </summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="RefusalException">
    /// When the table is written, a boundary has no plan in this crystal.
    /// </exception>
    public static Table Planes(Rotation rotation, IEnumerable<Boundary> boundaries, ParentCrystal parent)
    {
        ArgumentNullException.ThrowIfNull(rotation);
        ArgumentNullException.ThrowIfNull(boundaries);
        boundaries = boundaries.Select(boundary => RecordArgument.NotNull(boundary, nameof(boundaries)));
        ArgumentNullException.ThrowIfNull(parent);
        var possible = boundaries.Where(boundary => IsPossible(boundary, parent));
        BigInteger Atoms(Boundary boundary) => BicrystalPlan.Of(parent, boundary, BicrystalOptions.Default).AtomCount;
        var size = new TableColumn<Boundary>("atoms", "Atoms", row => TableCell.Of(Atoms(row)));
        return PlanesTable(rotation, possible, parent.CharacterOf, "Å²", parent.EdgeSquared, size);
    }

    /// <summary>
    /// An area in Å² as a multiple of the square of the unit of the crystal's lattice, for
    /// <see cref="BoundaryPlanes.UpToArea"/>.
    /// </summary>
    /// <exception cref="ArgumentNullException">The crystal is null.</exception>
    /// <exception cref="RefusalException">The area is not between 0 and 10¹² Å².</exception>
    public static Rational InLatticeUnits(double area, ParentCrystal parent)
    {
        ArgumentNullException.ThrowIfNull(parent);
        if (area is not (> 0 and < MaxArea))
        {
            throw new RefusalException(Invariant($"The area {area} Å² is out of range. Give a positive one."));
        }

        var roundedDown = new BigInteger(area / parent.EdgeSquared * AreaDenominator);
        return new(roundedDown + 1, AreaDenominator);
    }

    /// <summary>The terminations of a plan.</summary>
    /// <exception cref="ArgumentNullException">The plan is null.</exception>
    /// <inheritdoc cref="BicrystalPlan.Terminations" path="/exception"/>
    public static Table Terminations(BicrystalPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var where = plan.Stack.IsClosed ? "both boundaries" : "the boundary";
        var isComplete = plan.TerminationSearch.IsComplete;
        var shortfall = ShortfallOf(plan);
        var title = $"Terminations of {plan.Boundary}. Bonds are counted at {where} of the smallest cell.{shortfall}";
        return Table.Of(title, plan.Terminations(), TerminationColumns).With("complete", TableCell.Of(isComplete));
    }

    /// <summary>A sentence, led by a space, if the list of terminations may lack some; else empty.</summary>
    internal static string ShortfallOf(BicrystalPlan plan) =>
        plan.TerminationSearch.IsComplete
            ? ""
            : " There are too many to compare, so only one atom of each layer was tried.";

    /// <summary>Sheets meet edge to edge or lie on each other, so they have no mixed boundary.</summary>
    internal static bool IsPossible(Boundary boundary, ParentCrystal parent) =>
        !parent.IsSheet || boundary.Character != BoundaryCharacter.Mixed;

    /// <summary>The area of the smallest cell in the plane, in Å².</summary>
    internal static double AreaOf(Boundary boundary, ParentCrystal parent) => parent.EdgeSquared * AreaOf(boundary);

    private static Table PlanesTable(
        Rotation rotation,
        IEnumerable<Boundary> boundaries,
        Func<Boundary, BoundaryCharacter> characterOf,
        string areaUnit,
        double edgeSquared,
        TableColumn<Boundary> size
    )
    {
        TableColumn<Boundary>[] columns =
        [
            new("plane", "Plane in A", row => TableCell.Of(row.Plane, row.Lattice)),
            new("plane_in_b", "Plane in B", row => TableCell.Of(row.PlaneInB, row.Lattice)),
            new("character", "Character", row => TableCell.Of(CharacterNames.Of(characterOf(row)))),
            new("area", $"Area ({areaUnit})", row => TableCell.Of((decimal)(edgeSquared * AreaOf(row)), 3)),
            size,
        ];
        return Table
            .Of($"Boundary planes of {rotation}, smallest first.", boundaries, columns)
            .With("sigma", rotation.IsCoincidence ? TableCell.Of(rotation.Sigma) : TableCell.Blank)
            .With("theta", TableCell.Of(rotation.Angle))
            .With("sense", TableCell.Of(rotation.Sense))
            .With("axis", TableCell.Of(rotation.Axis, rotation.Lattice))
            .With("area_unit", TableCell.Of(areaUnit));
    }

    /// <summary>The area of the smallest cell, in units of a².</summary>
    private static double AreaOf(Boundary boundary) =>
        Math.Sqrt(Doubles.Of(boundary.CoincidenceNet.AreaSquared(boundary.Lattice.Metric)));

    // The two grains have the same density, so each holds as many points as the other.
    private static BigInteger LatticePoints(Boundary boundary)
    {
        var cell = new BoundaryCell(boundary, boundary.Lattice.PrimitiveBasis);
        var pointsOfA = cell.A.PointsPerPlane * cell.A.PlanesIn(cell.Period);
        return (2 * pointsOfA).Big;
    }
}

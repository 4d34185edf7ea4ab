using Aimsgb.Structures.Geometry;
using Aimsgb.Structures.Pictures;

namespace Aimsgb.Web.Answers;

/// <summary>All that the 3D view draws. Every length is in ångströms.</summary>
/// <param name="Atoms">The structure.</param>
/// <param name="GrainOfAtom">Each atom's grain, counted from 1; 0 for none.</param>
/// <param name="Edges">The cell's edges, of which A and B lie in the boundaries' plane.</param>
/// <param name="Normal">The boundaries' unit normal.</param>
/// <param name="Heights">How far along that normal each boundary is.</param>
/// <param name="Axis">The direction of the rotation axis; null if it is not known.</param>
internal sealed record Scene(
    Crystal Atoms,
    int[] GrainOfAtom,
    RealMatrix Edges,
    RealVector Normal,
    ImmutableArray<double> Heights,
    RealVector? Axis
)
{
    // The cosine below which an edge of the cell counts as lying in a boundary's plane: about 1°.
    private const double InPlane = 0.02;

    public static Scene Of(BuiltCell cell)
    {
        var (plan, atoms) = (cell.Resolved.Plan, cell.Built.Crystal);
        var axisInCrystal = plan.Parent.Cell.Basis * RealVector.Of(cell.AsSeen.Rotation.Axis.Indices);
        var axis = plan.Stack.Grains.A.Orientation * axisInCrystal;
        var grains = atoms.PerAtom(Array.ConvertAll(atoms.Kinds, kind => (int)kind.Grain));
        return new(atoms, grains, atoms.Cell.Basis, Normal: new(0, 0, 1), BoundaryMarks.Of(cell.Built), axis.Unit);
    }

    /// <summary>
    /// A file's atoms. Its boundaries are marked if they are flat and parallel to a face of its cell.
    /// </summary>
    public static Scene Of(Identification identified)
    {
        var atoms = identified.Structure;
        var cell = atoms.Cell.Basis;
        var locations = identified.Boundaries.Select(found => found.Location).OfType<BoundaryLocation>().ToArray();

        // With no flat boundary, the cell's ab plane stands in for one.
        var normal = locations is [var first, ..] ? first.Normal.Value : cell.A.Cross(cell.B).Unit;

        double CosineToNormal(RealVector edge) => Math.Abs(edge.Unit.Dot(normal));
        var edges = new[] { cell.A, cell.B, cell.C }.OrderBy(CosineToNormal).ToArray();
        var isAlongFace = CosineToNormal(edges[1]) < InPlane;
        ImmutableArray<double> heights = isAlongFace ? [.. locations.Select(location => location.Position)] : [];
        return new(atoms, identified.GetGrainNumbers(), new(edges[0], edges[1], edges[2]), normal, heights, Axis: null);
    }
}

using System.Runtime.InteropServices;
using Aimsgb.Structures.Geometry;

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

    // A ball grows with its covalent radius, and is small enough to show the layers behind it.
    private const double SmallestRadius = 0.2;
    private const double ShareOfCovalentRadius = 0.5;

    public static Scene Of(BuiltCell cell)
    {
        var (plan, atoms) = (cell.Resolved.Plan, cell.Built.Crystal);
        var axisInCrystal = plan.Parent.Cell.Basis * RealVector.Of(cell.AsSeen.Rotation.Axis.Indices);
        var axis = plan.Stack.Grains.A.Orientation * axisInCrystal;
        var grains = atoms.PerAtom(Array.ConvertAll(atoms.Kinds, kind => (int)kind.Grain));
        return new(atoms, grains, atoms.Cell.Basis, Normal: new(0, 0, 1), plan.BoundaryHeights, axis.Unit);
    }

    /// <summary>
    /// A file's atoms. Its boundaries are marked if they are flat and parallel to a face of its cell.
    /// </summary>
    public static Scene Of(Identification identified)
    {
        var atoms = identified.Structure;
        var cell = atoms.Cell.Basis;
        var locations = identified.Boundaries.Select(found => found.Location).OfType<BoundaryLocation>().ToArray();
        var normal = locations is [{ Normal: var (x, y, z) }, ..] ? new RealVector(x, y, z) : cell.A.Cross(cell.B).Unit;

        double Slope(RealVector edge) => Math.Abs(edge.Unit.Dot(normal));
        var edges = new[] { cell.A, cell.B, cell.C }.OrderBy(Slope).ToArray();
        var isAlongFace = Slope(edges[1]) < InPlane;
        ImmutableArray<double> heights = isAlongFace ? [.. locations.Select(location => location.Position)] : [];
        return new(atoms, identified.GetGrainNumbers(), new(edges[0], edges[1], edges[2]), normal, heights, Axis: null);
    }

    /// <param name="labelOf">What to call an element, which may stand in for a numbered type.</param>
    public TableCell ToJson(Func<Element, string> labelOf)
    {
        var elements = Atoms.Kinds.Select(kind => kind.Main).Distinct().ToList();
        var elementOfAtom = Atoms.PerAtom(Array.ConvertAll(Atoms.Kinds, kind => elements.IndexOf(kind.Main)));
        return Json.Object(
            ("elements", TableCell.List(elements.Select(element => Ball(element, labelOf(element))))),
            ("positions", Packed<float>(Coordinates())),
            ("elementOfAtom", Packed<int>(elementOfAtom)),
            ("grainOfAtom", Packed<int>(GrainOfAtom)),
            ("edges", TableCell.List([Json.Vector(Edges.A), Json.Vector(Edges.B), Json.Vector(Edges.C)])),
            ("normal", Json.Vector(Normal)),
            ("heights", TableCell.List(Heights.Select(Json.Number))),
            ("axis", Axis is { } axis ? Json.Vector(axis) : TableCell.Blank)
        );
    }

    private static TableCell Ball(Element element, string label) =>
        Json.Object(
            ("label", Json.Text(label)),
            ("colour", Json.Text(element.Colour)),
            ("radius", Json.Number(SmallestRadius + ShareOfCovalentRadius * element.CovalentRadius))
        );

    /// <summary>An array's bytes in Base64, which is far quicker to write and to read than its digits.</summary>
    private static TableCell Packed<T>(ReadOnlySpan<T> values)
        where T : struct => Json.Text(Convert.ToBase64String(MemoryMarshal.AsBytes(values)));

    /// <summary>The x, y and z of each atom in turn, brought into the cell.</summary>
    private float[] Coordinates()
    {
        var coordinates = new float[3 * Atoms.Count];
        for (var atom = 0; atom < Atoms.Count; atom++)
        {
            var position = Atoms.Cell.Basis * Atoms.Positions[atom].Wrapped;
            coordinates[3 * atom] = (float)position.X;
            coordinates[3 * atom + 1] = (float)position.Y;
            coordinates[3 * atom + 2] = (float)position.Z;
        }

        return coordinates;
    }
}

using System.Runtime.InteropServices;

namespace Aimsgb.Web.Answers;

/// <summary>A scene as the 3D view takes it.</summary>
internal static class SceneJson
{
    // A ball grows with its covalent radius, and is small enough to show the layers behind it.
    private const double SmallestRadius = 0.2;
    private const double ShareOfCovalentRadius = 0.5;

    /// <param name="scene">What is drawn.</param>
    /// <param name="labelOf">What to call an element, which may stand in for a numbered type.</param>
    public static TableCell Of(Scene scene, Func<Element, string> labelOf)
    {
        var (atoms, edges) = (scene.Atoms, scene.Edges);
        var elements = atoms.Kinds.Select(kind => kind.Main).Distinct().ToList();
        var elementOfAtom = atoms.PerAtom(Array.ConvertAll(atoms.Kinds, kind => elements.IndexOf(kind.Main)));
        return Json.Object(
            ("elements", TableCell.List(elements.Select(element => Ball(element, labelOf(element))))),
            ("positions", Packed<float>(Coordinates(atoms))),
            ("elementOfAtom", Packed<int>(elementOfAtom)),
            ("grainOfAtom", Packed<int>(scene.GrainOfAtom)),
            ("edges", TableCell.List([Json.Vector(edges.A), Json.Vector(edges.B), Json.Vector(edges.C)])),
            ("normal", Json.Vector(scene.Normal)),
            ("heights", TableCell.List(scene.Heights.Select(Json.Number))),
            ("axis", scene.Axis is { } axis ? Json.Vector(axis) : TableCell.Blank)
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
    private static float[] Coordinates(Crystal atoms)
    {
        var coordinates = new float[3 * atoms.Count];
        for (var atom = 0; atom < atoms.Count; atom++)
        {
            var position = atoms.Cell.Basis * atoms.Positions[atom].Wrapped;
            coordinates[3 * atom] = (float)position.X;
            coordinates[3 * atom + 1] = (float)position.Y;
            coordinates[3 * atom + 2] = (float)position.Z;
        }

        return coordinates;
    }
}

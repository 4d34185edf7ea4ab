using Aimsgb.Cli.Commands;
using Aimsgb.Exact.Boundaries.Names;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>The lists from which a crystal, then a rotation, then a plane is picked.</summary>
internal static class PickerAnswers
{
    public static TableCell Crystals()
    {
        static TableCell Entry(NamedCrystal crystal) =>
            Json.Object(
                ("name", Json.Text(crystal.Name)),
                ("description", Json.Text(string.Join(", ", crystal.Aliases.Take(1).Append(crystal.Structure))))
            );
        return TableCell.List(NamedCrystal.All.Select(Entry));
    }

    /// <summary>The rotations about the form's axis. <see cref="Field.Rotation"/> is the number of one's row.</summary>
    public static TableCell Rotations(Form form, ParentCrystal parent)
    {
        var rows = RowsOf(form, parent);
        var anyIsStrained = Array.Exists(rows, row => row.Strain > 0);
        string[] headings = anyIsStrained ? ["Σ", "Angle (°)", "Strain (%)"] : ["Σ", "Angle (°)"];
        IEnumerable<TableCell> CellsOf(NearbyRatios.Row row)
        {
            var rotation = row.Box.Rotation;
            TableCell[] cells =
            [
                TableCell.Of(rotation.Sigma),
                TableCell.Of(rotation.Angle),
                Json.Number(100 * row.Strain),
            ];
            return cells.Take(headings.Length);
        }

        var mayHaveMore = parent.Lattice.IsMeasured && !parent.IsSheet && !form.Has(Field.Strain);
        var note = $"This crystal may have more with an {PageRemedies.Quoted(Field.Strain)}, which is under Options.";
        return Json.Object(
            ("grid", Json.Grid(headings, rows.Select(CellsOf))),
            ("note", Json.Text(mayHaveMore ? note : ""))
        );
    }

    /// <summary>The planes of one rotation, with the full name of the boundary on each.</summary>
    public static TableCell Planes(Form form, ParentCrystal unstrained)
    {
        var row = RowsOf(form, unstrained)[form.Count(Field.Rotation)];
        var parent = row.Strain > 0 ? unstrained.WithRatios(row.Ratios) : unstrained;
        var boundaries = BoundariesOf(row.Box).Where(boundary => BoundaryTables.IsPossible(boundary, parent)).ToArray();

        TableCell[] CellsOf(Boundary boundary) =>
            [
                TableCell.Of(boundary.Plane, boundary.Lattice),
                TableCell.Of(boundary.PlaneInB, boundary.Lattice),
                TableCell.Of(CharacterNames.Of(parent.CharacterOf(boundary)).Replace('-', ' ')),
                Json.Number(BoundaryTables.AreaOf(boundary, parent)),
            ];
        string NameOf(Boundary boundary) => new NamedBoundary(boundary).FullName(parent.PointGroup);
        return Json.Object(
            ("grid", Json.Grid(["In A", "In B", "Character", "Area (Å²)"], boundaries.Select(CellsOf))),
            ("names", Json.Texts(boundaries.Select(NameOf)))
        );
    }

    /// <summary>
    /// The table's planes, whose indices may be high; then all others of low indices, smallest first.
    /// </summary>
    private static IEnumerable<Boundary> BoundariesOf(CoincidenceBox box)
    {
        var inTable = new List<Boundary>();
        foreach (var boundary in box.Planes.Select(plane => new Boundary(box.Rotation, plane)))
        {
            if (!inTable.Exists(boundary.IsEquivalentTo))
            {
                inTable.Add(boundary);
            }
        }

        var ofLowIndex = BoundaryPlanes.UpToIndex(box.Rotation, PlanesCommand.UsualIndex);
        return inTable.Concat(ofLowIndex.Where(other => !inTable.Exists(other.IsEquivalentTo)));
    }

    private static NearbyRatios.Row[] RowsOf(Form form, ParentCrystal parent)
    {
        var typedAxis = form.Required(Field.Axis, "Give an axis, such as 001 or 1-10.");
        var axis = Form.Blaming(Field.Axis, () => Direction.Parse(typedAxis, parent.Lattice));
        var maxSigma = form.Count(Field.MaxSigma);
        if (maxSigma is < 1 or > PageLimits.SigmaToPick)
        {
            throw new FieldRefusal(
                Field.MaxSigma,
                Invariant($"This table goes from Σ1 to Σ{PageLimits.SigmaToPick}. Type a larger boundary by its name.")
            );
        }

        var maxStrain = CellFields.MaxStrain(form);
        return Form.Blaming(Field.Axis, () => NearbyRatios.Rows(parent, axis, maxSigma, allAngles: false, maxStrain));
    }
}

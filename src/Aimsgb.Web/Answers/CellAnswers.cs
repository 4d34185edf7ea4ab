using System.Text;
using Aimsgb.Cli.Reports;
using Aimsgb.Structures.Formats;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>What the Build view shows of a cell.</summary>
internal static class CellAnswers
{
    /// <summary>
    /// Which boundary it is, and its atoms. Nothing is said of them, since the search will change them.
    /// </summary>
    public static TableCell Draft(BuiltCell draft)
    {
        var text = BoundaryText.OfBoundary(draft.Resolved, draft.Resolved.Report());
        return Json.Object(
            ("name", Json.Text(text.Title)),
            ("facts", Json.Facts(text)),
            ("scene", SceneJson.Of(Scene.Of(draft), element => element.Symbol))
        );
    }

    public static TableCell Finished(BuiltCell cell, Form form)
    {
        var report = Form.Blaming(Field.Name, () => cell.Resolved.Report(cell.Built));
        var atoms = report.Atoms!;
        var text = BoundaryText.Of(cell.Resolved, report);
        var formats = Enum.GetValues<StructureFormat>().Where(format => FormatTable.Of(format).IsWritten);
        return Json.Object(
            ("name", Json.Text(text.Title)),
            ("facts", Json.Facts(text)),
            ("scene", SceneJson.Of(Scene.Of(cell), element => element.Symbol)),
            ("formula", Json.Text(atoms.Composition.ToString())),
            ("termination", TableCell.Of(report.Termination)),
            ("warnings", Json.Texts(Warnings(cell, atoms, form))),
            ("notes", Json.Texts(Notes(cell))),
            ("downloads", TableCell.List(formats.Select(format => Download(cell, form, format))))
        );
    }

    /// <summary>The dichromatic pattern, as SVG.</summary>
    public static TableCell Pattern(BuiltCell draft) => Json.Text(DichromaticPicture.Draw(draft.AsSeen.Rotation));

    /// <summary>The first terminations, each in the row of its number.</summary>
    public static TableCell Terminations(BuiltCell draft)
    {
        var plan = draft.Resolved.Plan;
        var terminations = plan.Terminations();

        // The angle and its sense take room, and seldom differ.
        var anglesDiffer = terminations.DistinctBy(termination => termination.Rotation).Count() > 1;
        var columns = Array.FindAll(BoundaryTables.TerminationColumns, column =>
            anglesDiffer || column.Key is not ("theta" or "sense")
        );
        var rows = terminations.Take(PageLimits.RowsShown).Select(row => columns.Select(column => column.Cell(row)));

        var count =
            terminations.Length > PageLimits.RowsShown
                ? Invariant($"The first {PageLimits.RowsShown} of {terminations.Length:N0}")
                : Invariant($"{terminations.Length} distinct");
        return Json.Object(
            ("grid", Json.Grid(columns.Select(column => column.Heading), rows)),
            ("summary", Json.Text($"{count}, as cut, before any shift.{BoundaryTables.ShortfallOf(plan)}"))
        );
    }

    /// <summary>The text of the cell's file, in the form's format.</summary>
    public static TableCell File(BuiltCell cell, Form form)
    {
        string Written()
        {
            using var file = new MemoryStream();
            StructureFile.Write(file, cell.Built.Crystal, StructureFile.ParseFormat(form.Text(Field.Format)));
            return Encoding.UTF8.GetString(file.ToArray());
        }

        return Json.Text(Form.Blaming(Field.Format, Written));
    }

    private static IEnumerable<string> Warnings(BuiltCell cell, AtomReport atoms, Form form)
    {
        if (!atoms.TooClose.IsEmpty)
        {
            var remedy = form.Has(Field.Ideal) ? $"turn off {PageRemedies.Quoted(Field.Ideal)}" : "thicken the grains";
            yield return $"Atoms are too close for a relaxation: {AtomText.PairsTooClose(atoms)}. "
                + $"Try another termination, or {remedy}.";
        }

        if (cell.Resolved.BoundariesTouch)
        {
            yield return $"{BoundaryNotes.WhyBoundariesTouch(cell.Resolved)} For an energy, thicken the grains.";
        }
    }

    private static IEnumerable<string> Notes(BuiltCell cell) =>
        [.. cell.Given.Notes, .. cell.Resolved.Alternatives().Select(BoundaryNotes.OfLikelierName)];

    private static TableCell Download(BuiltCell cell, Form form, StructureFormat format)
    {
        var fileName = DownloadName.StemOf(form) + StructureFile.ExtensionOf(format);
        return Json.Object(
            ("format", Json.Text(StructureFile.NameOf(format))),
            ("title", Json.Text(FormatTable.Of(format).Title)),
            ("fileName", Json.Text(fileName)),
            ("command", Json.Text(CellFields.Command(form, fileName))),
            ("note", Json.Text(NoteOn(format, cell.Built.Crystal)))
        );
    }

    private static string NoteOn(StructureFormat format, Crystal atoms)
    {
        if (!atoms.IsOrdered && !FormatTable.Of(format).Holds(SiteProperties.PartialOccupancy))
        {
            return $"This format has no place for partly occupied sites. {PageRemedies.ForPartlyOccupied}";
        }

        var omitted = StructureFile.Omitted(atoms, format);
        return omitted.IsEmpty ? "" : $"This format has no place for {string.Join(" or ", omitted)}.";
    }
}

using Aimsgb.Cli.Files;
using Aimsgb.Cli.Reports;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>Someone's table, row by row, with the audit's findings on the rows that they are about.</summary>
internal static class AuditAnswer
{
    /// <param name="form">Its file holds the table, which may have been pasted.</param>
    public static TableCell Of(Form form)
    {
        var lattice = CrystalFields.LatticeOf(form);
        var completeness = form.Has(Field.Classes) ? Completeness.Classes : Completeness.Rotations;
        var file = Form.Blaming(Field.File, () => TableFile.Of(form.Text(Field.File), form.File ?? [], lattice));
        var tables = file.Document.Tables;
        var audits = Form.Blaming(Field.File, () => tables.Select(table => Audit.Of(table, completeness)).ToArray());
        var report = new AuditReport(file, audits, corrected: null, TableCell.UsualDigits);

        var rows = tables.Zip(audits, JudgedRows).SelectMany(ofTable => ofTable).ToArray();
        var shown = FirstOfEachVerdict(rows);
        return Json.Object(
            ("verdict", Json.Text(report.Title)),
            ("isRight", TableCell.Of(Array.TrueForAll(audits, audit => audit.Errors.IsEmpty))),
            ("rows", TableCell.List(shown.Select(row => ToJson(row, file.Document)))),
            ("facts", TableCell.List(Remarks(report, hiddenRows: rows.Length - shown.Length)))
        );
    }

    private static IEnumerable<JudgedRow> JudgedRows(ClaimedTable table, Audit audit)
    {
        // Two rows side by side on one line may be equal, and then share their findings.
        var findings = audit.Errors.ToLookup(error => error.Row, error => error.Message);
        return table.Rows.Select(row => new JudgedRow(row, table.Lattice, [.. findings[row].Distinct()]));
    }

    /// <summary>Right and wrong rows are counted apart, so that a long right part hides no finding.</summary>
    private static JudgedRow[] FirstOfEachVerdict(JudgedRow[] rows)
    {
        var byVerdict = rows.Index().GroupBy(numbered => numbered.Item.Findings.IsEmpty);
        var first = byVerdict.SelectMany(alike => alike.Take(PageLimits.RowsShown));
        return [.. first.OrderBy(numbered => numbered.Index).Select(numbered => numbered.Item)];
    }

    private static TableCell ToJson(JudgedRow judged, TableDocument document)
    {
        var (row, lattice, findings) = judged;
        return Json.Object(
            ("place", Json.Text(document.PlaceOf(row).ToString())),
            ("sigma", Json.Text(Invariant($"{row.Sigma}"))),
            ("angle", Json.Text(row.Theta.ToString())),
            ("axis", Json.Text(row.Axis.ToString(lattice))),
            ("planes", Json.Texts(row.Planes.Select(plane => plane.ToString(lattice)))),
            ("findings", Json.Texts(findings))
        );
    }

    private static IEnumerable<TableCell> Remarks(AuditReport report, int hiddenRows)
    {
        var leftOut = report.LeftOut.Take(PageLimits.RowsShown).ToArray();
        if (leftOut.Length > 0)
        {
            yield return Json.Fact("Left out", leftOut);
        }

        foreach (var (label, lines) in report.Remarks())
        {
            yield return Json.Fact(label, lines);
        }

        if (hiddenRows > 0 || leftOut.Length == PageLimits.RowsShown)
        {
            var limit = Invariant($"Only the first {PageLimits.RowsShown} right, wrong and left-out rows are shown.");
            yield return Json.Fact("Shortened", [limit, "'aimsgb audit' lists every finding."]);
        }
    }

    private sealed record JudgedRow(ClaimedRow Row, Lattice Lattice, ImmutableArray<string> Findings);
}

using Aimsgb.Cli.Files;

namespace Aimsgb.Cli.Reports;

/// <summary>
/// What <c>audit</c> says about a file: its wrong rows, the rotations that it leaves out, the tables that were passed
/// over, and what was corrected.
/// </summary>
internal sealed class AuditReport
{
    private readonly TableDocument document;
    private readonly CorrectionReport? correction;
    private readonly List<Finding> wrong = [];
    private readonly List<Finding> leftOut = [];
    private readonly int digits;
    private readonly Report summary;

    /// <param name="file">The file as it was read.</param>
    /// <param name="audits">The verdict on each of its tables.</param>
    /// <param name="corrected">The corrected table, if one was asked for.</param>
    /// <param name="digits">The decimals of exact angles. A row's own angle keeps those that it was typed with.</param>
    public AuditReport(TableFile file, Audit[] audits, CorrectedFile? corrected, int digits)
    {
        this.digits = digits;
        document = file.Document;
        correction = corrected is null ? null : new CorrectionReport(corrected, document);
        foreach (var (table, audit) in document.Tables.Zip(audits))
        {
            wrong.AddRange(audit.Errors.Select(error => WrongRow(error, table.Lattice)));
            leftOut.AddRange(audit.Missing.Select(RotationLeftOut));
        }

        var rowCount = document.Tables.Sum(table => table.Rows.Length);
        var lattices = string.Join(", ", document.Tables.Select(table => table.Lattice));
        var scope = HasSeveralLattices ? $"the lattices {lattices}" : $"the lattice {lattices}";
        var verdict = Invariant($"{wrong.Count} wrong, {leftOut.Count} left out");
        var rows = rowCount == 1 ? "1 row" : Invariant($"{rowCount} rows");
        Title = $"{Path.GetFileName(file.Path)}: {rows} in {scope}; {verdict}.";
        summary = Summarise(rowCount);
    }

    /// <summary>The verdict, in one sentence.</summary>
    public string Title { get; }

    /// <summary>Each rotation that is left out, in words.</summary>
    public IEnumerable<string> LeftOut => leftOut.Select(RotationInWords);

    // The document joins all the tables of one lattice, so each of its tables has another.
    private bool HasSeveralLattices => document.Tables.Length > 1;

    /// <summary>Text and JSON keep the two kinds of finding apart. The other formats are one table of both.</summary>
    public void Write(TextWriter writer, TableFormat format)
    {
        if (HoldsRemarks(format))
        {
            summary.Write(writer, format, digits);
        }
        else
        {
            Table.Of(Title, wrong.Concat(leftOut), AllColumns()).Write(writer, format, digits);
        }
    }

    /// <summary>What a table of findings has no place for, and must be told on the side.</summary>
    public IEnumerable<string> RemarksLeftOutOf(TableFormat format) =>
        HoldsRemarks(format) ? [] : Remarks().SelectMany(kind => kind.Lines.Select(line => $"{kind.Label}: {line}"));

    /// <summary>How the file was read, what was passed over, and what was corrected.</summary>
    public IEnumerable<(string Label, string[] Lines)> Remarks()
    {
        (string Label, string[] Lines)[] kinds =
        [
            ("Read", [.. document.Choices]),
            ("Passed over", [.. document.PassedOver.Select(table => $"{table}")]),
            .. correction?.InWords() ?? [],
        ];
        return kinds.Where(kind => kind.Lines.Length > 0);
    }

    private static bool HoldsRemarks(TableFormat format) => format is TableFormat.Text or TableFormat.Json;

    private static Finding RotationLeftOut(Rotation rotation) =>
        new(Place: null, rotation.Lattice, rotation.Axis, rotation.Sigma, TableCell.Of(rotation.Angle), "Left out.");

    private static TableCell JsonList(List<Finding> findings, List<TableColumn<Finding>> columns)
    {
        TableCell JsonObject(Finding finding) =>
            TableCell.Named(columns.Select(column => (column.Key, column.Cell(finding))));

        return TableCell.List(findings.Select(JsonObject));
    }

    private static TableCell PassedOverAsJson(PassedOverTable table) =>
        TableCell.Named([("name", TableCell.Of(table.Name)), ("reason", TableCell.Of(table.Reason))]);

    private static TableColumn<Finding> PlaceColumn(string key, string heading, Func<TablePlace, TableCell> cell) =>
        new(key, heading, finding => finding.Place is null ? TableCell.Blank : cell(finding.Place));

    /// <summary>The columns that say which rotation a finding is about.</summary>
    private List<TableColumn<Finding>> RotationColumns()
    {
        List<TableColumn<Finding>> columns =
        [
            new("axis", "Axis", finding => TableCell.Of(finding.Axis, finding.Lattice)),
            new("sigma", "Sigma", finding => TableCell.Of(finding.Sigma)),
            new("theta", "Theta", finding => finding.Theta),
        ];
        if (HasSeveralLattices)
        {
            columns.Add(new("lattice", "Lattice", finding => TableCell.Of(finding.Lattice.ToString())));
        }

        return columns;
    }

    private List<TableColumn<Finding>> AllColumns()
    {
        List<TableColumn<Finding>> columns = [PlaceColumn("line", "Line", place => TableCell.Of(place.Line))];
        if (document.IsWorkbook)
        {
            columns.Add(PlaceColumn("sheet", "Sheet", place => TableCell.Of(place.Sheet)));
            columns.Add(PlaceColumn("cell", "Cell", place => TableCell.Of(place.Cell)));
        }

        return [.. columns, .. RotationColumns(), new("message", "Finding", finding => TableCell.Of(finding.Message))];
    }

    private Finding WrongRow(AuditError error, Lattice lattice)
    {
        var row = error.Row;
        var degrees = decimal.Parse(row.Theta.ToString(), CultureInfo.InvariantCulture);
        var thetaAsTyped = TableCell.Of(degrees, row.Theta.Digits);
        return new Finding(document.PlaceOf(row), lattice, row.Axis, row.Sigma, thetaAsTyped, error.Message);
    }

    private Report Summarise(int rowsChecked)
    {
        var report = new Report(Title);

        // Programs that know only one lattice read the first of these keys.
        report.Add("lattice", TableCell.Of(document.Tables[0].Lattice.ToString()));
        report.Add("lattices", TableCell.List(document.Tables.Select(table => TableCell.Of($"{table.Lattice}"))));
        report.Add("rows_checked", TableCell.Of(rowsChecked));
        report.Add("errors", JsonList(wrong, AllColumns()));
        report.Add("missing", JsonList(leftOut, RotationColumns()));
        report.Add("choices", TableCell.List(document.Choices.Select(choice => TableCell.Of(choice))));
        report.Add("passed_over", TableCell.List(document.PassedOver.Select(PassedOverAsJson)));
        if (correction is not null)
        {
            report.Add("fix", correction.ToJson());
        }

        foreach (var finding in wrong)
        {
            report.SayEach($"{finding.Place}", [RotationInWords(finding), finding.Message]);
        }

        if (leftOut.Count > 0)
        {
            report.SayEach("Left out", LeftOut);
        }

        foreach (var (label, lines) in Remarks())
        {
            report.SayEach(label, lines);
        }

        return report;
    }

    private string RotationInWords(Finding finding)
    {
        var theta = finding.Theta.ToLines(digits)[0];
        var lattice = HasSeveralLattices ? $" in {finding.Lattice}" : "";
        return Invariant($"Σ{finding.Sigma} {finding.Axis.ToString(finding.Lattice)} {theta}°{lattice}");
    }

    /// <summary>A wrong row, or a rotation left out, which has no place.</summary>
    private sealed record Finding(
        TablePlace? Place,
        Lattice Lattice,
        Direction Axis,
        BigInteger Sigma,
        TableCell Theta,
        string Message
    );
}

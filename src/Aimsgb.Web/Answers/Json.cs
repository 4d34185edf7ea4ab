using Aimsgb.Cli.Reports;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Web.Answers;

/// <summary>
/// The parts that answers are made of. They are the library's <see cref="TableCell"/>s, which write their own JSON, so
/// that no serializer has to be fetched.
/// </summary>
internal static class Json
{
    public static TableCell Object(params IEnumerable<(string Key, TableCell Value)> members) =>
        TableCell.Named(members);

    public static TableCell Text(string? text) => BoundaryFacts.Text(text);

    public static TableCell Texts(IEnumerable<string> texts) => TableCell.List(texts.Select(Text));

    public static TableCell Number(double value) => BoundaryFacts.Number(value);

    public static TableCell Vector(RealVector vector) => BoundaryFacts.Vector(CartesianVector.Of(vector));

    /// <summary>The lines of a report, each under its label.</summary>
    public static TableCell Facts(Report report) =>
        TableCell.List(report.Lines().Select(fact => Fact(fact.Label, fact.Lines)));

    public static TableCell Fact(string label, IEnumerable<string> lines) =>
        Object(("label", Text(label)), ("lines", Texts(lines)));

    /// <summary>A table as people see it. A cell's own lines, as a matrix has, are parted by line feeds.</summary>
    public static TableCell Grid(IEnumerable<string> headings, IEnumerable<IEnumerable<TableCell>> rows)
    {
        static string Shown(TableCell cell) => string.Join('\n', cell.ToLines(TableCell.UsualDigits));
        return Object(
            ("headings", Texts(headings)),
            ("rows", TableCell.List(rows.Select(row => Texts(row.Select(Shown)))))
        );
    }
}

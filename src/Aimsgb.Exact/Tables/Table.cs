using Aimsgb.Exact.Tables;
using Aimsgb.Exact.Tables.Writers;

namespace Aimsgb.Exact;

/// <summary>
/// A titled table that can be written in any <see cref="TableFormat"/>. It is a recipe and not a value: its rows are
/// made afresh each time it is written, so that a table of any length needs little memory, and two tables are equal
/// only if they are the same object.
/// </summary>
public sealed class Table
{
    private readonly PanelMaker makePanels;

    // The keys that stand before "rows" in JSON. No other format shows them.
    private readonly ImmutableArray<(string Key, TableCell Value)> facts;

    private Table(string title, PanelMaker makePanels, ImmutableArray<(string Key, TableCell Value)> facts)
    {
        Title = title;
        this.makePanels = makePanels;
        this.facts = facts;
    }

    // Hides the type of the rows, so that Table itself need not be generic.
    private delegate ImmutableArray<TablePanel> PanelMaker(
        TableFormat format,
        Func<IEnumerable<object?>, IEnumerable<object?>> relay
    );

    /// <summary>The line above the table. CSV and JSON have none.</summary>
    public string Title { get; }

    /// <summary>The table with these rows and columns. Both are read each time it is written, and not before.</summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static Table Of<T>(string title, IEnumerable<T> rows, IEnumerable<TableColumn<T>> columns)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(columns);
        return SideBySide(title, [new RowGroup<T>(TableCell.Blank, rows)], columns);
    }

    /// <summary>One line of CSV, without its line feed, for a file that grows a row at a time.</summary>
    /// <param name="cells">The values of the row.</param>
    /// <param name="digits">The decimals of angles.</param>
    /// <exception cref="ArgumentNullException">The cells, or one of them, are null.</exception>
    /// <exception cref="RefusalException">There is an angle, and it cannot be shown with so many decimals.</exception>
    public static string CsvLine(IEnumerable<TableCell> cells, int digits)
    {
        var row = TableCell.CopyOf(cells, nameof(cells));
        return CsvTableWriter.Line(row, digits);
    }

    /// <summary>The same table with one more key in its JSON object, after those that it has.</summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public Table With(string key, TableCell value)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(value);
        return new(Title, makePanels, facts.Add((key, value)));
    }

    /// <summary>The same table under another title.</summary>
    /// <exception cref="ArgumentNullException">The title is null.</exception>
    public Table WithTitle(string title)
    {
        ArgumentNullException.ThrowIfNull(title);
        return new(title, makePanels, facts);
    }

    /// <summary>Writes the table, doing all the work on the calling thread. Every line ends in a line feed.</summary>
    /// <param name="writer">Where the text goes. It is neither flushed nor closed.</param>
    /// <param name="format">The form to write.</param>
    /// <param name="digits">The decimals to which angles are correctly rounded, except in JSON.</param>
    /// <exception cref="ArgumentNullException">The writer is null.</exception>
    /// <exception cref="ArgumentException">The format is not defined.</exception>
    /// <exception cref="RefusalException">
    /// The digits are not from 0 to <see cref="Angle.MaxDigits"/>; or a row cannot be made, in which case some of
    /// those above it may have been written.
    /// </exception>
    public void Write(TextWriter writer, TableFormat format, int digits) => Write(writer, format, digits, rows => rows);

    /// <summary>
    /// Writes the table with its rows passed through a relay, which can count them, stop early, or fetch them ahead
    /// on another thread.
    /// </summary>
    /// <param name="writer">Where the text goes. It is neither flushed nor closed.</param>
    /// <param name="format">The form to write.</param>
    /// <param name="digits">The decimals to which angles are correctly rounded, except in JSON.</param>
    /// <param name="relay">
    /// Takes the rows, not yet worked out, and gives those to write. It must only hand on objects that it took, whose
    /// type is no part of this contract. It is called once for each list that the table sets side by side. Cells and
    /// text are made after it, on the calling thread.
    /// </param>
    /// <exception cref="ArgumentNullException">The writer or the relay is null.</exception>
    /// <exception cref="ArgumentException">The format is not defined.</exception>
    /// <exception cref="RefusalException">
    /// The digits are not from 0 to <see cref="Angle.MaxDigits"/>; or a row cannot be made, in which case some of
    /// those above it may have been written.
    /// </exception>
    public void Write(
        TextWriter writer,
        TableFormat format,
        int digits,
        Func<IEnumerable<object?>, IEnumerable<object?>> relay
    )
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(relay);
        Angle.CheckDigits(digits);

        var panels = makePanels(format, relay);
        switch (format)
        {
            case TableFormat.Text:
                TextTableWriter.Write(writer, Title, panels, digits);
                break;
            case TableFormat.Csv:
                CsvTableWriter.Write(writer, panels, digits);
                break;
            case TableFormat.Json:
                JsonTableWriter.Write(writer, facts, panels);
                break;
            case TableFormat.Markdown:
                MarkdownTableWriter.Write(writer, Title, panels, digits);
                break;
            case TableFormat.Latex:
                LatexTableWriter.WriteFragment(writer, Title, panels, digits);
                break;
            case TableFormat.LatexDocument:
                LatexTableWriter.WriteDocument(writer, Title, panels, digits);
                break;
            default:
                throw new ArgumentException(Invariant($"{(int)format} is not a table format."), nameof(format));
        }
    }

    /// <summary>The table in a format, angles with two decimals.</summary>
    /// <exception cref="ArgumentException">The format is not defined.</exception>
    /// <exception cref="RefusalException">A row cannot be made.</exception>
    public string ToString(TableFormat format)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Write(writer, format, TableCell.UsualDigits);
        return writer.ToString();
    }

    /// <summary>The table as text, angles with two decimals.</summary>
    /// <exception cref="RefusalException">A row cannot be made.</exception>
    public override string ToString() => ToString(TableFormat.Text);

    /// <summary>The headings and cells that people see, for a front that lays them out itself.</summary>
    internal ImmutableArray<TablePanel> Panels() => makePanels(TableFormat.Text, rows => rows);

    /// <summary>The table that sets one or more groups of rows side by side, each under the same columns.</summary>
    internal static Table SideBySide<T>(
        string title,
        IReadOnlyList<RowGroup<T>> groups,
        IEnumerable<TableColumn<T>> columns
    ) => new(title, (format, relay) => PanelsOf(groups, columns, format, relay), facts: []);

    private static ImmutableArray<TablePanel> PanelsOf<T>(
        IReadOnlyList<RowGroup<T>> groups,
        IEnumerable<TableColumn<T>> columns,
        TableFormat format,
        Func<IEnumerable<object?>, IEnumerable<object?>> relay
    )
    {
        var shown = columns.Where(column => column.IsShownIn(format)).ToArray();
        var headings = Array.ConvertAll(shown, column => column.NameIn(format));
        var panels = ImmutableArray.CreateBuilder<TablePanel>(groups.Count);
        foreach (var group in groups)
        {
            var relayed = relay(group.Rows.Cast<object?>()).Cast<T>();
            var rows = relayed.Select(row => CellsOf(row, shown));
            panels.Add(new(group.Name, headings, rows));
        }

        return panels.MoveToImmutable();
    }

    private static TableCell[] CellsOf<T>(T row, TableColumn<T>[] columns)
    {
        var cells = new TableCell[columns.Length];
        for (var i = 0; i < columns.Length; i++)
        {
            cells[i] = columns[i].Cell(row);
        }

        return cells;
    }
}

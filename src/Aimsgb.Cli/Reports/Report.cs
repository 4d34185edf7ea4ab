using System.Text;
using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Reports;

/// <summary>
/// Facts about one thing, in the order that they are added. Each has a JSON key, a label for people, or both.
/// </summary>
internal sealed class Report(string title)
{
    /// <summary>Decimals of an angle, in a command that has no --digits.</summary>
    private const int AngleDecimals = 2;

    /// <summary>Decimals of a cell's lengths in Å and its angles in degrees.</summary>
    private const int CellDecimals = 6;

    /// <summary>Decimals of an amount that people read, as in an occupancy of 0.333.</summary>
    private const int AmountDecimals = 3;

    /// <summary>An amount is a sum of occupancies; past this decimal it holds only the sum's rounding errors.</summary>
    private const int AmountPrecision = 9;

    private readonly List<Fact> facts = [];

    public string Title => title;

    /// <summary>A measured number, with so many decimals where people read it.</summary>
    public static TableCell Number(double value, int digits) => TableCell.Of((decimal)value, digits);

    /// <summary>The number of atoms of each element.</summary>
    public static TableCell Amounts(Composition composition)
    {
        var amounts = new List<(string Symbol, TableCell Atoms)>();
        foreach (var (element, amount) in composition.Amounts)
        {
            var atoms = Math.Round(amount, AmountPrecision);
            amounts.Add((element.Symbol, Number(atoms, AmountDecimals)));
        }

        return TableCell.Named(amounts);
    }

    /// <summary>A cell's a, b, c, α, β and γ.</summary>
    public static TableCell Parameters(Cell cell) =>
        TableCell.List(cell.Parameters.Select(parameter => Number(parameter, CellDecimals)));

    /// <summary>A fact for programs and for people.</summary>
    public Report Add(string key, string label, TableCell value)
    {
        facts.Add(new Fact(key, label, value));
        return this;
    }

    /// <summary>A fact for programs only.</summary>
    public Report Add(string key, TableCell value) => Add(key, label: "", value);

    /// <summary>A line for people only; nothing if the text is empty.</summary>
    public Report Say(string label, string text) => text.Length == 0 ? this : Add(key: "", label, TableCell.Of(text));

    /// <summary>Lines under one label, for people only.</summary>
    public Report SayEach(string label, IEnumerable<string> lines) =>
        Add(key: "", label, TableCell.List(lines.Select(TableCell.Of)));

    /// <summary>Writes the keyed facts as JSON, or the labelled ones in any other format.</summary>
    /// <param name="writer">Where the report goes.</param>
    /// <param name="format">Its form.</param>
    /// <param name="digits">The decimals of angles.</param>
    public void Write(TextWriter writer, TableFormat format, int digits)
    {
        switch (format)
        {
            case TableFormat.Json:
                writer.Write(ToJson());
                break;

            case TableFormat.Text:
                writer.Write(ToText(digits));
                break;

            default:
                ToTable().Write(writer, format, digits);
                break;
        }
    }

    /// <summary>Prints as JSON if --json is given, else as text.</summary>
    public int Print(Arguments given, Terminal terminal)
    {
        var format = given.Has(Switches.Json) ? TableFormat.Json : TableFormat.Text;
        terminal.Print(writer => Write(writer, format, AngleDecimals));
        return ExitStatus.Done;
    }

    /// <summary>What people read below the title, for a front that lays it out itself.</summary>
    public IEnumerable<(string Label, ImmutableArray<string> Lines)> Lines() =>
        LabelledFacts().Select(fact => (fact.Label, fact.Value.ToLines(AngleDecimals)));

    private List<Fact> LabelledFacts() => facts.FindAll(fact => fact.Label.Length > 0);

    private string ToJson()
    {
        var keyed = facts.Where(fact => fact.Key.Length > 0);
        var members = keyed.Select(fact => $",\n  \"{fact.Key}\": {fact.Value.ToJson()}");
        return $"{{\n  \"schema\": 1{string.Concat(members)}\n}}\n";
    }

    private string ToText(int digits)
    {
        var shown = LabelledFacts();
        var labelWidth = shown.Count == 0 ? 0 : shown.Max(fact => fact.Label.Length);
        var text = new StringBuilder(title).Append('\n');
        foreach (var fact in shown)
        {
            // A matrix or a list has its label on its first line only.
            var label = fact.Label;
            foreach (var line in fact.Value.ToLines(digits))
            {
                text.Append(CultureInfo.InvariantCulture, $"  {label.PadRight(labelWidth)}  {line}\n");
                label = "";
            }
        }

        return text.ToString();
    }

    private Table ToTable()
    {
        TableColumn<Fact>[] columns =
        [
            new("quantity", "Quantity", fact => TableCell.Of(fact.Label)),
            new("value", "Value", fact => fact.Value),
        ];
        return Table.Of(title, LabelledFacts(), columns);
    }

    /// <summary>An empty key keeps a fact out of the JSON, and an empty label out of the other forms.</summary>
    private sealed record Fact(string Key, string Label, TableCell Value);
}

using Aimsgb.Cli.Options;
using Aimsgb.Exact.Tables.Writers;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>A table of rotations about some axes, or of every misorientation: to look at, and to copy.</summary>
internal static class TableAnswer
{
    public static TableCell Of(Form form)
    {
        var lattice = CrystalFields.LatticeOf(form) ?? Lattice.Cubic;
        var maxSigma = Form.Blaming(Field.MaxSigma, () => Arguments.Sigma(form.Text(Field.MaxSigma)));
        var table = form.Has(Field.Classes) ? Catalog(form, lattice, maxSigma) : AboutAxes(form, lattice, maxSigma);

        // Rows are worked out as they are read, so it is here that a search may be refused.
        return Form.Blaming(Field.MaxSigma, () => ToJson(table, form, lattice));
    }

    private static TableCell ToJson(Table table, Form form, Lattice lattice)
    {
        const string OnlyAtAnyRatio =
            "The crystal's axial ratios are not rational, so only rotations that hold for any ratio are listed. "
            + "A lattice with exact ratios, such as hP:8/3, has the others.";
        var panels = table.Panels();
        var rows = TablePanel.RowsAcross(panels).ToArray();
        var notes = new List<string>();
        if (rows.Length == 0)
        {
            notes.Add("No rotation has so low a Σ.");
        }

        if (lattice.IsMeasured)
        {
            notes.Add(OnlyAtAnyRatio);
        }

        return Json.Object(
            ("title", Json.Text(table.Title)),
            ("grid", Json.Grid(TablePanel.HeadingsAcross(panels), rows)),
            ("columnsOfAxis", TableCell.Of(panels[0].Headings.Length)),
            ("latex", Json.Text(table.ToString(TableFormat.Latex))),
            ("csv", Json.Text(table.ToString(TableFormat.Csv))),
            ("command", Json.Text(Command(form))),
            ("notes", Json.Texts(notes))
        );
    }

    private static Table Catalog(Form form, Lattice lattice, BigInteger maxSigma)
    {
        RequireSigmaWithin(PageLimits.SigmaOfCatalog, maxSigma, form);
        return Form.Blaming(Field.MaxSigma, () => MisorientationTables.Catalog(lattice, maxSigma));
    }

    private static Table AboutAxes(Form form, Lattice lattice, BigInteger maxSigma)
    {
        var words = AxisWords(form);
        var axes = Form.Blaming(Field.Axes, () => Array.ConvertAll(words, word => Direction.Parse(word, lattice)));
        if (axes.Length > PageLimits.Axes)
        {
            var message = Invariant($"The page shows {PageLimits.Axes} axes at most. This command makes the table.");
            throw new FieldRefusal(Field.Axes, message, Command(form));
        }

        RequireSigmaWithin(PageLimits.SigmaAboutAxes, maxSigma, form);
        return Form.Blaming(Field.MaxSigma, () =>
            RotationTables.SideBySide(lattice, axes, maxSigma, form.Has(Field.AllAngles))
        );
    }

    /// <summary>
    /// One word for each axis, from 001 110, from 001,110, from [0 0 1] [11 3 0], or from a lone 1 1 0.
    /// </summary>
    private static string[] AxisWords(Form form)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var text = form.Required(Field.Axes, "Give one or more axes, as in 001 110 111.");
        char[] brackets = ['[', ']', '<', '>', '⟨', '⟩'];
        if (text.AsSpan().ContainsAny(brackets))
        {
            return Array.FindAll(text.Split(brackets, Tidy), part => part.Any(char.IsDigit));
        }

        // An axis has at least three digits, so a shorter piece is one index.
        static int Digits(string piece) => piece.Count(char.IsDigit);
        var pieces = text.Split([' ', ',', ';'], Tidy);
        if (Array.TrueForAll(pieces, piece => Digits(piece) >= 3))
        {
            return pieces;
        }

        var words = text.Split([' ', ';'], Tidy).Select(word => word.TrimEnd(',')).ToArray();
        return Array.TrueForAll(words, word => Digits(word) < 3) ? [text] : words;
    }

    private static void RequireSigmaWithin(int limit, BigInteger maxSigma, Form form)
    {
        if (maxSigma > limit)
        {
            var message = Invariant($"The page makes this table to Σ{limit}. The command line goes further.");
            throw new FieldRefusal(Field.MaxSigma, message, Command(form));
        }
    }

    private static string Command(Form form)
    {
        var sigma = form.Text(Field.MaxSigma);
        string[] table = form.Has(Field.Classes)
            ? ["catalog", sigma]
            :
            [
                "table",
                .. AxisWords(form),
                Switches.MaxSigma.Name,
                sigma,
                .. CommandLine.FlagsOf(form, [Field.AllAngles]),
            ];
        var option = CrystalFields.HasLatticeSymbol(form) ? Switches.Lattice.Name : "-f";
        string[] lattice = form.Has(Field.Lattice) ? [option, form.Text(Field.Lattice)] : [];
        return CommandLine.Of([.. table, .. lattice]);
    }
}

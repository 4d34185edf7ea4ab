using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Xyz;

/// <summary>Extended XYZ with the column names that ASE and OVITO know.</summary>
internal static class XyzWriter
{
    public static void Write(Stream stream, Crystal crystal) => Write(stream, crystal, element => element.Symbol, []);

    /// <summary>
    /// The same with other words for the elements, and with columns of whole numbers that are not negative.
    /// </summary>
    public static void Write(
        Stream stream,
        Crystal crystal,
        Func<Element, string> labelOf,
        (string Name, Func<int, int> OfAtom)[] numbers
    )
    {
        var columns = FurtherColumns(crystal);
        var names = numbers.Select(column => $"{column.Name}:I:1").Concat(columns.Select(column => column.Name));
        OutputText.Write(stream, Header(crystal, names));

        var symbols = AtomLines.PerKind(crystal, species => labelOf(species.Main));
        var endings = AtomLines.PerKind(crystal, species => Ending(species, columns));
        var numberBytes = numbers.Length * (1 + LineBuffer.MaxAtomNumberBytes);
        var maxLineBytes =
            AtomLines.Longest(symbols) + LineBuffer.MaxPositionBytes + numberBytes + AtomLines.Longest(endings);
        var basis = crystal.Cell.Basis;
        AtomLines.Write(stream, crystal, maxLineBytes, (ref line, in atom) =>
        {
            line.Add(symbols[atom.Kind]);
            line.AddCartesian(basis * atom.Position);
            foreach (var column in numbers)
            {
                line.Add(' ');
                line.AddInteger((ulong)column.OfAtom(atom.Index));
            }

            line.Add(endings[atom.Kind]);
        });
    }

    /// <summary>The columns after the position: one for each property that any atom has.</summary>
    private static List<SpeciesColumn> FurtherColumns(Crystal crystal)
    {
        var columns = new List<SpeciesColumn>();
        if (crystal.Has(species => species.Grain != Grain.None))
        {
            columns.Add(new("grain:I:1", species => GrainNumbers.Of(species.Grain)));
        }

        if (crystal.Has(species => species.IsFrozen))
        {
            columns.Add(new("move_mask:L:3", species => AxisFlags.AsLetters(species.Frozen)));
        }

        if (crystal.Has(species => species.IsMagnetic))
        {
            columns.Add(new("initial_magmoms:R:1", species => OutputText.Number(species.MagneticMoment)));
        }

        if (crystal.Has(species => species.IsCharged))
        {
            columns.Add(new("initial_charges:R:1", species => OutputText.Number(species.Occupants[0].Charge)));
        }

        return columns;
    }

    private static string Header(Crystal crystal, IEnumerable<string> columns)
    {
        var a = OutputText.Numbers(crystal.Cell.Basis.A, " ");
        var b = OutputText.Numbers(crystal.Cell.Basis.B, " ");
        var c = OutputText.Numbers(crystal.Cell.Basis.C, " ");
        var properties = XyzColumns.Plain + string.Concat(columns.Select(column => ":" + column));
        var comment = XyzKeyValues.Escaped(OutputText.Comment(crystal));
        return Invariant(
            $"""
            {crystal.Count}
            Lattice="{a} {b} {c}" Properties={properties} pbc="T T T" comment="{comment}"

            """
        );
    }

    private static string Ending(Species species, List<SpeciesColumn> columns) =>
        string.Concat(columns.Select(column => " " + column.ValueOf(species))) + "\n";
}

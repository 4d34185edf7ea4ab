using System.Text;
using Aimsgb.Structures.Crystals;
using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Cif;

/// <summary>CIF in P1, with a row for each occupant of each site, and charges as oxidation numbers.</summary>
internal static class CifWriter
{
    /// <summary>In characters: CIF 1.1 allows a block's name 75.</summary>
    private const int MaxBlockNameLength = 60;

    public static void Write(Stream stream, Crystal crystal)
    {
        OutputText.Write(stream, Header(crystal));

        var rowsOfKind = Array.ConvertAll(crystal.Kinds, RowsOf);
        var maxSiteBytes = rowsOfKind.Max(rows => rows.Sum(row => row.MaxBytes));
        var handedness = OutputText.Handedness(crystal.Cell);
        AtomLines.Write(stream, crystal, maxSiteBytes, (ref line, in atom) =>
        {
            foreach (var row in rowsOfKind[atom.Kind])
            {
                line.Add(row.BeforeNumber);
                line.AddInteger((ulong)atom.Index + 1);
                line.Add(row.AfterNumber);
                line.AddFractional((atom.Position * handedness).Wrapped, []);
                line.Add('\n');
            }
        });
    }

    private static string Header(Crystal crystal)
    {
        var formula = crystal.Composition.ToString();
        var blockName = InputText.Truncated(formula.Replace(" ", "", StringComparison.Ordinal), MaxBlockNameLength);
        var parameters = OutputText.Parameters(crystal.Cell);
        return $"""
            # {OutputText.Comment(crystal)}
            data_{blockName}
            _chemical_formula_sum '{formula}'
            _cell_length_a {parameters[0]}
            _cell_length_b {parameters[1]}
            _cell_length_c {parameters[2]}
            _cell_angle_alpha {parameters[3]}
            _cell_angle_beta {parameters[4]}
            _cell_angle_gamma {parameters[5]}
            _symmetry_space_group_name_H-M 'P 1'
            _symmetry_Int_Tables_number 1
            loop_
            _symmetry_equiv_pos_as_xyz
            'x, y, z'
            {AtomTypeLoop(crystal)}loop_
            _atom_site_label
            _atom_site_type_symbol
            _atom_site_occupancy
            _atom_site_fract_x
            _atom_site_fract_y
            _atom_site_fract_z

            """;
    }

    /// <summary>The oxidation number of each type; nothing if all are neutral.</summary>
    private static string AtomTypeLoop(Crystal crystal)
    {
        var types = crystal.Kinds.SelectMany(species => species.Occupants).DistinctBy(TypeSymbol).ToArray();
        if (types.All(type => type.Charge == 0))
        {
            return "";
        }

        var rows = types.Select(type => $"{TypeSymbol(type)} {OutputText.Number(type.Charge)}\n");
        return "loop_\n_atom_type_symbol\n_atom_type_oxidation_number\n" + string.Concat(rows);
    }

    // Labels must differ, so those of site 7 are Fe7, Cr7_1, Ni7_2 and so on.
    private static OccupantRow[] RowsOf(Species species)
    {
        var rows = new OccupantRow[species.Occupants.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            var occupant = species.Occupants[i];
            var labelSuffix = i == 0 ? "" : Invariant($"_{i}");
            var afterNumber = $"{labelSuffix} {TypeSymbol(occupant)} {OutputText.Number(occupant.Amount)}";
            rows[i] = new(Encoding.ASCII.GetBytes(occupant.Element.Symbol), Encoding.ASCII.GetBytes(afterNumber));
        }

        return rows;
    }

    /// <summary>Such as <c>Cu</c> or <c>O2-</c>.</summary>
    private static string TypeSymbol(Occupant occupant)
    {
        if (occupant.Charge == 0)
        {
            return occupant.Element.Symbol;
        }

        var sign = occupant.Charge < 0 ? '-' : '+';
        return Invariant($"{occupant.Element}{Math.Abs(occupant.Charge):0.####}{sign}");
    }

    /// <summary>What an occupant's row has before and after the site's number, up to the coordinates.</summary>
    private readonly record struct OccupantRow(byte[] BeforeNumber, byte[] AfterNumber)
    {
        public int MaxBytes =>
            BeforeNumber.Length
            + LineBuffer.MaxAtomNumberBytes
            + AfterNumber.Length
            + LineBuffer.MaxPositionBytes
            + "\n".Length;
    }
}

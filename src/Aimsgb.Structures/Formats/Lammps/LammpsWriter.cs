using System.Text;
using Aimsgb.Structures.Crystals;
using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Lammps;

/// <summary>A LAMMPS data file in metal units: the box, the masses and the atoms.</summary>
internal static class LammpsWriter
{
    /// <summary>In characters: LAMMPS reads a data file's lines into a buffer of 256.</summary>
    private const int MaxCommentLength = 200;

    public static void Write(Stream stream, Crystal crystal, WriteOptions options)
    {
        var box = new LammpsBox(crystal.Cell);
        var types = new LammpsAtomTypes(crystal, options);
        var hasCharges = HasChargeColumn(crystal, options.AtomStyle);
        var style = hasCharges ? "charge" : "atomic";
        OutputText.Write(stream, $"{Header(crystal, box, types)}\n{Masses(types)}\nAtoms # {style}\n\n");

        var typeColumns = AtomLines.PerKind(crystal, species =>
        {
            var charge = hasCharges ? " " + OutputText.Number(species.Occupants[0].Charge) : "";
            return Invariant($" {types.Of(species)}{charge}");
        });
        var maxTextBytes = AtomLines.Longest(typeColumns) + "\n".Length;
        var maxLineBytes = LineBuffer.MaxAtomNumberBytes + LineBuffer.MaxPositionBytes + maxTextBytes;
        AtomLines.Write(stream, crystal, maxLineBytes, (ref line, in atom) =>
        {
            line.AddInteger((ulong)atom.Index + 1);
            line.Add(typeColumns[atom.Kind]);
            line.AddCartesian(box.Place(atom.Position));
            line.Add('\n');
        });
    }

    private static bool HasChargeColumn(Crystal crystal, AtomStyle style) =>
        style == AtomStyle.Automatic ? crystal.Has(species => species.IsCharged) : style == AtomStyle.Charge;

    private static string Header(Crystal crystal, LammpsBox box, LammpsAtomTypes types)
    {
        var comment = InputText.Truncated(OutputText.Comment(crystal), MaxCommentLength);

        // A line of tilts makes the box triclinic to LAMMPS, even if they are all zero.
        var tiltLine = box.Tilts == default ? "" : $"{OutputText.Numbers(box.Tilts, " ")} xy xz yz\n";
        return Invariant(
            $"""
            # {LammpsUnits.AsMetal(comment)}

            {crystal.Count} atoms
            {types.Count} atom types

            0.0 {OutputText.Number(box.Sides.X)} xlo xhi
            0.0 {OutputText.Number(box.Sides.Y)} ylo yhi
            0.0 {OutputText.Number(box.Sides.Z)} zlo zhi
            {tiltLine}
            """
        );
    }

    private static string Masses(LammpsAtomTypes types)
    {
        var section = new StringBuilder("Masses\n\n");
        for (var type = 1; type <= types.Count; type++)
        {
            section.Append(Invariant($"{type} {types.ElementOf(type).Mass} # {types.NameOf(type)}\n"));
        }

        return section.ToString();
    }
}

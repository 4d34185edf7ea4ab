namespace Aimsgb.Structures.Formats.Text;

/// <summary>
/// The cell and the atoms as electronic-structure codes take them: the cell is right-handed, with its axes reversed if
/// need be, and each atom's line is some text, the fractional coordinates, and some more text.
/// </summary>
internal static class FractionalAtomWriter
{
    /// <summary>A line for each cell vector, in ångströms, with no line feed after the last.</summary>
    public static string CellLines(Cell cell, string opening)
    {
        var basis = cell.Basis * OutputText.Handedness(cell);
        return $"""
            {opening}{OutputText.Numbers(basis.A, " ")}
            {opening}{OutputText.Numbers(basis.B, " ")}
            {opening}{OutputText.Numbers(basis.C, " ")}
            """;
    }

    /// <summary>Writes the atoms, with the texts for each kind that <see cref="AtomLines.PerKind"/> gives.</summary>
    public static void Write(Stream stream, Crystal crystal, byte[][] openings, byte[][] endings)
    {
        var handedness = OutputText.Handedness(crystal.Cell);
        var maxLineBytes = AtomLines.Longest(openings) + LineBuffer.MaxPositionBytes + AtomLines.Longest(endings);
        AtomLines.Write(stream, crystal, maxLineBytes, (ref line, in atom) =>
        {
            line.Add(openings[atom.Kind]);
            line.AddFractional(atom.Position * handedness, []);
            line.Add(endings[atom.Kind]);
        });
    }
}

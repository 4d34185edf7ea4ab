using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Xsf;

/// <summary>XSF of a crystal. Atoms go by atomic number, which every reader of the format knows.</summary>
internal static class XsfWriter
{
    public static void Write(Stream stream, Crystal crystal)
    {
        OutputText.Write(stream, Header(crystal));

        var numbers = AtomLines.PerKind(crystal, species => Invariant($"{species.Main.Number}"));
        var maxLineBytes = AtomLines.Longest(numbers) + LineBuffer.MaxPositionBytes + "\n".Length;
        var basis = crystal.Cell.Basis;
        AtomLines.Write(stream, crystal, maxLineBytes, (ref line, in atom) =>
        {
            line.Add(numbers[atom.Kind]);
            line.AddCartesian(basis * atom.Position);
            line.Add('\n');
        });
    }

    private static string Header(Crystal crystal) =>
        Invariant(
            $"""
            # {OutputText.Comment(crystal)}
            CRYSTAL
            PRIMVEC
            {FractionalAtomWriter.CellLines(crystal.Cell, "")}
            PRIMCOORD
            {crystal.Count} 1

            """
        );
}

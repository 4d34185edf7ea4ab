using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Cssr;

/// <summary>CSSR in P1 with fractional coordinates, separated by spaces as pymatgen and Zeo++ read them.</summary>
internal static class CssrWriter
{
    private const string NoBonds = " 0 0 0 0 0 0 0 0";

    public static void Write(Stream stream, Crystal crystal)
    {
        OutputText.Write(stream, Header(crystal));

        var labels = AtomLines.PerKind(crystal, species => " " + species.Main.Symbol);
        var endings = AtomLines.PerKind(crystal, species =>
            $"{NoBonds} {OutputText.Number(species.Occupants[0].Charge)}\n"
        );
        var maxTextBytes = AtomLines.Longest(labels) + AtomLines.Longest(endings);
        var maxLineBytes = LineBuffer.MaxAtomNumberBytes + LineBuffer.MaxPositionBytes + maxTextBytes;
        var handedness = OutputText.Handedness(crystal.Cell);
        AtomLines.Write(stream, crystal, maxLineBytes, (ref line, in atom) =>
        {
            line.AddInteger((ulong)atom.Index + 1);
            line.Add(labels[atom.Kind]);
            line.AddFractional((atom.Position * handedness).Wrapped, []);
            line.Add(endings[atom.Kind]);
        });
    }

    // The 0 after the count says that the coordinates are fractional.
    private static string Header(Crystal crystal)
    {
        var parameters = OutputText.Parameters(crystal.Cell);
        return Invariant(
            $"""
            {string.Join(' ', parameters[..3])}
            {string.Join(' ', parameters[3..])} SPGR =  1 P 1    OPT = 1
            {crystal.Count} 0
            0 {OutputText.Comment(crystal)}

            """
        );
    }
}

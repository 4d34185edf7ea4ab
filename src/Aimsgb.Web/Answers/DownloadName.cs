using System.Text.RegularExpressions;
using Aimsgb.Cli.Files;
using Aimsgb.Structures.Symmetry.BuiltIn;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>What a cell's file is called, in characters that every file system and shell takes as they are.</summary>
internal static partial class DownloadName
{
    // The characters before the extension. Most file systems allow 255 bytes.
    private const int LongestStem = 80;

    /// <summary>The crystal and the boundary, as in SrTiO3_S5_210.</summary>
    public static string StemOf(Form form)
    {
        var name = SpacedShortIndices().Replace(form.Text(Field.Name), Unspaced);
        var typed = $"{CrystalNames.Stem(form.Text(Field.Crystal))} {name}";
        var inAscii = string.Concat(typed.Select(InAscii));
        var stem = string.Join('_', Word().Matches(inAscii)).TrimStart('-', '.');
        return stem.Length == 0 ? "boundary" : stem[..Math.Min(stem.Length, LongestStem)];
    }

    private static string Unspaced(Match indices) => indices.Value.Replace(" ", "", StringComparison.Ordinal);

    private static char InAscii(char letter) =>
        letter switch
        {
            'Σ' or '∑' => 'S',
            '−' => '-',
            _ => CrystalTable.WithoutSubscript(letter),
        };

    // As (3 -1 0) is, but not (11 3 0), which needs its spaces.
    [GeneratedRegex(@"[(\[{](?:-?[0-9] )+-?[0-9][)\]}]")]
    private static partial Regex SpacedShortIndices();

    [GeneratedRegex("[A-Za-z0-9.-]+")]
    private static partial Regex Word();
}

using Aimsgb.Structures.Crystals;

namespace Aimsgb.Structures.Symmetry.BuiltIn;

/// <summary>The rows of crystals.csv. It is read when a name is first looked up, and not before.</summary>
internal static class CrystalTable
{
    private static readonly Lazy<ImmutableArray<NamedCrystal>> Rows = new(Read);

    private enum Column
    {
        Name,
        Aliases,
        Structure,
        SpaceGroup,
        Cell,
        Sites,
        Source,
    }

    public static ImmutableArray<NamedCrystal> All => Rows.Value;

    /// <summary>The crystal with a name or an alias; null if there is none.</summary>
    public static NamedCrystal? Find(string typed)
    {
        var word = string.Concat(typed.Select(WithoutSubscript));

        // The exact spelling goes first, since tin is not TiN.
        return FirstWith(name => name == word) ?? FirstWith(name => IsLooseSpelling(word, name));
    }

    /// <summary>The plain digit of a subscript one, since a formula copied from a paper may be SrTiO₃.</summary>
    public static char WithoutSubscript(char letter) =>
        letter is >= '₀' and <= '₉' ? (char)('0' + letter - '₀') : letter;

    private static NamedCrystal? FirstWith(Func<string, bool> fits) =>
        All.FirstOrDefault(crystal => fits(crystal.Name) || crystal.Aliases.Any(fits));

    // A name may be all in small letters, or start with a capital. Other capitals change a formula: CO is not Co.
    private static bool IsLooseSpelling(string word, string name)
    {
        var isInSmallLetters = !word.Any(char.IsUpper);
        var differsOnlyAtStart = word.Length > 0 && name.AsSpan(1).SequenceEqual(word.AsSpan(1));
        return word.Equals(name, StringComparison.OrdinalIgnoreCase) && (isInSmallLetters || differsOnlyAtStart);
    }

    private static ImmutableArray<NamedCrystal> Read() => [.. DataFile.Lines("crystals.csv").Select(ParseRow)];

    private static NamedCrystal ParseRow(string line)
    {
        var fields = line.Split(',', StringSplitOptions.TrimEntries);
        string Field(Column column) => fields[(int)column];

        var cell = Array.ConvertAll(InputText.Words(Field(Column.Cell)), ParseNumber);
        var sites = Array.ConvertAll(Field(Column.Sites).Split(';'), ParseSite);
        return new(
            name: Field(Column.Name),
            aliases: [.. InputText.Words(Field(Column.Aliases))],
            structure: Field(Column.Structure),
            source: Field(Column.Source),
            unit: new AsymmetricUnit(Field(Column.SpaceGroup), cell, sites)
        );
    }

    /// <summary>An element and its fractional coordinates, as in <c>O 0.3061 0 1/4</c>.</summary>
    private static Site ParseSite(string text)
    {
        var words = InputText.Words(text);
        var coordinates = Array.ConvertAll(words[1..], ParseNumber);
        return AsymmetricUnit.SiteOf(Element.Parse(words[0]), coordinates[0], coordinates[1], coordinates[2]);
    }

    /// <summary>A decimal, or a fraction such as <c>1/3</c>.</summary>
    private static double ParseNumber(string word)
    {
        var parts = Array.ConvertAll(word.Split('/'), part => double.Parse(part, CultureInfo.InvariantCulture));
        return parts is [var numerator, var denominator] ? numerator / denominator : parts[0];
    }
}

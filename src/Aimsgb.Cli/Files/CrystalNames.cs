using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Files;

/// <summary>Tells a built-in crystal or a prototype from the path of a file.</summary>
internal static class CrystalNames
{
    /// <summary>Names offered for a mistyped one. A word of two letters is near to dozens of elements.</summary>
    private const int MostSuggestions = 4;

    /// <summary>The crystal that a word names; null if it is a file, or was surely meant as one.</summary>
    /// <exception cref="RefusalException">It is a faulty prototype, or a plain word that names nothing.</exception>
    public static NamedCrystal? Find(string word, Terminal terminal)
    {
        // A file wins, and is then read with no look at the table. A folder does not: results often go in one named Cu.
        var fullPath = terminal.FullPath(word);
        if (File.Exists(fullPath))
        {
            return null;
        }

        if (NamedCrystal.TryParse(word, out var crystal))
        {
            return crystal;
        }

        if (StartsWithPrototype(word))
        {
            // This says what is wrong with the rest.
            return NamedCrystal.Parse(word);
        }

        if (LooksLikePath(word) || Directory.Exists(fullPath))
        {
            return null;
        }

        throw new RefusalException(
            $"There is no file {word}, and no built-in crystal or prototype of that name.{Suggest(word)} "
                + "'aimsgb crystal --list' shows them."
        );
    }

    /// <summary>A crystal's name without a file's folder and extension. The .05 of fcc:Al:4.05 is neither.</summary>
    public static string Stem(string word)
    {
        var isPrototype = word.Contains(':', StringComparison.Ordinal) && NamedCrystal.TryParse(word, out _);
        return isPrototype ? word : Path.GetFileNameWithoutExtension(word);
    }

    public static bool StartsWithPrototype(string word) =>
        NamedCrystal.Prototypes.Select(FirstPart).Contains(FirstPart(word), StringComparer.OrdinalIgnoreCase);

    public static bool LooksLikePath(string word)
    {
        var hasFolder = word.AsSpan().ContainsAny('/', '\\');
        var extension = Path.GetExtension(word);
        var hasExtension = word.Contains(':', StringComparison.Ordinal)
            ? extension.Any(char.IsLetter)
            : extension.Length > 0;
        var isVaspName =
            word.StartsWith("POSCAR", StringComparison.Ordinal) || word.StartsWith("CONTCAR", StringComparison.Ordinal);
        return hasFolder || hasExtension || isVaspName;
    }

    /// <summary>A sentence, led by a space, that offers the nearest names; empty if none is near.</summary>
    public static string Suggest(string word)
    {
        var builtIn = NamedCrystal.All.SelectMany(crystal => crystal.Aliases.Prepend(crystal.Name));
        var candidates = word.Contains(':', StringComparison.Ordinal)
            ? NamedCrystal.Prototypes
            : builtIn.Concat(NamedCrystal.Prototypes);
        return Nearest(FirstPart(word), candidates) switch
        {
            [] => "",
            [var only] => $" Did you mean {only}?",
            [.. var others, var last] => $" Did you mean {string.Join(", ", others)} or {last}?",
        };
    }

    private static string FirstPart(string text) => text.Split(':')[0];

    /// <summary>The names that differ only in case if there are any; else those one slip away; else any near.</summary>
    private static string[] Nearest(string typed, IEnumerable<string> names)
    {
        var word = Spelling.Plain(typed);
        if (word.Length == 0)
        {
            return [];
        }

        string PlainOf(string name) => Spelling.Plain(FirstPart(name));
        int Remoteness(string name) =>
            PlainOf(name) == word ? 0
            : Spelling.AreOneSlipApart(word, PlainOf(name)) ? 1
            : 2;

        var near = names.Where(name => Spelling.IsNear(word, PlainOf(name))).DistinctBy(PlainOf);
        var nearest = near.GroupBy(Remoteness).MinBy(group => group.Key);
        return nearest is null ? [] : [.. nearest.Take(MostSuggestions)];
    }
}

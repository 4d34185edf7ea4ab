using System.Buffers;

namespace Aimsgb.Web.Forms;

/// <summary>A command for a POSIX shell, in which whatever the user typed stays text.</summary>
internal static class CommandLine
{
    // Inside double quotes a shell still acts on these.
    private static readonly SearchValues<char> ActiveInDoubleQuotes = SearchValues.Create("\"$`\\!");

    /// <param name="words">The words after <c>aimsgb</c>.</param>
    public static string Of(IEnumerable<string> words) => string.Join(' ', words.Select(Quoted).Prepend("aimsgb"));

    /// <summary>The option of each of these fields that is filled in, with its value.</summary>
    public static IEnumerable<string> FlagsOf(Form form, IEnumerable<Field> fields)
    {
        foreach (var field in fields.Where(form.Has))
        {
            yield return field.Flag!.Name;
            if (!field.Flag.IsFlag)
            {
                yield return field == Field.Strain ? CellFields.StrainWithUnit(form) : form.Text(field);
            }
        }
    }

    /// <summary>A file's name in a form that cannot be taken for an option.</summary>
    public static string PathOf(string fileName) => fileName.StartsWith('-') ? $"./{fileName}" : fileName;

    private static string Quoted(string word)
    {
        static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || "-_.,:/%+".Contains(letter);
        if (word.Length > 0 && word.All(IsPlain))
        {
            return word;
        }

        // Double quotes serve Windows' shells too, so they are used where they are safe.
        if (!word.AsSpan().ContainsAny(ActiveInDoubleQuotes))
        {
            return $"\"{word}\"";
        }

        // Nothing acts inside single quotes. One of them is written by closing them, escaping it, and opening again.
        return $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}

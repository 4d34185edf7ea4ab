using System.Text.Json;
using Aimsgb.Cli.Options;

namespace Aimsgb.Web.Forms;

/// <summary>What the user has filled in. An empty field is one that is not given.</summary>
internal sealed class Form
{
    private readonly Dictionary<string, string> texts;

    private Form(Dictionary<string, string> texts, byte[]? file)
    {
        this.texts = texts;
        File = file;
    }

    /// <summary>The content of the file that was dropped; null if none was.</summary>
    public byte[]? File { get; }

    public static Form Parse(string json, byte[]? file)
    {
        using var document = JsonDocument.Parse(json);
        var members = document.RootElement.EnumerateObject();
        return new(members.ToDictionary(member => member.Name, member => member.Value.GetString()!.Trim()), file);
    }

    /// <summary>Does work that depends on a field, so that the library's refusal is shown beside it.</summary>
    public static T Blaming<T>(Field field, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RefusalException refusal)
        {
            throw PageRemedies.Worded(refusal, field);
        }
    }

    public bool Has(Field field) => Text(field).Length > 0;

    public string Text(Field field) => texts.GetValueOrDefault(field.Key, "");

    /// <summary>The text of a field that may not be empty.</summary>
    public string Required(Field field, string remedy) =>
        Has(field) ? Text(field) : throw new FieldRefusal(field, remedy);

    /// <summary>A number as the command line reads it, so with a decimal comma too.</summary>
    public double Number(Field field) => Blaming(field, () => Arguments.ToNumber(Text(field), field.Label));

    /// <summary>A whole number from 0.</summary>
    public int Count(Field field) =>
        int.TryParse(Text(field), NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : throw new FieldRefusal(field, $"{field.Label} cannot be '{Text(field)}'. Give a whole number from 0.");

    /// <summary>Whether another form has the same file, and the same text in these fields.</summary>
    public bool AgreesWith(Form other, IEnumerable<Field> fields) =>
        fields.All(field => Text(field) == other.Text(field)) && File.AsSpan().SequenceEqual(other.File);
}

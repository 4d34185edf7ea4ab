using System.Text.Json;

namespace Aimsgb.Web.Tests;

/// <summary>Asks the page's questions with no browser. Fields are written as in "crystal=Cu&amp;name=Σ5".</summary>
internal sealed class Asker
{
    private readonly Questions questions = new();

    public JsonElement Answer(string question, string fields, byte[]? file = null)
    {
        var reply = Ask(question, fields, file);
        Assert.True(reply.TryGetProperty("answer", out var answer), reply.ToString());
        return answer;
    }

    public JsonElement Refusal(string question, string fields, byte[]? file = null)
    {
        Assert.True(Ask(question, fields, file).TryGetProperty("refusal", out var refusal), "It was not refused.");
        return refusal;
    }

    private JsonElement Ask(string question, string fields, byte[]? file)
    {
        var pairs = fields.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(field => field.Split('=', 2));
        var json = JsonSerializer.Serialize(pairs.ToDictionary(pair => pair[0], pair => pair[1]));
        return JsonElement.Parse(questions.Answer(question, json, file));
    }
}

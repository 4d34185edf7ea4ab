using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Tests.Forms;

public sealed class FieldTests
{
    // Refusals quote a field's label, and the scripts find the field by its key.
    [Fact]
    public void EveryFieldIsInTheHtmlWithItsLabel()
    {
        var html = File.ReadAllText(Checkout.PathOf("src/Aimsgb.Web/wwwroot/index.html"));
        var fields = typeof(Field).GetFields().Select(field => (Field)field.GetValue(null)!).ToArray();

        // A rotation is picked by its row.
        Assert.All(fields.Except([Field.Rotation]), field => Assert.Contains($"name=\"{field.Key}\"", html));
        Assert.All(fields.Where(field => field.Option is not null), field => Assert.Contains(field.Label, html));
    }
}

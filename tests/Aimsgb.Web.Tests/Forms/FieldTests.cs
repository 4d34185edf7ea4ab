using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Tests.Forms;

public sealed class FieldTests
{
    // Refusals quote a field's label, and the scripts find the field by its key.
    [Fact]
    public void EachFormHasTheFieldsThatAreReadFromIt()
    {
        AssertFormHas("build", [Field.Crystal, Field.Name, .. CellFields.OfCell, .. CrystalFields.OfReading]);
        AssertFormHas("picker", [Field.Axis, Field.MaxSigma]);
        AssertFormHas("maker", [Field.Axes, Field.MaxSigma, Field.Lattice, Field.AllAngles, Field.Classes]);
        AssertFormHas("auditor", [Field.Lattice, Field.Classes]);
        AssertFormHas("identify", [Field.Parent, .. CrystalFields.OfAtoms]);
    }

    [Fact]
    public void TheScriptsKnowEveryFieldThatDecidesTheCrystal()
    {
        var scripts = SourceOf("scripts/build/fields.ts") + SourceOf("scripts/common/files.ts");
        Assert.All(CrystalFields.OfReading, field => Assert.Contains($"\"{field.Key}\"", scripts));
    }

    private static string SourceOf(string path) => File.ReadAllText(Checkout.PathOf($"src/Aimsgb.Web/{path}"));

    private static void AssertFormHas(string name, Field[] fields)
    {
        var form = SourceOf("wwwroot/index.html").Split($"id=\"{name}-form\"")[1].Split("</form>")[0];
        Assert.All(fields, field => Assert.Contains($" name=\"{field.Key}\"", form));
        Assert.All(fields, field => Assert.Contains(field.Label, form, StringComparison.OrdinalIgnoreCase));
    }
}

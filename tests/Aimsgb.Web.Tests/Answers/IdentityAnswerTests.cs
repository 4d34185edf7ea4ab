using System.Text.Json;

namespace Aimsgb.Web.Tests.Answers;

public sealed class IdentityAnswerTests : IDisposable
{
    private readonly Asker page = new();
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("Fe Σ3(112)", "")]
    [InlineData("MgO Σ5(310) --normal x --orthogonal", "&parent=MgO")]
    public void TheReportIsTheCommandLinesAndTheNameBuildsAgain(string built, string fields)
    {
        var thicknesses = here.Json($"build {built} -o a.cif").Numbers("thickness");
        var identity = Identify("a.cif", fields);

        here.RunShown(identity.Text("command")).HasFactsOf(identity);
        var again = page.Answer("draft", $"crystal={identity.Text("crystal")}&name={identity.Text("name")}");
        Assert.Equal(identity.Text("name"), again.Text("name"));
        var marked = identity.GetProperty("scene").Numbers("heights");
        Assert.Equal(thicknesses[0], Math.Abs(marked[1] - marked[0]), tolerance: 2);
    }

    [Fact]
    public void NumberedTypesAreShownAsTypesAndOfferNothingToBuild()
    {
        here.Output("build Cu Σ3(111) -o a.vasp");
        var lines = here["a.vasp"].Split('\n');
        here["a.vasp"] = string.Join('\n', ["x", .. lines[1..5], .. lines[6..]]);
        var identity = Identify("a.vasp", "");

        Assert.Equal("Type1", identity.GetProperty("scene").List("elements")[0].Text("label"));
        Assert.Equal(JsonValueKind.Null, identity.GetProperty("crystal").ValueKind);
    }

    [Fact]
    public void AFileTooLargeForABrowserIsRefusedWithItsCommand()
    {
        here.Output("build Cu Σ3(111) --ideal --min-width 200 -o big.vasp.gz");
        var refusal = page.Refusal("identity", "file=big one.gz", File.ReadAllBytes(here.PathOf("big.vasp.gz")));

        Assert.Equal("aimsgb identify \"big one.gz\"", refusal.Text("command"));
    }

    private JsonElement Identify(string name, string fields) =>
        page.Answer("identity", $"file={name}{fields}", File.ReadAllBytes(here.PathOf(name)));
}

using System.Text;
using Aimsgb.Structures;

namespace Aimsgb.Web.Tests.Answers;

public sealed class CellAnswersTests : IDisposable
{
    private readonly Asker page = new();
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("crystal=Cu&name=Σ3(111)")]
    [InlineData("crystal=Fe&name=S5 (310)&termination=0")]
    [InlineData("crystal=Fe&name=S5 (310)&termination=2&ideal=1")]
    [InlineData("crystal=Si&name=Σ3(111)&thickness=8,5&width=10&vacuum=12")]
    [InlineData("crystal=fcc:Al:4.05&name=Σ7(111) twist&orthogonal=1&ideal=1")]
    [InlineData("crystal=Mg&name=Σ13 [2-1-10]&strain=1&ideal=1")]
    [InlineData("crystal=graphene&name=Σ7 twist&elements=Si&symprec=0.5")]
    [InlineData("crystal=Cu&name=-36.87° [001] (310)&ideal=1")]
    public void EveryDownloadHasTheBytesAndTheReportOfItsCommand(string fields) =>
        AssertSameAsCommand(fields, file: null);

    [Fact]
    public void SoHasOneFromAFileThatNamesNoElements()
    {
        here["-cell.vasp"] = "x\n4.2\n1 0 0\n0 1 0\n0 0 1\n1 1\nSelective\nDirect\n0 0 0 F F F\n.5 .5 .5 T T T\n";
        var file = Encoding.UTF8.GetBytes(here["-cell.vasp"]);
        const string Fields = "crystal=-cell.vasp&name=Σ5(310)&ideal=1";

        Assert.Equal("elements", page.Refusal("draft", Fields, file).Text("field"));
        AssertSameAsCommand($"{Fields}&elements=Cs, Cl", file);
        Assert.Contains(
            "The file's selective dynamics is left out.",
            page.Answer("cell", $"{Fields}&elements=Cs Cl", file).Texts("notes")
        );
    }

    [Fact]
    public void AnEditedFileOfTheSameNameIsReadAgain()
    {
        string FormulaFrom(string example) =>
            page.Answer("cell", "crystal=POSCAR&name=Σ3(111)&ideal=1", File.ReadAllBytes(here.PathOf(example)))
                .Text("formula");

        Assert.StartsWith("Cu", FormulaFrom("examples/Cu.vasp"));
        Assert.StartsWith("Fe", FormulaFrom("examples/Fe.vasp"));
    }

    [Fact]
    public void PartlyOccupiedSitesAreRefusedOnlyByFormatsThatCannotHoldThem()
    {
        here.Output("crystal Cu -o half.cif");
        var file = Encoding.UTF8.GetBytes(here["half.cif"].Replace(" Cu 1.0 ", " Cu 0.5 "));
        const string Fields = "crystal=half.cif&name=Σ3(111)&ideal=1";

        Assert.Contains("“Whole atoms”", page.Refusal("file", $"{Fields}&format=poscar", file).Text("message"));
        Assert.Contains(" Cu 0.5 ", page.Answer("file", $"{Fields}&format=cif", file).GetString());
        Assert.Contains("Direct", page.Answer("file", $"{Fields}&format=poscar&occupy=1", file).GetString());
    }

    [Theory]
    [InlineData("SrTiO3", "Σ5(210)")]
    [InlineData("Si", "Σ3 [110] (111)")]
    [InlineData("CaCO3", "(0001) twin")]
    public void ADraftHasTheNameAndTheTerminationsOfTheFinishedCell(string crystal, string name)
    {
        var fields = $"crystal={crystal}&name={name}";
        var printed = here.Json($"build {crystal} \"{name}\" --terminations");
        var closestPairs = printed.List("rows").Select(row => Invariant($"{row.Number("closest_pair"):F3}"));

        Assert.Equal(printed.Text("name"), page.Answer("draft", fields).Text("name"));
        Assert.Equal(closestPairs, page.Answer("terminations", fields).Rows().Select(row => row[^3]));
    }

    [Fact]
    public void TheSceneHoldsTheAtomsOfTheFile()
    {
        const string Fields = "crystal=MgO&name=Σ5(310)&ideal=1";
        var scene = page.Answer("cell", Fields).GetProperty("scene");
        here.Output("build MgO Σ5(310) --ideal -o a.xyz");
        var written = here.Structure("a.xyz");

        var labels = scene.List("elements").Select(ball => ball.Text("label")).ToArray();
        Assert.Equal(
            written.GetSpecies().Select(kind => kind.Name),
            scene.Unpacked<int>("elementOfAtom").Select(place => labels[place])
        );
        Assert.Equal(written.GetSpecies().Select(kind => (int)kind.Grain), scene.Unpacked<int>("grainOfAtom"));
        foreach (
            var (drawn, position) in scene.Unpacked<float>("positions").Chunk(3).Zip(written.GetCartesianPositions())
        )
        {
            var apart = written.Cell.ToFractional(new CartesianVector(drawn[0], drawn[1], drawn[2]) - position);
            Assert.All([apart.A, apart.B, apart.C], fraction => Assert.Equal(Math.Round(fraction), fraction, 1e-4));
        }
    }

    [Theory]
    [InlineData("Cu", "Σ5 [001] (310)", 3.615)]
    [InlineData("Cu", "Σ11 [110] (113)", 2.556)]
    [InlineData("Mg", "{10-12} twin", 3.209)]
    public void TheAxisOfATiltIsAlongTheCellsEdgeOfThatLength(string crystal, string name, double period)
    {
        var scene = page.Answer("draft", $"crystal={crystal}&name={name}").GetProperty("scene");
        var axis = scene.Numbers("axis");
        double Along(System.Text.Json.JsonElement edge) =>
            Math.Abs(edge.EnumerateArray().Zip(axis, (x, y) => x.GetDouble() * y).Sum());

        Assert.Equal(0, axis[2]);
        Assert.Equal(period, scene.List("edges").Max(Along), 2e-3);
    }

    [Theory]
    [InlineData("crystal=SrTiO₃&name=Σ5 36.87° [0 0 1] (3 1 0)/(3 -1 0)", "SrTiO3_S5_36.87_001_310_3-10.vasp")]
    [InlineData("crystal=Cu&name=(11 3 0)", "Cu_11_3_0.vasp")]
    public void ADownloadIsNamedForItsCrystalAndBoundary(string fields, string fileName) =>
        Assert.Equal(fileName, page.Answer("cell", $"{fields}&ideal=1").List("downloads")[0].Text("fileName"));

    [Fact]
    public void AMonoclinicTwinsPatternIsInItsOwnPlane() =>
        Assert.Contains("normal of (1 0 0)", page.Answer("pattern", "crystal=ZrO2&name=(100) twin").GetString());

    [Fact]
    public void OverlapsAndThinGrainsAreWarnedOfWithoutFlags()
    {
        var warnings = page.Answer("cell", "crystal=Cu&name=Σ5(310)&ideal=1&thickness=3").Texts("warnings");

        Assert.Collection(
            warnings,
            first => Assert.Contains("Cu–Cu at 1.143 Å", first),
            second => Assert.Contains("boundaries touch", second)
        );
        Assert.DoesNotContain("--", string.Concat(warnings));
    }

    [Theory]
    [InlineData("crystal=&name=Σ5", "crystal", "Choose a crystal")]
    [InlineData("crystal=Coper&name=Σ5", "crystal", "Did you mean copper?")]
    [InlineData("crystal=fcc:Al&name=Σ5", "crystal", "fcc")]
    [InlineData("crystal=mine.cif&name=Σ5", "crystal", "Drop the file here")]
    [InlineData("crystal=Cu&name=", "name", "Type a boundary")]
    [InlineData("crystal=Cu&name=Σ4", "name", "Σ3, Σ5")]
    [InlineData("crystal=Mg&name=Σ13 [2-1-10]", "name", "“Accepted strain” under Options to 0.83%")]
    [InlineData("crystal=Mg&name=Σ13 [2-1-10]&strain=11", "strain", "from 0 to 10%")]
    [InlineData("crystal=Cu&name=Σ5(310)&thickness=-3", "thickness", "positive")]
    [InlineData("crystal=Cu&name=Σ5(310)&width=wide", "width", "Least width cannot be 'wide'")]
    [InlineData("crystal=Cu&name=Σ5(310)&termination=1.5", "termination", "whole number")]
    [InlineData("crystal=Cu&name=Σ5(310)&termination=99", "termination", "has 8")]
    [InlineData("crystal=ZrO2&name=(101) twin&orthogonal=1", "orthogonal", "Turn off “Right angles”")]
    public void ARefusalNamesItsFieldAndNoFlag(string fields, string field, string words)
    {
        var refusal = page.Refusal("draft", fields);

        Assert.Equal(field, refusal.Text("field"));
        Assert.Contains(words, refusal.Text("message"));
        Assert.DoesNotContain("--", refusal.Text("message"));
    }

    [Fact]
    public void ACellTooLargeForABrowserIsRefusedWithACommandThatBuildsIt()
    {
        var refusal = page.Refusal("draft", "crystal=Cu&name=Σ3(111)&width=200&ideal=1");
        var atoms = JsonFacts.Integer(
            System.Text.Json.JsonElement.Parse(here.RunShown(refusal.Text("command") + " --json")),
            "atoms"
        );

        Assert.InRange(atoms, 100_001, 200_000);
        Assert.Contains(Invariant($"{atoms:N0} atoms"), refusal.Text("message"));
    }

    private void AssertSameAsCommand(string fields, byte[]? file)
    {
        var cell = page.Answer("cell", fields, file);
        Assert.Equal(10, cell.List("downloads").Length);
        foreach (var download in cell.List("downloads"))
        {
            here.RunShown(download.Text("command")).HasFactsOf(cell);
            var text = page.Answer("file", $"{fields}&format={download.Text("format")}", file).GetString();
            Assert.Equal(here[download.Text("fileName")], text);
        }
    }
}

using System.Text.RegularExpressions;

namespace Aimsgb.Cli.Tests.Commands;

public sealed class BuildCommandTests : IDisposable
{
    private const string Copper = "build Cu Σ5(310)[001]";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void FrozenLayersAndSolutesGoTogetherInASlab()
    {
        here.Output("build Cu twin --vacuum 10 --fix-beyond 6 --substitute Cu:Ni=2 --substitute-within 4");
        var nickel = here.Structure("POSCAR").Sites.Where(site => site.Species.Name == "Ni");
        Assert.Equal([false, false], nickel.Select(site => site.Species.Frozen != default));
    }

    [Theory]
    [InlineData("GaN \"(10-10) inversion\"", "inversion domain boundary")]
    [InlineData("CdTe \"Σ3(111) mirror twin\"", "twin, which is a reflection in the plane")]
    [InlineData("Mg \"{10-12} twin\"", "twin, which is a twist of 180°")]
    public void OnlyATurnedGrainIsCalledATwist(string boundary, string character) =>
        Assert.Matches($"Character +{character}\n", here.Output($"build {boundary} --ideal --dry-run"));

    [Fact]
    public void ANameAndACrystalAreEnough()
    {
        Assert.Equal("", here.Notes(Copper));
        var report = here.Json(Copper);
        Assert.Equal("Σ5 36.87° [0 0 1] (3 1 0)/(3 -1 0)", report.Text("name"));
        Assert.Equal(report.Integer("atoms"), here.Structure("POSCAR").Count);
        Assert.Empty(report.List("too_close"));
    }

    [Theory]
    [InlineData("build Cu Sigma 5 <100> {310}")]
    [InlineData("build -f Cu \"S5 (310)\"")]
    public void TheNameMayBeSeveralWordsAndTheCrystalAnOption(string line) =>
        Assert.Equal(5, here.Json($"{line} --ideal").Integer("sigma"));

    [Theory]
    [InlineData("build Fe Σ5(210)")]
    [InlineData("build calcite \"(01-18) twin\"")]
    [InlineData("build examples/Y3Al5O12.vasp Σ3(111)")]
    [InlineData("build Fe --orient \"3 1 1; 0 2 -2; -4 6 6\" \"3 1 1; 0 -2 2; 4 -6 -6\"")]
    public void TheFlagsInTheReportMakeTheSameCell(string line)
    {
        var flags = Regex.Match(here.Output($"{line} -o ready.vasp"), "Made ready by +(.*)").Groups[1].Value;
        here.Output($"{line} --ideal {flags} -o again.vasp");
        Assert.Equal(here["ready.vasp"], here["again.vasp"]);
    }

    [Fact]
    public void TheIdealCellIsThatOfGb() =>
        Assert.Equal(here.Output("gb 001 5 3 1 0 -f Cu --thickness 15 -o -"), here.Output($"{Copper} --ideal -o -"));

    [Fact]
    public void AnOptionGivenWithItsDefaultIsNotChosen()
    {
        var chosen = here.Json($"{Copper} --shift 0 0 --termination 0 -ad 0 --overlap drop-b").GetProperty("chosen");
        Assert.Equal(
            [0, 0, 0, 0],
            ((string[])["shift_u", "shift_v", "termination", "gap"]).Select(key => chosen.Number(key))
        );
        Assert.Equal("drop-b", chosen.Text("overlap"));
    }

    [Fact]
    public void ARuleForOverlapsLeavesTheDistanceToBeChosen()
    {
        var request = "build Fe Σ5 [001] (100)/(430) -o -";
        Assert.Equal(here.Output(request), here.Output($"{request} --overlap merge"));
    }

    [Fact]
    public void ATwistsPlaneGivesTheAxisThatAStrainIsFoundFor() =>
        Assert.Equal(2, here.Json("build WC Σ2 (10-10) twist --max-strain 3% --ideal").Integer("sigma"));

    [Theory]
    [InlineData("Al2O3 Σ7 (10-12)", "other hexagonal setting.*\"\\(-1 0 1 2\\) twin\"")]
    [InlineData("Al2O3 Σ7 (01-12)", "^$")]
    [InlineData("Cu 37° [001] tilt", "angle is rounded.*\"Σ5 36.87°")]
    [InlineData("Cu 10° [001] tilt", "^$")]
    public void AFarSmallerBoundaryThatMayBeMeantIsNamed(string words, string note) =>
        Assert.Matches(note, here.Notes($"build {words} --ideal --min-distance auto --dry-run"));

    [Fact]
    public void ABulkThatItsFormatCannotHoldLeavesNoFile()
    {
        here["alloy.cif"] = here.Output("crystal Cu -o - -fmt cif")
            .Replace("Cu 1.0 ", "Cu 0.5 ", StringComparison.Ordinal);
        Assert.Contains("--occupy", here.Refusal("build alloy.cif twin --ideal -o cell.cif --bulk bulk.vasp"));
    }

    [Fact]
    public void ADryRunGivesTheNameAndTheFormulaAndNoFile()
    {
        var report = here.Json("build MgO Σ5(310) --dry-run --bulk bulk.vasp");
        Assert.Empty(here.Files());
        Assert.StartsWith("Σ5 ", report.Text("name"));
        Assert.Equal(here.Json("build MgO Σ5(310)").Text("formula"), report.Text("formula"));
    }

    [Fact]
    public void TheBulkHasTheSameCellInThePlane()
    {
        here.Output($"{Copper} --repeat 2 1 -o cell.xyz --bulk bulk.xyz");
        var (cell, bulk) = (here.Structure("cell.xyz").Cell, here.Structure("bulk.xyz").Cell);
        Assert.Equal((cell.A, cell.B), (bulk.A, bulk.B));
        Assert.Equal(1, here.Json("crystal bulk.xyz").Integer("primitive_sites"));
    }

    [Theory]
    [InlineData("build", "build CRYSTAL NAME")]
    [InlineData("build Cu Σ3 incoherent twin", "Name one")]
    [InlineData("build Cu Σ200", "does not occur about any axis")]
    [InlineData("build wurtzite:Zn,O:3.25:1.602:0.382 Σ7", "not the ratio c/a")]
    [InlineData($"{Copper} --bulk POSCAR --dry-run", "a file of its own")]
    [InlineData("build Cu Σ3 ITB", "Name one")]
    [InlineData($"{Copper} --bulk missing/bulk.vasp", "a folder that exists")]
    [InlineData("build WC Σ2 (10-10) twist", "--ratio 1 ")]
    [InlineData("build Cu", "No boundary is named")]
    [InlineData("build Cu Σ7(310)[001]", "Σ5")]
    [InlineData("build Cu Σ5 --orient 001;100;010 001;100;010", "Both a name and --orient")]
    [InlineData($"{Copper} --bulk POSCAR", "a file of its own")]
    [InlineData($"{Copper} --equivalent --orthogonal", "--equivalent")]
    public void BadInputIsRefusedWithItsCause(string line, string words) => Assert.Contains(words, here.Refusal(line));
}

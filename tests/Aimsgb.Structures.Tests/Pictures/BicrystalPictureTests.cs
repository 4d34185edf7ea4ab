using Aimsgb.Structures.Pictures;
using static Aimsgb.Structures.Tests.Samples;

namespace Aimsgb.Structures.Tests.Pictures;

public class BicrystalPictureTests
{
    [Fact]
    public void TheManualsPictureIsWhatIsDrawn()
    {
        var picture = BicrystalPicture.Draw(ReadyCell.Of("Cu", "Σ5(310)[001]").Bicrystal);
        Assert.Equal(File.ReadAllText(Checkout.PathOf("docs/boundary.svg")), picture);
    }

    [Fact]
    public Task ACompoundWithOverlapsIsDrawnAsRecorded() =>
        Checkout.Snapshot("picture-of-tilt", BicrystalPicture.Draw(Plan("SrTiO3", "001", 5, "130").Build()));

    [Theory]
    [InlineData("001", 5, "130", false)]
    [InlineData("001", 5, "001", true)]
    [InlineData("001", 5, "111", true)]
    public void OnlyATwistOrMixedBoundaryIsAlsoSeenFromAbove(string axis, int sigma, string plane, bool isSeenFromAbove)
    {
        var texts = Texts(Plan("Cu", axis, sigma, plane).Build());
        Assert.Equal(
            isSeenFromAbove,
            texts.Any(text => text.StartsWith("Seen down the normal", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void TheLegendNamesOverlapsOnlyIfThereAreAny()
    {
        Assert.Contains("Too close for its elements", Texts(Plan("Cu", "001", 5, "130").Build()));
        Assert.DoesNotContain(
            "Too close for its elements",
            Texts(Plan("Cu", "001", 5, "130", new() { MinDistance = 1.8 }).Build())
        );
    }

    [Fact]
    public void RepeatingAndCyclingTheCellLeaveThePictureAsItIs()
    {
        var options = new BicrystalOptions
        {
            ShiftU = 0.013,
            ShiftV = 0.029,
            Gap = 0.017,
        };
        var plain = DrawnAtoms.Between(Plan("Cu", "001", 5, "001", options).Build(), 1, 6);
        var changed = DrawnAtoms.Between(
            Plan("Cu", "001", 5, "001", options.WithRepeat(2, 3).WithNormal(NormalAxis.Y)).Build(),
            1,
            6
        );
        Assert.Equal(15, plain.Count);
        Assert.Equal(plain, changed, (a, b) => (a.Position - b.Position).Length < 1e-9 && a.Species == b.Species);
    }

    [Fact]
    public void OneAtomInSigmaIsMarkedAsACoincidenceSite()
    {
        var built = Plan("Cu", "001", 5, "130", Periods(2)).Build();
        var atoms = DrawnAtoms.Between(built, -0.1, built.Plan.Cell.C.Z - 0.1);
        Assert.Equal(80, atoms.Count);
        Assert.Equal(80 / 5, atoms.Count(atom => atom.IsCoincidenceSite));
    }

    [Fact]
    public void FromAboveOnlyTheOutermostAngstromOfEachGrainIsShown()
    {
        var built = Plan("Cu", "001", 5, "123", new() { Size = GrainSize.AtLeast(6) }).Build();
        var atoms = new PlanView(built, top: 0).Draw(new Svg()).Atoms;
        var heightsByGrain = atoms.GroupBy(atom => atom.Species.Grain, atom => atom.Position.Z).ToArray();
        Assert.Equal(2, heightsByGrain.Length);
        Assert.All(heightsByGrain, heights => Assert.InRange(heights.Max() - heights.Min(), 0.1, 1));
    }

    private static string[] Texts(Bicrystal built)
    {
        var elements = System.Xml.Linq.XDocument.Parse(BicrystalPicture.Draw(built)).Descendants();
        return [.. elements.Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
    }
}

namespace Aimsgb.Web.Tests.Answers;

public sealed class PickerAnswersTests
{
    private readonly Asker page = new();

    [Fact]
    public void TheRotationsAreThoseOfThePublishedTable()
    {
        var rows = page.Answer("rotations", "crystal=Cu&axis=110&sigma=11").Rows();
        Assert.Equal(["3 70.53", "9 38.94", "11 50.48"], rows.Select(row => string.Join(' ', row)));
    }

    [Theory]
    [InlineData("crystal=Cu&axis=110&sigma=11&rotation=1")]
    [InlineData("crystal=CdTe&axis=111&sigma=7&rotation=0")]
    [InlineData("crystal=Mg&axis=0001&sigma=7&rotation=0")]
    [InlineData("crystal=Mg&axis=2-1-10&sigma=13&strain=1&rotation=0")]
    [InlineData("crystal=graphene&axis=001&sigma=7&rotation=0")]
    public void APickedNameBuildsThePlaneAndTheAreaOfItsRow(string fields)
    {
        var planes = page.Answer("planes", fields);
        Assert.NotEmpty(planes.Rows());
        foreach (var (row, name) in planes.Rows().Zip(planes.Texts("names")).Take(8))
        {
            var facts = page.Answer("cell", $"{fields}&name={name}&ideal=1").List("facts");
            string Said(string label) => facts.Single(fact => fact.Text("label") == label).Texts("lines")[0];

            Assert.StartsWith($"{row[0]} in A", Said("Plane"));
            Assert.Equal(Checkout.Number(row[3]), Checkout.Number(Said("Area").Split(' ')[0]), 0.006);
        }
    }

    [Theory]
    [InlineData("crystal=Cu&axis=001&sigma=13", "(2 1 0) (3 1 0) (3 2 0) (5 1 0)")]
    [InlineData("crystal=Cu&axis=110&sigma=11", "(1 1 1) (2 1 1) (2 2 1) (3 1 1) (3 3 2) (4 1 1)")]
    public void EverySymmetricTiltIsOfferedWhateverItsIndices(string fields, string families)
    {
        static string Family(string plane) => $"({string.Join(' ', plane.Where(char.IsDigit).OrderDescending())})";
        var rotations = Enumerable.Range(0, page.Answer("rotations", fields).Rows().Length);
        var rows = rotations.SelectMany(rotation => page.Answer("planes", $"{fields}&rotation={rotation}").Rows());
        var symmetric = rows.Where(row => row[2] == "symmetric tilt").Select(row => Family(row[0]));

        Assert.Subset(symmetric.ToHashSet(), families.Replace(") (", ")|(").Split('|').ToHashSet());
    }

    [Theory]
    [InlineData("axis=0 0&sigma=9", "axis")]
    [InlineData("axis=001&sigma=501", "sigma")]
    public void ARefusalNamesItsField(string fields, string field) =>
        Assert.Equal(field, page.Refusal("rotations", $"crystal=Cu&{fields}").Text("field"));
}

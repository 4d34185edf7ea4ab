using System.Text;
using System.Text.Json;

namespace Aimsgb.Web.Tests.Answers;

public sealed class AuditAnswerTests
{
    private readonly Asker page = new();

    [Fact]
    public void EachFindingStandsOnItsOwnRow()
    {
        var audit = page.Answer("audit", "file=slips.csv", File.ReadAllBytes(Checkout.PathOf("examples/slips.csv")));

        Assert.Equal("slips.csv: 6 rows in the lattice cP; 2 wrong, 3 left out.", audit.Text("verdict"));
        Assert.Equal(6, audit.List("rows").Length);
        Assert.Equal(["Line 5", "Line 7"], WrongRows(audit).Select(row => row.Text("place")));
        Assert.Contains("38.94°", WrongRows(audit)[0].Texts("findings")[0]);
    }

    [Fact]
    public void TheSameSlipTwiceOnOneLineIsFoundOnceInEachRow()
    {
        var table = "Σ,θ,Axis,Σ,θ,Axis\n5,30.00,001,5,30.00,001\n"u8.ToArray();
        var wrong = WrongRows(page.Answer("audit", "file=a", table));

        Assert.Equal([1, 1], wrong.Select(row => row.List("findings").Length));
    }

    [Fact]
    public void ManyRightRowsHideNoWrongOne()
    {
        var table = "Σ,θ,Axis\n" + string.Concat(Enumerable.Repeat("5,36.87,001\n", 600)) + "5,30.00,001\n";
        var audit = page.Answer("audit", "file=a", Encoding.UTF8.GetBytes(table));

        Assert.Equal("Line 602", Assert.Single(WrongRows(audit)).Text("place"));
        Assert.Contains(audit.List("facts"), fact => fact.Text("label") == "Shortened");
    }

    [Fact]
    public void TheLatticeOfTheFormJudgesTheRows()
    {
        var table = "Σ,θ,Axis\n7,21.79,001\n"u8.ToArray();

        Assert.False(page.Answer("audit", "file=a", table).Flag("isRight"));
        Assert.True(page.Answer("audit", "file=a&lattice=Mg", table).Flag("isRight"));
    }

    [Fact]
    public void TextWithNoTableIsRefusedBesideIt() =>
        Assert.Equal("file", page.Refusal("audit", "file=a", "Dear editor,"u8.ToArray()).Text("field"));

    private static JsonElement[] WrongRows(JsonElement audit) =>
        Array.FindAll(audit.List("rows"), row => row.List("findings").Length > 0);
}

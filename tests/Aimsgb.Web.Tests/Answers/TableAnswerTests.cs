namespace Aimsgb.Web.Tests.Answers;

public sealed class TableAnswerTests : IDisposable
{
    private readonly Asker page = new();
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("axes=001, 110&sigma=31", "table 001 110 --max-sigma 31")]
    [InlineData("axes=[1 1 0] <11 3 0>&sigma=200&angles=1", "table 110 11,3,0 --max-sigma 200 --all-angles")]
    [InlineData("axes=0001&sigma=Σ19&lattice=hP:8/3", "table 0001 --max-sigma 19 --lattice hP:8/3")]
    [InlineData("axes=0001&sigma=19&lattice=Mg", "table 0001 --max-sigma 19 -f Mg")]
    [InlineData("axes=001,110&sigma=9", "table 001 110 --max-sigma 9")]
    [InlineData("axes=1 -1 0&sigma=9", "table 1-10 --max-sigma 9")]
    [InlineData("axes=1,1,0 111&sigma=9", "table 110 111 --max-sigma 9")]
    [InlineData("classes=1&sigma=21&lattice=cF", "catalog 21 --lattice cF")]
    public void ATableIsTheCommandLinesOwn(string fields, string command)
    {
        var table = page.Answer("table", fields);

        Assert.Equal(here.Output($"{command} --format latex"), table.Text("latex"));
        Assert.Equal(here.Output($"{command} --format csv"), table.Text("csv"));
        Assert.Equal(here.Output(command), here.RunShown(table.Text("command")));
    }

    [Theory]
    [InlineData("axes=&sigma=9", "axes")]
    [InlineData("axes=000&sigma=9", "axes")]
    [InlineData("axes=001&sigma=many", "sigma")]
    [InlineData("axes=001&sigma=0", "sigma")]
    [InlineData("axes=001&sigma=9&lattice=hQ", "lattice")]
    [InlineData("axes=001&sigma=9&lattice=Coper", "lattice")]
    public void ARefusalNamesItsField(string fields, string field) =>
        Assert.Equal(field, page.Refusal("table", fields).Text("field"));

    [Fact]
    public void ATableTooLongForABrowserIsRefusedWithItsCommand() =>
        Assert.Equal("aimsgb table 001 --max-sigma 2001", page.Refusal("table", "axes=001&sigma=2001").Text("command"));
}

using Microsoft.Playwright;

namespace Aimsgb.Web.Tests.Browser;

[Collection(nameof(Site))]
public sealed class BuildPageTests(Site site) : IDisposable
{
    private const string Result = "#build .result";
    private const string Name = "#build .name";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [BrowserFact]
    public async Task ItOpensOnAFinishedExampleWhoseDownloadsAreTheCommandLinesBytes()
    {
        await using var visit = await site.Open("");
        await visit.IsDone(Result);
        await visit.IsDone("#termination-card");

        Assert.Equal("?crystal=SrTiO3&name=Σ5(210)", await visit.Query());
        var formula = await visit["#build .formula"].TextContentAsync();
        Assert.Matches($"Formula +{formula}\n", here.Output("build SrTiO3 Σ5(210)"));
        Assert.True(await visit[".pattern"].EvaluateAsync<bool>("image => image.naturalWidth > 0"));
        Assert.InRange(visit.Server.BytesSent.Values.Sum(), 1_000_000, 3_000_000);

        Assert.Equal(10, await visit["#format option"].CountAsync());
        foreach (var format in await visit["#format option"].AllTextContentsAsync())
        {
            await visit["#format"].SelectOptionAsync(format);
            await AssertDownloadIsTheCommands(visit);
        }

        // The browser's own sines and powers must lead the search for the best fit to the same cell in any lattice.
        await visit.Page.GetByText("Mg {10-12} twin").ClickAsync();
        await visit.IsDone(Result);
        await visit.Shows(Name, "(1 0 -1 2) twin");
        await AssertDownloadIsTheCommands(visit);

        await visit.Page.GoBackAsync();
        await visit.Shows(Name, "Σ5 53.13°");
    }

    [BrowserFact]
    public async Task ALinksOptionsGiveALargeCellAndADroppedFileTakesTheCrystalsPlace()
    {
        await using var visit = await site.Open("?crystal=Cu&name=S3+(111)&ideal=1&width=105&vacuum=10");
        await visit.IsDone(Result);
        await visit.Shows(".same-bytes", "--min-width 105 --vacuum 10");
        await AssertDownloadIsTheCommands(visit);

        await visit.Button("Options (3)").ClickAsync();
        await visit["#build-width"].FillAsync("");
        here.Output("crystal examples/MgO.vasp --cell primitive -o \"my MgO.vasp.gz\"");
        await visit.Drop(
            "#build canvas",
            "my MgO.vasp.gz",
            await File.ReadAllBytesAsync(here.PathOf("my MgO.vasp.gz"))
        );
        await visit.Shows("#build .report .remarks", "not conventional");
        await visit.IsDone(Result);
        await AssertDownloadIsTheCommands(visit);

        // One file's elements must not rename the atoms of the next.
        await visit["#build-elements"].FillAsync("Na, Cl");
        await visit.Shows("#build .formula", "Na");
        await visit.Drop(
            "#build canvas",
            "my MgO.vasp.gz",
            await File.ReadAllBytesAsync(here.PathOf("my MgO.vasp.gz"))
        );
        await visit.Shows("#build .formula", "Mg");

        // The link to it must not quietly show another crystal.
        await visit.Page.ReloadAsync();
        await visit.Shows(".crystal-field .refusal", "my MgO.vasp.gz is a file");
    }

    [BrowserFact]
    public async Task ACrystalABoundaryAndATerminationArePickedFromTheKeyboard()
    {
        await using var visit = await site.Open("?ideal=1");
        await visit.IsDone(Result);
        await visit["select.crystals"].SelectOptionAsync("Fe");
        await visit.Button("Pick from the table").PressAsync("Enter");
        await visit["#picker-axis"].FillAsync("110");
        await visit.Shows("#rotations", "70.53");
        await visit["#rotations :checked"].PressAsync("ArrowDown");
        await visit.Shows("#planes", "(-2 2 -1)");
        await visit.IsDone("#picker");
        await visit["#planes input"].First.PressAsync("Space");
        await visit.Shows(Name, "Σ9 38.94° [1 1 0]");
        await visit.IsDone(Result);

        await visit["#terminations :checked"].PressAsync("ArrowDown");
        await visit.Shows(".same-bytes", "--termination 1");
        Assert.EndsWith("termination=1&ideal=1", await visit.Query());
        await AssertDownloadIsTheCommands(visit);

        // A termination's number means nothing in another boundary.
        await visit["#build-name"].FillAsync("Σ5(310)");
        await visit.Shows(Name, "Σ5 36.87°");
        Assert.Equal("?crystal=Fe&name=Σ5(310)&ideal=1", await visit.Query());

        await visit.Page.GoBackAsync();
        await visit.Shows(".same-bytes", "--termination 1");
    }

    [BrowserFact]
    public async Task RefusalsStandBesideTheirFieldsAsText()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        await using var visit = await site.Open($"?crystal={Uri.EscapeDataString(Markup)}&ideal=1");
        await visit.Shows(".crystal-field .refusal", Markup);
        Assert.Equal(0, await visit["img[src=x]"].CountAsync());

        await visit["#build-crystal"].FillAsync("Cu");
        await visit.IsDone(Result);
        await visit["#build-name"].FillAsync("0.3° [001] twist");
        await visit.Shows("#build .name-field .refusal", "741,330 atoms");
        await visit.Shows(".refusal code", "aimsgb build Cu \"0.3° [001] twist\" --ideal");

        // Nothing of the last cell is left to be taken for this one.
        await Assertions.Expect(visit.Button("Download")).ToBeDisabledAsync();
        await Assertions.Expect(visit["#build .formula"]).ToBeEmptyAsync();

        // A field that is out of sight is brought into it.
        await visit.Page.GotoAsync(visit.Server.Address + "?crystal=Cu&thickness=thick&min-width=20");
        await visit.Shows("#build .link-notes", "no field for the link's min-width");
        await Assertions.Expect(visit[".field:has(#build-thickness) .refusal"]).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task ALongSearchIsCancelledAndItsWorkerEnded()
    {
        await using var visit = await site.Open("?crystal=graphene&name=Σ7 twist");
        await visit.Shows("#build .formula", "C28");
        await Assertions.Expect(visit.Button("Download")).ToBeEnabledAsync();
        await visit["#build-crystal"].FillAsync("Al2O3");
        await visit["#build-name"].FillAsync("Σ181 [0001] twist");
        await visit.Shows(Name, "Σ181");
        await visit.IsDone("#termination-card");
        var searcher = visit.Page.Workers[^1];
        var ended = new TaskCompletionSource();
        searcher.Close += (_, _) => ended.TrySetResult();

        await visit.Button("Cancel").ClickAsync();
        await visit.Shows(Name, "No cell");
        await visit.Shows($"{Result} .picture .status", "Cancelled");
        await ended.Task.WaitAsync(TimeSpan.FromMinutes(2));
        await Assertions.Expect(visit.Button("Download")).ToBeDisabledAsync();

        await visit.Page.GetByText("Twisted graphene").ClickAsync();
        await visit.Shows("#build .formula", "C148");
    }

    [BrowserFact]
    public async Task ThePictureFollowsItsButtonsAndKeys()
    {
        await using var visit = await site.Open("?crystal=Cu&name=Σ5(310)&ideal=1");
        await visit.IsDone(Result);
        await visit.Button("By grain").ClickAsync();

        // Down the axis, grain A (blue) is on the left and grain B (orange) on the right.
        var downAxis = await PictureColours.Of(visit);
        Assert.InRange(downAxis.Blue.Share, 0.03, 0.3);
        Assert.InRange(downAxis.Orange.Share, 0.03, 0.3);
        Assert.True(downAxis.Blue.MeanX < 0.4 && downAxis.Orange.MeanX > 0.6, $"{downAxis}");

        await visit["#build canvas"].PressAsync("-");
        Assert.InRange((await PictureColours.Of(visit)).Blue.Share / downAxis.Blue.Share, 0.5, 0.8);

        // Down the normal, B is in front.
        await visit.Button("Down the normal").ClickAsync();
        var downNormal = await PictureColours.Of(visit);
        Assert.True(downNormal.Orange.Share > 10 * downNormal.Blue.Share, $"{downNormal}");
    }

    private async Task AssertDownloadIsTheCommands(Visit visit)
    {
        here.RunShown((await visit[".same-bytes code"].TextContentAsync())!);
        var (name, bytes) = await visit.Download("Download");
        Assert.Equal(await File.ReadAllBytesAsync(here.PathOf(name)), bytes);
    }
}

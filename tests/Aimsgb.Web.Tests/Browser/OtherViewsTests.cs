using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Aimsgb.Web.Tests.Browser;

[Collection(nameof(Site))]
public sealed class OtherViewsTests(Site site) : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [BrowserFact]
    public async Task ATableIsCopiedAndThenAudited()
    {
        await using var visit = await site.Open("?view=tables&axes=110&sigma=19");
        await visit.IsDone("#maker");

        // While the example is audited there is a second button to cancel.
        await visit.IsDone("#auditor");
        await visit.Button("Copy as LaTeX").ClickAsync();
        var latex = await visit.Clipboard();
        var (_, csv) = await visit.Download("Save table.csv");

        Assert.Equal(here.Output("table 110 --max-sigma 19 --format latex"), latex);
        Assert.Equal(here.Output("table 110 --max-sigma 19 --format csv"), System.Text.Encoding.UTF8.GetString(csv));

        // The last table is not to be copied in the place of one that was cancelled.
        await visit["#maker-axes"].FillAsync("001 110 111 210 211 221 310 311 320 321 322 331");
        await visit["#maker-sigma"].FillAsync("2000");
        await Assertions.Expect(visit.Page).ToHaveURLAsync(new System.Text.RegularExpressions.Regex("2000"));
        await visit.Button("Cancel").ClickAsync();
        await Assertions.Expect(visit["#maker .outcome"]).ToBeHiddenAsync();

        await visit["#pasted"].FillAsync(latex.Replace("50.48", "50.84"));
        await visit.Shows("#auditor .verdict", "5 rows in the lattice cP; 1 wrong");
        await visit.Shows("tr.wrong", "50.84");
        await visit.Shows("tr.wrong .finding", "50.48°");

        var workbook = Checkout.PathOf("tests/data/rotations.xlsx");
        await visit.Drop("#pasted", "rotations.xlsx", await File.ReadAllBytesAsync(workbook));
        await visit.Shows("#auditor .verdict", here.Output($"audit \"{workbook}\"").Split('\n')[0]);
    }

    [BrowserFact]
    public async Task AChosenStructureIsNamedAndCanBeBuiltAgain()
    {
        here.Output("build Fe Σ3(112) -o iron.lmp");
        var name = here.Json("identify iron.lmp").Text("name");
        await using var visit = await site.Open("?view=identify");
        await visit.Shows("#identify .name", "Σ5 36.87°");

        await visit.Drop("#identify canvas", "<b>notes</b>.txt", "No atoms here"u8.ToArray());
        await visit.Shows("#identify .file-name", "<b>notes</b>.txt");
        await visit["#identify .name-field .refusal"].WaitForAsync();

        var chooser = await visit.Page.RunAndWaitForFileChooserAsync(() =>
            visit.Button("Open file…").PressAsync("Enter")
        );
        await chooser.SetFilesAsync(here.PathOf("iron.lmp"));
        await visit.Shows("#identify .name", name);
        await visit.Page.GetByText("Build this boundary").ClickAsync();
        await visit.Shows("#build .name", name);
    }

    [BrowserFact]
    public async Task EveryViewFitsAPhoneAndIsAccessibleInLightAndDark()
    {
        await using var visit = await site.Open("?crystal=Cu&name=Σ5(310)&ideal=1", width: 340);
        await visit.Button("Options (1)").ClickAsync();
        await visit.Button("Pick from the table").ClickAsync();
        await visit.IsDone("#picker");
        foreach (
            var (view, work) in new[]
            {
                ("Build", "#build .result"),
                ("Tables", "#auditor"),
                ("Identify", "#identify .result"),
            }
        )
        {
            await visit["nav"].GetByText(view).PressAsync("Enter");
            await visit.IsDone(work);
            Assert.Equal(340, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
            {
                await visit.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
                var violations = (await visit.Page.RunAxe()).Violations;
                Assert.Empty(
                    violations.SelectMany(rule => rule.Nodes.Select(node => $"{view}, {rule.Id}: {node.Html}"))
                );
            }
        }
    }
}

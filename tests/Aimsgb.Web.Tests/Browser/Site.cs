using Microsoft.Playwright;

namespace Aimsgb.Web.Tests.Browser;

/// <summary>One browser for all the tests of the page, which run one at a time.</summary>
[CollectionDefinition(nameof(Site))]
public sealed class Site : IAsyncLifetime, ICollectionFixture<Site>
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public static string Folder => Checkout.PathOf("src/Aimsgb.Web/bin/Release/net10.0/publish/wwwroot");

    // Nothing starts until a test needs it, since the tests may all be skipped.
    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
    }

    /// <summary>Opens the page with a query, as a first visitor would.</summary>
    internal async Task<Visit> Open(string query, int width = 1280)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await InstalledChromium.Launch(playwright);
        var context = await browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                Permissions = ["clipboard-read", "clipboard-write"],

                // A locale with a decimal comma and a dotless i, which must change nothing.
                Locale = "tr-TR",
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        var visit = new Visit(await context.NewPageAsync(), new SiteServer(Folder));
        await visit.Page.GotoAsync(visit.Server.Address + query);
        return visit;
    }
}

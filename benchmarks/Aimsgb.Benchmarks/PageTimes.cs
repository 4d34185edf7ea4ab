using System.Diagnostics;
using Aimsgb.Web.Tests.Browser;
using Microsoft.Playwright;

namespace Aimsgb.Benchmarks;

/// <summary>How long a visitor waits for the page, each time in a new browser with nothing cached.</summary>
internal static class PageTimes
{
    private static readonly string[] Names = ["Σ5(310)", "Σ3(111)", "Σ3(112)", "Σ13(510)", "Σ9(221)"];

    // The picture's label changes when it is given new atoms, and they are on the screen two frames later. A finished
    // cell's label has its formula after a comma.
    private const string WaitForPicture = """
        isFinished => new Promise(done => {
            const canvas = document.querySelector("#build canvas");
            const check = () => {
                const label = canvas.ariaLabel;
                if (label.startsWith("SrTiO3") && label !== window.lastLabel && (!isFinished || label.includes(","))) {
                    observer.disconnect();
                    window.lastLabel = label;
                    requestAnimationFrame(() => requestAnimationFrame(done));
                }
            };
            const observer = new MutationObserver(check);
            observer.observe(canvas, { attributes: true });
            check();
        })
        """;

    public static async Task Print(string siteFolder, int visits)
    {
        using var playwright = await Playwright.CreateAsync();
        using var server = new SiteServer(siteFolder);
        var times = new List<(string Work, double Seconds)>();
        for (var visit = 0; visit < visits; visit++)
        {
            await using var browser = await InstalledChromium.Launch(playwright);
            times.AddRange(await TimesOfVisit(await browser.NewPageAsync(), server.Address));
        }

        Console.WriteLine(
            FormattableString.Invariant($"Fetched, with Brotli: {server.BytesSent.Values.Sum() / 1e6:F2} MB")
        );
        foreach (var work in times.GroupBy(time => time.Work, time => time.Seconds))
        {
            var median = work.Order().ElementAt(work.Count() / 2);
            Console.WriteLine(
                FormattableString.Invariant($"{work.Key}: {median:F2} s (from {work.Min():F2} to {work.Max():F2})")
            );
        }
    }

    private static async Task<List<(string, double)>> TimesOfVisit(IPage page, string address)
    {
        var times = new List<(string, double)>();
        var clock = Stopwatch.StartNew();
        async Task Time(string draft, string finished)
        {
            await page.EvaluateAsync(WaitForPicture, false);
            times.Add((draft, clock.Elapsed.TotalSeconds));
            await page.EvaluateAsync(WaitForPicture, true);
            times.Add((finished, clock.Elapsed.TotalSeconds));
            await page.Locator("#build .result[data-state=done]").WaitForAsync();
        }

        await page.GotoAsync(address);
        await Time("First picture", "First finished cell");
        foreach (var name in Names)
        {
            clock.Restart();
            await page.Locator("#build-name").FillAsync(name);
            await Time("A changed name's picture", "Its finished cell");
        }

        return times;
    }
}

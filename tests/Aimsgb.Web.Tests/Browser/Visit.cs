using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Aimsgb.Web.Tests.Browser;

/// <summary>
/// A visit to the page. It fails at its end if a script failed or anything was asked of another host.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    // No test is timed. This only ends one that hangs.
    private const float PatienceMilliseconds = 60_000;

    private readonly ConcurrentQueue<string> faults = [];

    public Visit(IPage page, SiteServer server)
    {
        Page = page;
        Server = server;
        page.SetDefaultTimeout(PatienceMilliseconds);
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => NoteIf(message.Type == "error", message.Text);
        page.Request += (_, request) => NoteIf(!IsOwn(request.Url), $"It asked for {request.Url}");
    }

    public IPage Page { get; }

    public SiteServer Server { get; }

    /// <summary>The address's query, as people read it.</summary>
    public async Task<string> Query() => Uri.UnescapeDataString(await Page.EvaluateAsync<string>("location.search"));

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Waits for an element to hold some text.</summary>
    public Task Shows(string selector, string text) => Assertions.Expect(this[selector]).ToContainTextAsync(text);

    /// <summary>Waits for the work of an area to end well.</summary>
    public Task IsDone(string selector) => this[$"{selector}[data-state=done]"].WaitForAsync();

    /// <summary>Drags a file onto an element, as from the desktop.</summary>
    public async Task Drop(string selector, string name, byte[] content)
    {
        const string Carrier = """
            ([name, base64]) => {
                const carrier = new DataTransfer();
                carrier.items.add(new File([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], name));
                return carrier;
            }
            """;
        var dataTransfer = await Page.EvaluateHandleAsync(Carrier, new[] { name, Convert.ToBase64String(content) });
        await this[selector].DispatchEventAsync("drop", new { dataTransfer });
    }

    /// <summary>The text that the page has copied, once there is any.</summary>
    public async Task<string> Clipboard()
    {
        const string Read = """
            async () => {
                while (!(await navigator.clipboard.readText())) {
                    await new Promise(resume => setTimeout(resume, 50));
                }
                return navigator.clipboard.readText();
            }
            """;
        return await Page.EvaluateAsync<string>(Read).WaitAsync(TimeSpan.FromMilliseconds(PatienceMilliseconds));
    }

    /// <summary>Presses a button, and gives the file that the browser saves.</summary>
    public async Task<(string Name, byte[] Bytes)> Download(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).PressAsync("Enter"));
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        string[] seen = [.. faults];
        await Page.Context.CloseAsync();
        Server.Dispose();
        Assert.Empty(seen);
    }

    private bool IsOwn(string address) =>
        address.StartsWith(Server.Address, StringComparison.Ordinal)
        || address.StartsWith("blob:", StringComparison.Ordinal);

    private void NoteIf(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}

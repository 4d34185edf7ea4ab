using Microsoft.Playwright;

namespace Aimsgb.Web.Tests.Browser;

/// <summary>The Chromium on the PATH. Playwright's own browsers are never fetched.</summary>
internal static class InstalledChromium
{
    public static string? Program { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, "chromium"))
            .FirstOrDefault(File.Exists);

    /// <summary>Starts it with WebGL drawn by the processor, since a server has no graphics card.</summary>
    public static Task<IBrowser> Launch(IPlaywright playwright) =>
        playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = ["--enable-unsafe-swiftshader"] });
}

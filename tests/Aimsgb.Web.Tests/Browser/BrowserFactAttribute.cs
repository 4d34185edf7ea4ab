namespace Aimsgb.Web.Tests.Browser;

/// <summary>A test that needs Chromium and the published site. It is skipped without them, except in CI.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Environment.GetEnvironmentVariable("AIMSGB_NEEDS_TOOLS") is not null)
        {
            return;
        }

        if (InstalledChromium.Program is null)
        {
            Skip = "Chromium is not installed (Debian's chromium).";
        }
        else if (!Directory.Exists(Site.Folder))
        {
            Skip = "The site is not published (dotnet publish src/Aimsgb.Web -c Release).";
        }
    }
}

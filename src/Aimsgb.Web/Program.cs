using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Aimsgb.Web;

/// <summary>What the page's worker calls.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Program
{
    private static readonly Questions Questions = new();

    /// <inheritdoc cref="Questions.Answer"/>
    [JSExport]
    public static string Answer(string question, string fields, byte[]? file) =>
        Questions.Answer(question, fields, file);

    // The runtime needs an entry point, which is never run.
    private static void Main() { }
}

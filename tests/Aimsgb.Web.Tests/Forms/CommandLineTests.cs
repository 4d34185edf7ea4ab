using System.Diagnostics;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Tests.Forms;

public sealed class CommandLineTests
{
    [Fact]
    public void AShellReadsBackTheVeryWords()
    {
        string[] words =
        [
            "Σ5(310)",
            "{10-12} twin",
            @"$(1\bar{1}0)$",
            "it's `x`!",
            "a\"b",
            "",
            "*",
            "~",
            "a;b|c&d",
            "#x",
            "a\nb",
        ];
        var start = new ProcessStartInfo(
            "sh",
            ["-c", $"aimsgb() {{ printf '%s\\0' \"$@\"; }}; {CommandLine.Of(words)}"]
        )
        {
            RedirectStandardOutput = true,
        };
        using var shell = Process.Start(start)!;

        Assert.Equal(words, shell.StandardOutput.ReadToEnd().Split('\0')[..^1]);
    }
}

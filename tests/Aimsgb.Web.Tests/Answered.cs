using System.Runtime.InteropServices;
using System.Text.Json;

namespace Aimsgb.Web.Tests;

/// <summary>Reads the parts that answers are made of.</summary>
internal static class Answered
{
    public static string[] Texts(this JsonElement answer, string key) =>
        [.. answer.List(key).Select(text => text.GetString()!)];

    public static string[][] Rows(this JsonElement answer) =>
        [.. answer.GetProperty("grid").List("rows").Select(row => row.Deserialize<string[]>()!)];

    public static T[] Unpacked<T>(this JsonElement scene, string key)
        where T : struct => MemoryMarshal.Cast<byte, T>(scene.GetProperty(key).GetBytesFromBase64()).ToArray();

    /// <summary>Runs a command that the page shows, and gives what it prints.</summary>
    public static string RunShown(this Workspace here, string command)
    {
        Assert.StartsWith("aimsgb ", command);
        return here.Output(command["aimsgb ".Length..]);
    }

    /// <summary>Asserts that a printed report has each of the answer's facts on a line with its label.</summary>
    public static void HasFactsOf(this string report, JsonElement answer)
    {
        Assert.NotEmpty(answer.List("facts"));
        var unindented = System.Text.RegularExpressions.Regex.Replace(report, " {2,}", "\t");
        foreach (var fact in answer.List("facts"))
        {
            Assert.Contains($"\t{fact.Text("label")}\t{string.Join("\n\t", fact.Texts("lines"))}\n", unindented);
        }
    }
}

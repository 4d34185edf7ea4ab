using Aimsgb.Cli.Files;

namespace Aimsgb.Cli.Tests.Files;

public sealed class TemporaryFilesTests : IDisposable
{
    private readonly Workspace here = new();
    private readonly TemporaryFiles files = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void AnInterruptionClearsAwayOpenFilesAndKeepsFinishedOnes()
    {
        Write("finished", _ => { });
        string[] leftAtInterruption = [];
        void Interrupt(FileStream file)
        {
            files.Abandon();
            leftAtInterruption = here.Files();
        }

        Assert.ThrowsAny<IOException>(() => Write("first", _ => Write("second", Interrupt)));

        Assert.Equal(["finished"], leftAtInterruption);
    }

    [Fact]
    public void NoFileIsStartedAfterAnInterruption()
    {
        files.Abandon();
        Assert.Throws<IOException>(() => Write("late", _ => { }));
        Assert.Empty(here.Files());
    }

    [Fact]
    public void WhatAKilledRunLeftIsReplacedWhole()
    {
        File.WriteAllText(here.PathOf("cell.partial"), "half of a longer file");
        Write("cell", file => file.Write("new"u8));
        Assert.Equal(["cell"], here.Files());
        Assert.Equal("new", File.ReadAllText(here.PathOf("cell")));
    }

    private void Write(string name, Action<FileStream> fill) =>
        files.WriteAndRename(here.PathOf($"{name}.partial"), here.PathOf(name), fill);
}

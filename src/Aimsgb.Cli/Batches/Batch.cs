using System.Collections.Concurrent;
using Aimsgb.Cli.Files;
using Aimsgb.Cli.Options;
using Aimsgb.Cli.Reports;

namespace Aimsgb.Cli.Batches;

/// <summary>The jobs of one run, and the steps that are the same whether they are built or relaxed.</summary>
/// <param name="Folder">Where their files go.</param>
/// <param name="Shard">Which part of all the jobs they are.</param>
/// <param name="List">Those jobs.</param>
/// <param name="Crystals">Their crystals.</param>
/// <param name="JobFile">The file that lists them; null for a sweep.</param>
internal sealed record Batch(string Folder, Shard Shard, JobList List, BatchCrystals Crystals, string? JobFile)
{
    // The manifest has them all.
    private const int FailuresShown = 10;

    // A note that names its file is another for each job.
    private const int NotesShown = 10;

    /// <summary>Makes the folder, and gives the path of this shard's manifest.</summary>
    /// <param name="stem">The name of the whole batch's manifest, without its extension.</param>
    /// <param name="columns">The manifest's own columns.</param>
    /// <param name="terminal">Where paths count from, and notes go.</param>
    public string Prepare(string stem, string[] columns, Terminal terminal)
    {
        if (List.RemarkHeadings.Length > 0)
        {
            terminal.Note(RemarkColumns.Notice(List.RemarkHeadings, columns));
        }

        var manifest = Path.Join(Folder, Shard.ManifestName(stem));
        OutputFile.MakeFolder(terminal, Folder);
        OutputFile.Protect(terminal, JobFile ?? "", manifest);
        return manifest;
    }

    /// <summary>Does so many jobs at a time. The results are in the order of the jobs.</summary>
    public JobResult[] DoAll(Func<Job, JobResult> work, int threads)
    {
        var results = new JobResult[List.Jobs.Count];

        // Jobs differ greatly in size, so a thread takes one at a time and none is left with a queue of large ones.
        var places = Partitioner.Create(Enumerable.Range(0, results.Length), EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        Parallel.ForEach(places, options, place => results[place] = work(List.Jobs[place]));
        return results;
    }

    /// <summary>Writes the manifest, with each job's remarks after our own columns.</summary>
    public void WriteManifest(string path, string[] columns, JobResult[] results, Terminal terminal)
    {
        var header = RemarkColumns.Append(
            string.Join(',', columns),
            RemarkColumns.NamesFor(List.RemarkHeadings, columns)
        );
        var lines = results.Zip(List.Jobs, (result, job) => RemarkColumns.Append(result.ManifestLine, job.Remarks));
        Manifest.Write(terminal, path, header, lines);
    }

    /// <summary>Tells the notes, the failures and the counts, and gives the exit status.</summary>
    public static int Conclude(JobResult[] results, string manifest, Arguments given, Terminal terminal)
    {
        TellNotes(results, terminal);
        var failures = Array.FindAll(results, result => result.Error is not null);
        foreach (var failure in failures.Take(FailuresShown))
        {
            terminal.Tell(Invariant($"Job {failure.Number} failed: {failure.Error}"));
        }

        Summary(results, failures.Length, manifest).Print(given, terminal);
        if (Array.Exists(failures, failure => failure.IsOwnFault))
        {
            return ExitStatus.OwnFault;
        }

        return failures.Length > 0 ? ExitStatus.FoundFaults : ExitStatus.Done;
    }

    /// <summary>Each distinct note once, in the order of the jobs.</summary>
    private static void TellNotes(JobResult[] results, Terminal terminal)
    {
        var notes = results.SelectMany(result => result.Notes).Distinct().ToList();
        foreach (var note in notes.Take(NotesShown))
        {
            terminal.Note(note);
        }

        if (notes.Count > NotesShown)
        {
            terminal.Note(Invariant($"Further notes on the files, not shown: {notes.Count - NotesShown}."));
        }
    }

    private static Report Summary(JobResult[] results, int failed, string manifest)
    {
        var kept = results.Count(result => result is { IsKept: true, Error: null });
        return new Report(results.Length == 1 ? "Batch of 1 job" : Invariant($"Batch of {results.Length} jobs"))
            .Add("jobs", TableCell.Of(results.Length))
            .Add("built", "Built", TableCell.Of(results.Length - kept - failed))
            .Add("kept", "Kept from before", TableCell.Of(kept))
            .Add("failed", "Failed", TableCell.Of(failed))
            .Add("manifest", "Manifest", TableCell.Of(manifest));
    }
}

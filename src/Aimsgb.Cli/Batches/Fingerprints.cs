using System.Text;
using Aimsgb.Cli.Options;
using Aimsgb.Lammps.Potentials;

namespace Aimsgb.Cli.Batches;

/// <summary>
/// Short digests by which a run knows the jobs that an earlier one finished. Manifests and journals store them, so
/// the text that is digested must never change.
/// </summary>
internal static class Fingerprints
{
    // Among a million jobs, two share 8 bytes about once in forty million batches.
    private const int DigestBytes = 8;

    // The first release digested its own version. Every later one digests the same, so that it resumes those batches.
    private const string FirstRelease = "1.0.0.0";

    /// <summary>A digest of all that decides a job's file.</summary>
    /// <param name="job">The job.</param>
    /// <param name="fileName">The name of its file.</param>
    /// <param name="setting">The digest of its crystal, and for a search all else that its result depends on.</param>
    public static string OfJob(Job job, string fileName, string setting)
    {
        // The same word can be a twin's plane and a name.
        var words = (job.IsNamed ? "name " : "") + string.Join('|', job.Arguments.Words);
        var options = OptionsText(job.Arguments.Options.Keys, job.Arguments);
        return Digest(Invariant($"{FirstRelease} {job.Number} {fileName} {setting} {words} {options}"));
    }

    /// <summary>A digest of a crystal's cell and atoms, whatever file they came from.</summary>
    public static string OfCrystal(Crystal crystal)
    {
        using var json = new MemoryStream();
        StructureFile.Write(json, crystal, StructureFormat.Json);
        return Digest(Encoding.UTF8.GetString(json.ToArray()));
    }

    public static string OfFile(string fullPath) => Digest(File.ReadAllBytes(fullPath));

    /// <summary>A digest of a potential and the files that it reads, wherever they lie.</summary>
    public static string OfPotential(Potential potential)
    {
        var ofFiles = potential.OtherFiles.Select(OfFile);
        return Digest(string.Join(' ', ofFiles.Prepend(potential.Text)));
    }

    /// <summary>
    /// Those of some options that are given, with their words, in an order that does not depend on typing.
    /// </summary>
    public static string OptionsText(IEnumerable<string> names, Arguments given)
    {
        var present = names.Where(given.Options.ContainsKey).Order(StringComparer.Ordinal);
        return string.Join('|', present.Select(name => $"{name}={string.Join(' ', given.Options[name])}"));
    }

    private static string Digest(string text) => Digest(Encoding.UTF8.GetBytes(text));

    private static string Digest(byte[] bytes) => Convert.ToHexStringLower(Sha256.Of(bytes).AsSpan(0, DigestBytes));
}

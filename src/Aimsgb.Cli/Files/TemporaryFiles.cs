namespace Aimsgb.Cli.Files;

/// <summary>The files being written, for an interruption to clear away. Any thread may use it.</summary>
internal sealed class TemporaryFiles
{
    private readonly List<string> paths = [];
    private readonly Lock gate = new();
    private bool isAbandoned;

    /// <summary>A signal comes to the whole process, so all that it writes is in one list.</summary>
    public static TemporaryFiles OfProcess { get; } = new();

    /// <summary>Fills a temporary file, and renames it to its final path. Whatever happens, it is then gone.</summary>
    /// <exception cref="IOException">The file cannot be written, or the work has been abandoned.</exception>
    public void WriteAndRename(string temporary, string final, Action<FileStream> fill)
    {
        var file = Create(temporary);
        try
        {
            using (file)
            {
                fill(file);
            }

            File.Move(temporary, final, overwrite: true);
        }
        catch
        {
            DeleteIfPossible(temporary);
            throw;
        }
        finally
        {
            lock (gate)
            {
                paths.Remove(temporary);
            }
        }
    }

    /// <summary>Deletes every unfinished file, and lets no thread start another while the process ends.</summary>
    public void Abandon()
    {
        lock (gate)
        {
            isAbandoned = true;
            paths.ForEach(DeleteIfPossible);
        }
    }

    private static void DeleteIfPossible(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // What stopped the writing is the thing to report, and the other files must still go.
        }
    }

    private FileStream Create(string path)
    {
        lock (gate)
        {
            if (isAbandoned)
            {
                throw new IOException("The run was interrupted.");
            }

            // A killed run may have left a file of this name. FileMode.Create would see to that, but it truncates even
            // a new file, and ext4 then makes us wait at its closing while all of it is queued for the disk.
            File.Delete(path);

            // Windows deletes an open file only if it was opened to allow that.
            const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
            var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, Sharing, bufferSize: 0);
            paths.Add(path);
            return file;
        }
    }
}

using Aimsgb.Cli.Files.Workbooks;

namespace Aimsgb.Cli.Files;

/// <summary>A file of tables that is to be audited.</summary>
/// <param name="Path">Its name, as it was typed.</param>
/// <param name="Bytes">All that it holds.</param>
/// <param name="Document">Its tables.</param>
internal sealed record TableFile(string Path, byte[] Bytes, TableDocument Document)
{
    public static TableFile Read(Terminal terminal, string path, Lattice? lattice) =>
        InputFile.Open(terminal, path, stream => Of(path, BytesOf(stream), lattice));

    /// <summary>Reads a workbook or a text, which are told apart by their first bytes.</summary>
    public static TableFile Of(string path, byte[] bytes, Lattice? lattice)
    {
        var document = WorkbookPackage.IsMarked(bytes)
            ? TableDocument.FromSheets(WorkbookReader.Read(bytes), lattice)
            : TableDocument.Read(TextFile.Read(new MemoryStream(bytes)), lattice);
        return new(path, bytes, document);
    }

    // The file may be a pipe, which can be read only once and does not know its length.
    private static byte[] BytesOf(Stream stream)
    {
        using var content = new MemoryStream();
        var block = new byte[1 << 16];
        while (stream.Read(block) is > 0 and var length)
        {
            content.Write(block, 0, length);
            if (content.Length > TextFile.MaxBytes)
            {
                throw new RefusalException(
                    Invariant(
                        $"The file is larger than the limit of {TextFile.MaxBytes >> 20} MiB. Give a shorter table."
                    )
                );
            }
        }

        return content.ToArray();
    }
}

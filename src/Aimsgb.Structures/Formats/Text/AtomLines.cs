using System.Buffers;
using System.Text;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Formats.Text;

/// <summary>A line for each atom, formatted in blocks on all cores and written in order.</summary>
internal sealed class AtomLines
{
    /// <summary>
    /// Enough lines that starting a task and writing to the stream cost little beside formatting them.
    /// </summary>
    private const int MaxAtomsPerBlock = 8192;

    /// <summary>Where lines are long a block has fewer of them, so that it stays within 2 MiB.</summary>
    private const int MaxBlockBytes = 2 << 20;

    /// <summary>A file of no more blocks than this is worth neither the thread pool nor a table of texts.</summary>
    private const int MaxBlocksOfSmallFile = 4;

    /// <summary>How many blocks may wait for the one thread that writes them. It bounds the memory.</summary>
    private const int MaxBlocksAhead = 8;

    /// <summary>How many atoms are fetched from a crystal at once: 7 kB, which suits the stack.</summary>
    private const int AtomsPerFetch = 256;

    private readonly int count;
    private readonly int maxLineBytes;
    private readonly int atomsPerBlock;
    private readonly RangeLines formatRange;

    private AtomLines(int count, int maxLineBytes, RangeLines formatRange)
    {
        this.count = count;
        this.maxLineBytes = maxLineBytes;
        this.formatRange = formatRange;
        atomsPerBlock = Math.Clamp(MaxBlockBytes / maxLineBytes, 1, MaxAtomsPerBlock);
    }

    /// <summary>Writes the lines from one up to another, which is left out.</summary>
    private delegate void RangeLines(ref LineBuffer buffer, int first, int end);

    private int BlockCount => (count - 1) / atomsPerBlock + 1;

    /// <summary>Writes the lines of a crystal's atoms, none of which is longer than so many bytes.</summary>
    public static void Write(Stream stream, Crystal crystal, int maxLineBytes, AtomLine formatLine)
    {
        void FormatAtoms(ref LineBuffer buffer, int first, int end)
        {
            Span<int> kinds = stackalloc int[AtomsPerFetch];
            Span<RealVector> positions = stackalloc RealVector[AtomsPerFetch];
            while (first < end)
            {
                var fetched = Math.Min(AtomsPerFetch, end - first);
                crystal.CopyAtoms(first, kinds[..fetched], positions[..fetched]);
                for (var n = 0; n < fetched; n++)
                {
                    formatLine(ref buffer, new(first + n, kinds[n], positions[n]));
                }

                first += fetched;
            }
        }

        new AtomLines(crystal.Count, maxLineBytes, FormatAtoms).WriteTo(stream);
    }

    /// <summary>The same for so many rows of some other list.</summary>
    public static void WriteRows(Stream stream, int count, int maxLineBytes, RowLine formatLine)
    {
        void FormatRows(ref LineBuffer buffer, int first, int end)
        {
            for (var row = first; row < end; row++)
            {
                formatLine(ref buffer, row);
            }
        }

        new AtomLines(count, maxLineBytes, FormatRows).WriteTo(stream);
    }

    /// <summary>
    /// Some text for each of the crystal's kinds, as bytes, so that an atom's line has only to copy it. A kind that no
    /// atom has gets none.
    /// </summary>
    public static byte[][] PerKind(Crystal crystal, Func<Species, string> textOf)
    {
        var texts = new byte[crystal.Kinds.Length][];
        for (var kind = 0; kind < texts.Length; kind++)
        {
            var isPresent = crystal.KindCounts[kind] > 0;
            texts[kind] = isPresent ? Encoding.UTF8.GetBytes(textOf(crystal.Kinds[kind])) : [];
        }

        return texts;
    }

    public static int Longest(byte[][] texts) => texts.Max(text => text.Length);

    private static void Flush(Stream stream, ArraySegment<byte> block)
    {
        stream.Write(block.Array!, 0, block.Count);
        ArrayPool<byte>.Shared.Return(block.Array!);
    }

    private void WriteTo(Stream stream)
    {
        if (BlockCount <= MaxBlocksOfSmallFile)
        {
            WriteInTurn(stream, recent: null);
        }
        else if (OperatingSystem.IsBrowser() || Environment.ProcessorCount == 1)
        {
            // One core gains nothing from tasks, and a browser's one thread cannot wait for them.
            WriteInTurn(stream, new CoordinateTexts());
        }
        else
        {
            WriteInParallel(stream);
        }
    }

    private void WriteInTurn(Stream stream, CoordinateTexts? recent)
    {
        for (var block = 0; block < BlockCount; block++)
        {
            Flush(stream, Format(block, recent));
        }
    }

    private void WriteInParallel(Stream stream)
    {
        // Two blocks for each core keep it busy while this thread writes.
        var blocksAhead = Math.Min(2 * Environment.ProcessorCount, MaxBlocksAhead);
        var pending = new Queue<Task<ArraySegment<byte>>>();

        // Each block under way has texts of its own, which pass to a later block once it is written.
        var texts = new CoordinateTexts?[blocksAhead + 1];
        foreach (var block in Enumerable.Range(0, BlockCount))
        {
            var recent = texts[block % texts.Length] ??= new();
            pending.Enqueue(Task.Run(() => Format(block, recent)));
            if (pending.Count > blocksAhead)
            {
                Flush(stream, pending.Dequeue().GetAwaiter().GetResult());
            }
        }

        foreach (var task in pending)
        {
            Flush(stream, task.GetAwaiter().GetResult());
        }
    }

    /// <summary>The lines of one block, in an array from the pool that <see cref="Flush"/> gives back.</summary>
    private ArraySegment<byte> Format(int block, CoordinateTexts? recent)
    {
        var first = block * atomsPerBlock;
        var end = first + Math.Min(atomsPerBlock, count - first);
        var bytes = ArrayPool<byte>.Shared.Rent((end - first) * maxLineBytes + LineBuffer.SpareBytes);
        var buffer = new LineBuffer(bytes, recent);
        formatRange(ref buffer, first, end);
        return new(bytes, 0, buffer.Length);
    }
}

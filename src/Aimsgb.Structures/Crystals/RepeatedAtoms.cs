using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Crystals;

/// <summary>
/// The atoms of a cell that is repeated in a plane, worked out when they are asked for. A writer takes a few at a time,
/// so millions can go to a file without their positions being held. Each original's copies lie together, row after row:
/// atom n = (original·rows + i)·copiesPerRow + j is the original moved by (i, j, 0). Any thread may use it.
/// </summary>
internal sealed class RepeatedAtoms
{
    /// <summary>Enough atoms, a few milliseconds' work, to be worth handing to another core.</summary>
    private const int AtomsPerTask = 1 << 18;

    private readonly ArraySegment<RealVector> originals;
    private readonly int[] originalKinds;
    private readonly RealMatrix toFinalCell;
    private readonly int copies;
    private readonly int copiesPerRow;
    private readonly Lazy<RealVector[]> allPositions;
    private readonly Lazy<int[]> allKinds;

    /// <summary>Takes over the arrays, which nobody may change afterwards.</summary>
    /// <param name="originals">The positions in fractions of the cell that is repeated.</param>
    /// <param name="originalKinds">The kind of each of those atoms.</param>
    /// <param name="toFinalCell">From those fractions to fractions of the final cell.</param>
    /// <param name="rows">The number of rows of copies.</param>
    /// <param name="copiesPerRow">The number of copies in each row.</param>
    public RepeatedAtoms(
        ArraySegment<RealVector> originals,
        int[] originalKinds,
        RealMatrix toFinalCell,
        int rows,
        int copiesPerRow
    )
    {
        this.originals = originals;
        this.originalKinds = originalKinds;
        this.toFinalCell = toFinalCell;
        this.copiesPerRow = copiesPerRow;
        copies = rows * copiesPerRow;
        Count = originals.Count * copies;
        allPositions = new(NewPositions);
        allKinds = new(NewKinds);
    }

    public int Count { get; }

    /// <summary>The fractional position of every atom, in an array that is made once.</summary>
    public RealVector[] AllPositions => allPositions.Value;

    /// <summary>The kind of every atom, in an array that is made once.</summary>
    public int[] AllKinds => allKinds.Value;

    /// <summary>Gives the positions of the atoms from one on. They may start and end anywhere in a row.</summary>
    public void Place(int first, Span<RealVector> positions)
    {
        var stepAlongRow = toFinalCell.B;
        var next = first;
        while (!positions.IsEmpty)
        {
            // One row at a time, since along it each copy is the first plus j steps and needs no product of matrices.
            var (original, copy) = Math.DivRem(next, copies);
            var (i, firstJ) = Math.DivRem(copy, copiesPerRow);
            var rowOrigin = toFinalCell * (originals[original] + new RealVector(i, 0, 0));
            var row = positions[..Math.Min(copiesPerRow - firstJ, positions.Length)];
            for (var n = 0; n < row.Length; n++)
            {
                row[n] = (rowOrigin + stepAlongRow * (firstJ + n)).Wrapped;
            }

            positions = positions[row.Length..];
            next += row.Length;
        }
    }

    /// <summary>Gives the positions of all the atoms, on several cores if they are many.</summary>
    /// <param name="positions">Room for them. With a single copy it may be the originals' own array.</param>
    public void PlaceAll(RealVector[] positions)
    {
        void PlaceShare(int task)
        {
            var first = task * AtomsPerTask;
            Place(first, positions.AsSpan(first, Math.Min(AtomsPerTask, Count - first)));
        }

        // A small cell is not worth starting the thread pool for.
        var tasks = (Count - 1) / AtomsPerTask + 1;
        if (tasks == 1)
        {
            PlaceShare(0);
            return;
        }

        Parallel.For(0, tasks, PlaceShare);
    }

    /// <summary>Gives the kinds of the atoms from one on.</summary>
    public void GiveKinds(int first, Span<int> kinds)
    {
        var next = first;
        while (!kinds.IsEmpty)
        {
            var (original, copy) = Math.DivRem(next, copies);
            var runLength = Math.Min(copies - copy, kinds.Length);
            kinds[..runLength].Fill(originalKinds[original]);
            kinds = kinds[runLength..];
            next += runLength;
        }
    }

    private RealVector[] NewPositions()
    {
        var positions = GC.AllocateUninitializedArray<RealVector>(Count);
        PlaceAll(positions);
        return positions;
    }

    private int[] NewKinds()
    {
        var kinds = GC.AllocateUninitializedArray<int>(Count);
        GiveKinds(0, kinds);
        return kinds;
    }
}

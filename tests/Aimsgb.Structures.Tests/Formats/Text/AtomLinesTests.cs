using System.Text;
using Aimsgb.Structures.Formats.Text;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Tests.Formats.Text;

public class AtomLinesTests
{
    [Theory]
    [InlineData(1, 8)]
    [InlineData(8192, 8)]
    [InlineData(8193, 8)]
    [InlineData(100_001, 8)]
    [InlineData(7, 3_000_000)]
    public void EveryAtomIsWrittenOnceAndInOrder(int count, int maxLineBytes)
    {
        using var stream = new MemoryStream();
        AtomLines.WriteRows(stream, count, maxLineBytes, (ref line, atom) =>
        {
            line.AddInteger((ulong)atom);
            line.Add('\n');
        });
        var expected = string.Concat(Enumerable.Range(0, count).Select(atom => Invariant($"{atom}\n")));
        Assert.Equal(expected, Encoding.ASCII.GetString(stream.ToArray()));
    }

    [Fact]
    public void CoordinatesThatRecurFromBlockToBlockAreWrittenAsTheFrameworkWritesThem()
    {
        // Enough blocks that each table of texts serves several. Sixty-fourths have no digits to round away.
        const int Count = 200_000;
        static RealVector PositionOf(int atom) => new RealVector(atom / 300, atom % 300 - 150, atom) * (1.0 / 64);

        using var stream = new MemoryStream();
        AtomLines.WriteRows(stream, Count, LineBuffer.MaxPositionBytes, (ref line, atom) =>
            line.AddCartesian(PositionOf(atom))
        );
        var positions = Enumerable.Range(0, Count).Select(PositionOf);
        var expected = string.Concat(positions.Select(at => Invariant($" {at.X:F8} {at.Y:F8} {at.Z:F8}")));
        Assert.Equal(expected, Encoding.ASCII.GetString(stream.ToArray()));
    }
}

using Aimsgb.Structures.Pictures;

namespace Aimsgb.Structures.Tests.Pictures;

public class BoundaryMarksTests
{
    // The twin plane of a close-packed metal is a layer of atoms. In silicon it halves the long bonds, of 2.352 Å.
    [Theory]
    [InlineData("Cu", "Σ3(111)", 0)]
    [InlineData("Al", "Σ11(113)", 0)]
    [InlineData("Si", "Σ3(111)", 2.352 / 2)]
    public void ATwinIsMarkedOnItsMirrorPlanes(string crystal, string name, double toNearestLayer)
    {
        var built = ReadyCell.Of(crystal, name).Bicrystal;
        var cellHeight = built.Crystal.Cell.C.Z;
        var heights = built.Crystal.GetCartesianPositions().Select(position => position.Z).ToArray();
        double FromLayers(double mark) =>
            heights.Min(height => Math.Abs(Math.IEEERemainder(height - mark, cellHeight)));

        var marks = BoundaryMarks.Of(built);

        Assert.All(marks, mark => Assert.Equal(toNearestLayer, FromLayers(mark), 0.01));
        Assert.All(marks, mark => Assert.InRange(mark, 0, cellHeight + 0.01));
        Assert.Equal(cellHeight / 2, Math.Abs(marks[1] - marks[0]), 0.01);
    }

    [Fact]
    public void ABilayerIsMarkedBetweenItsSheets()
    {
        var built = ReadyCell.Of("graphene", "Σ7 twist").Bicrystal;
        var middle = built.Crystal.GetCartesianPositions().Average(position => position.Z);

        Assert.Equal(middle, Assert.Single(BoundaryMarks.Of(built)), 1e-6);
    }
}

using Aimsgb.Structures.Geometry;
using static Aimsgb.Structures.Tests.Samples;

namespace Aimsgb.Structures.Tests.Bicrystals.Building;

public class RepetitionTests
{
    [Theory]
    [InlineData(NormalAxis.X)]
    [InlineData(NormalAxis.Y)]
    public void AnotherNormalOnlyCyclesTheAxes(NormalAxis normal)
    {
        var options = new BicrystalOptions { Size = GrainSize.AtLeast(6) };
        var usual = Plan("Fe", "111", 7, "100", options).Build().Crystal;
        var turned = Plan("Fe", "111", 7, "100", options.WithNormal(normal)).Build().Crystal;
        Assert.Equal(Spectrum(usual), Spectrum(turned));
        Assert.True(turned.Cell.Basis.Determinant > 0);
        foreach (var (before, after) in usual.Sites.Zip(turned.Sites))
        {
            var position = turned.Cell.ToCartesian(after.Position);
            Assert.Equal(
                usual.Cell.ToCartesian(before.Position).Z,
                normal == NormalAxis.X ? position.X : position.Y,
                1e-9
            );
        }
    }

    // The larger is shared among tasks, whose shares start and end in the middle of a row.
    [Theory]
    [InlineData(3, 2)]
    [InlineData(107, 113)]
    public void EveryAtomIsCopiedOnceIntoEverySmallestCell(int alongA, int alongB)
    {
        var smallest = Plan("SrTiO3", "001", 5, "120").Build().Crystal;
        var repeated = Plan("SrTiO3", "001", 5, "120", new() { RepeatA = alongA, RepeatB = alongB }).Build().Crystal;
        var copies = alongA * alongB;
        Assert.Equal(copies * smallest.Count, repeated.Count);

        var filled = new HashSet<(int Atom, double I, double J)>();
        var worstMiss = 0.0;
        var wrongKinds = 0;
        for (var n = 0; n < repeated.Count; n++)
        {
            var atom = n / copies;
            var position = repeated.Positions[n];
            var translation =
                new RealVector(position.X * alongA, position.Y * alongB, position.Z) - smallest.Positions[atom];
            worstMiss = Math.Max(worstMiss, translation.Nearest.Length);
            wrongKinds += repeated.KindOf[n] == smallest.KindOf[atom] ? 0 : 1;
            filled.Add((atom, translation.Rounded.X % alongA, translation.Rounded.Y % alongB));
        }

        Assert.Equal(0, worstMiss, 1e-8);
        Assert.Equal(0, wrongKinds);
        Assert.Equal(repeated.Count, filled.Count);
    }

    [Property(MaxTest = 30)]
    public Property AnyRangeOfAtomsIsThatPartOfTheArrays() =>
        Gen.Choose(1, 5)
            .Zip(Gen.Choose(2, 5))
            .Zip(Gen.Choose(0, 99).Two())
            .Check(draw =>
            {
                var ((alongA, alongB), (one, other)) = draw;
                var options = new BicrystalOptions { RepeatA = alongA, RepeatB = alongB };
                var crystal = Plan("SrTiO3", "001", 5, "120", options).Build().Crystal;
                var first = crystal.Count * Math.Min(one, other) / 100;
                var end = crystal.Count * Math.Max(one, other) / 100;
                var kinds = new int[end - first];
                var positions = new RealVector[end - first];
                crystal.CopyAtoms(first, kinds, positions);
                Assert.Equal(crystal.KindOf[first..end], kinds);
                Assert.Equal(crystal.Positions[first..end], positions);
            });

    // The cell has enough atoms to be written on several cores, with blocks that end in the middle of a row.
    [Fact]
    public void ARepeatedCellIsWrittenAsAListOfItsSitesIs()
    {
        var plan = Plan(
            "SrTiO3",
            "001",
            5,
            "120",
            new()
            {
                RepeatA = 23,
                RepeatB = 29,
                Normal = NormalAxis.X,
            }
        );
        var repeated = plan.Build().Crystal;
        var listed = Crystal.From(repeated.Cell, plan.Build().Crystal.Sites, repeated.Comment);
        Assert.All(WrittenFormats, format => Assert.Equal(Write(listed, format), Write(repeated, format)));
    }

    [Fact]
    public void TheReportCountsEveryCopy()
    {
        var options = Periods(2).WithMinDistance(1.5);
        var one = Plan("SrTiO3", "001", 5, "130", options).Build();
        var six = Plan("SrTiO3", "001", 5, "130", options.WithRepeat(2, 3)).Build();
        Assert.True(one.MergedPairs > 0 && one.BondsLost > 0 && one.BondsGained > 0);
        Assert.Equal(
            (6 * one.MergedPairs, 6 * one.BondsLost, 6 * one.BondsGained),
            (six.MergedPairs, six.BondsLost, six.BondsGained)
        );
        Assert.Equal(
            one.Removed.Amounts.Select(amount => 6 * amount.Value),
            six.Removed.Amounts.Select(amount => amount.Value)
        );
        Assert.Equal(
            one.Crystal.Composition.Amounts.Select(amount => 6 * amount.Value),
            six.Crystal.Composition.Amounts.Select(amount => amount.Value)
        );
    }
}

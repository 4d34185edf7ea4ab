using System.Text;
using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Tests.Formats.Text;

public class CoordinateTextsTests
{
    private readonly CoordinateTexts recent = new();

    [Property(MaxTest = 20)]
    public Property ACopiedTextIsTheOneThatWouldBeWorkedOut() =>
        Gen.Choose(0, 1_000_000)
            .Check(seed =>
            {
                // More numbers than slots, of both signs, from those that round to zero to those too long to keep.
                var random = new Random(seed);
                double Draw(int _) => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-13, 8));
                double[] values = [.. Enumerable.Range(0, 5_000).Select(Draw)];
                foreach (var value in random.GetItems(values, 3 * values.Length))
                {
                    AssertWrittenAsWorkedOut(value, random.Next(2) == 0 ? DecimalPlaces.Eight : DecimalPlaces.Twelve);
                }
            });

    [Theory]
    [InlineData(0.0)]
    [InlineData(-0.5)]
    [InlineData(99.5)]
    [InlineData(100.5)]
    [InlineData(999_999.5)]
    [InlineData(-999_999.5)]
    public void ZeroAndTextsOnEitherSideOfTheLongestKeptRecurWithEitherNumberOfDecimals(double value)
    {
        foreach (var decimals in Enum.GetValues<DecimalPlaces>())
        {
            // The first is worked out, and the second may be copied.
            AssertWrittenAsWorkedOut(value, decimals);
            AssertWrittenAsWorkedOut(value, decimals);
        }
    }

    [Fact]
    public void ARefusedNumberIsRefusedAgain()
    {
        void Write() => recent.Write(new byte[64], 0, double.NaN, DecimalPlaces.Eight);
        Assert.Throws<RefusalException>(Write);
        Assert.Throws<RefusalException>(Write);
    }

    private void AssertWrittenAsWorkedOut(double value, DecimalPlaces decimals)
    {
        const int Offset = 3;
        var expected = new byte[64];
        var expectedEnd = AsciiDigits.WriteDecimals(expected, Offset, value, decimals);
        var actual = new byte[64];
        var end = recent.Write(actual, Offset, value, decimals);
        Assert.Equal(Encoding.ASCII.GetString(expected, 0, expectedEnd), Encoding.ASCII.GetString(actual, 0, end));
    }
}

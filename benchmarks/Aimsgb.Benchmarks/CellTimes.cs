using System.Diagnostics;

namespace Aimsgb.Benchmarks;

/// <summary>The time of each cell of Table I by itself, which compare.py sets beside another program's.</summary>
internal static class CellTimes
{
    /// <summary>Time for the just-in-time compiler to replace its first code by the optimised one.</summary>
    private const double WarmUpSeconds = 4;

    /// <summary>Builds of each cell: an odd number, so that the median is one of them.</summary>
    private const int Repeats = 21;

    /// <summary>Prints a line for each cell: crystal, Σ, h, k, l, atoms, and the median time in seconds.</summary>
    public static void Print(TableOne table)
    {
        var warmUp = Stopwatch.StartNew();
        while (warmUp.Elapsed.TotalSeconds < WarmUpSeconds)
        {
            table.SixtyThreeCells();
        }

        foreach (var cell in table.Cells)
        {
            var atoms = cell.Build().Crystal.Count;
            var seconds = MedianSeconds(cell);
            FormattableString line = $"{cell.CrystalName} {cell.Sigma} {cell.Plane.Indices} {atoms} {seconds:R}";
            Console.WriteLine(FormattableString.Invariant(line));
        }
    }

    private static double MedianSeconds(TiltCell cell)
    {
        var seconds = new double[Repeats];
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var start = Stopwatch.GetTimestamp();

            // A repeated cell's atoms are made when the first is asked for.
            _ = cell.Build().Crystal[0];
            seconds[repeat] = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        Array.Sort(seconds);
        return seconds[Repeats / 2];
    }
}

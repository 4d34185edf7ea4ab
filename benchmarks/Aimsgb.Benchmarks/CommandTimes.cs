using System.Diagnostics;
using System.Globalization;

namespace Aimsgb.Benchmarks;

/// <summary>
/// The time that a binary takes, as a whole process, for catalogs, for files of measurements, and to identify
/// structures.
/// </summary>
internal static class CommandTimes
{
    private const int MeasuredRows = 500_000;

    private static readonly string[] Commands =
    [
        "catalog 391 --lattice hP:27/11",
        "catalog 49 -f Mg --max-strain 1%",
        "nearest 2-1-10 86.3 -f Mg",
        "nearest measured.csv -f Cu --format csv",
        "nearest measured.csv -f Mg --format csv",
    ];

    /// <summary>The structures to identify, named by their number of atoms.</summary>
    private static readonly (string File, string Request)[] Structures =
    [
        ("Cu-208.lmp", "Cu S5(310) --repeat 2 2"),
        ("SrTiO3-260.lmp", "SrTiO3 S5(310) --repeat 2 1"),
        ("Cu-100k.lmp", "Cu S5(310) --thickness 100 --repeat 17 17"),
        ("Cu-1M.lmp", "Cu S5(310) --thickness 100 --repeat 54 54"),
        ("SrTiO3-1M.lmp", "SrTiO3 S5(310) --thickness 100 --repeat 35 35"),
    ];

    /// <summary>Prints a line for each command: the median time, the peak memory, and its arguments.</summary>
    public static void Print(string binary, int repeats)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            File.WriteAllLines(Path.Join(folder, "measured.csv"), RandomEulerPairs());
            foreach (var (file, request) in Structures)
            {
                Run(binary, $"build {request} -o {file}", folder);
            }

            foreach (var command in Commands.Concat(Structures.Select(structure => $"identify {structure.File}")))
            {
                var runs = Enumerable.Range(0, repeats).Select(_ => Run(binary, command, folder)).Order();
                var (seconds, megabytes) = runs.ElementAt(repeats / 2);
                Console.WriteLine(FormattableString.Invariant($"{seconds, 7:F3} s {megabytes, 5:F0} MB  {command}"));
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // Orientations are evenly spread if φ₁, cos Φ and φ₂ are.
    private static IEnumerable<string> RandomEulerPairs()
    {
        var random = new Random(Seed: 1);
        double[] Orientation() =>
            [360 * random.NextDouble(), 180 * double.AcosPi(2 * random.NextDouble() - 1), 360 * random.NextDouble()];

        yield return "phi1_a,Phi_a,phi2_a,phi1_b,Phi_b,phi2_b";
        for (var row = 0; row < MeasuredRows; row++)
        {
            var angles = Orientation().Concat(Orientation());
            yield return string.Join(',', angles.Select(angle => angle.ToString("F3", CultureInfo.InvariantCulture)));
        }
    }

    private static (double Seconds, double Megabytes) Run(string binary, string arguments, string folder)
    {
        var start = Stopwatch.GetTimestamp();
        var info = new ProcessStartInfo(
            "/usr/bin/time",
            $"-f %M -o kibibytes \"{Path.GetFullPath(binary)}\" {arguments}"
        )
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(info)!;
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"'{arguments}' failed.");
        }

        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var kibibytes = double.Parse(File.ReadAllText(Path.Join(folder, "kibibytes")), CultureInfo.InvariantCulture);
        return (seconds, kibibytes * 1024 / 1e6);
    }
}

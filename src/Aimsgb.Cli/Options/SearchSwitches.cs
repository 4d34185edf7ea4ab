using Aimsgb.Lammps.Search;

namespace Aimsgb.Cli.Options;

/// <summary>The options of a search for the lowest energy.</summary>
internal static class SearchSwitches
{
    public static readonly Switch Potential = new(
        "--potential",
        "FILE",
        "An EAM, ADP, Finnis–Sinclair, Tersoff or Stillinger–Weber file; or one of LAMMPS's own"
    );

    public static readonly Switch Pair = new("--pair", "FILE", "Your own LAMMPS lines for any other potential");

    public static readonly Switch Lammps = new(
        "--lammps",
        "COMMAND",
        "How LAMMPS is started, as in \"mpirun -np 8 lmp\" (lmp)"
    );

    public static readonly Switch EffortFactor = new(
        "--effort",
        "N",
        "Search N times as hard, in larger cells too; low is 0.2 and high 20 (1)"
    );

    public static readonly Switch Timeout = new(
        "--timeout",
        "SECONDS",
        "Pass over a start if LAMMPS prints nothing for so long (60)"
    );

    private const double LowEffort = 0.2;
    private const double HighEffort = 20;

    // In seconds. LAMMPS prints every 50 steps, and the limit is over a week.
    private const double UsualTimeout = 60;
    private const double LongestTimeout = 1e6;

    public static Switch[] All => [Potential, Pair, EffortFactor, Lammps, Timeout];

    public static bool NamesPotential(Arguments given) => given.Has(Potential) || given.Has(Pair);

    public static Effort EffortOf(Arguments given) =>
        Effort.Of(
            given.Text(EffortFactor).ToUpperInvariant() switch
            {
                "LOW" => LowEffort,
                "HIGH" => HighEffort,
                _ => given.Number(EffortFactor, otherwise: 1),
            }
        );

    public static TimeSpan TimeoutOf(Arguments given)
    {
        var seconds = given.Number(Timeout, UsualTimeout);
        return seconds is > 0 and <= LongestTimeout
            ? TimeSpan.FromSeconds(seconds)
            : throw new RefusalException("--timeout is out of range. Give a positive number of seconds, up to 1e6.");
    }
}

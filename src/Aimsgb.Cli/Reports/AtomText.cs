namespace Aimsgb.Cli.Reports;

/// <summary>The library's report on a bicrystal's atoms, as lines for people.</summary>
internal static class AtomText
{
    // The warning must stay readable; the JSON lists them all.
    private const int MaxPairsNamed = 4;

    public static void Say(Report text, AtomReport atoms, double shortestInCrystal, bool isAlloy)
    {
        var boundaries = atoms.HasEquivalentBoundaries switch
        {
            true => "2, equivalent",
            false => "2, not equivalent",
            null => "1, and two free surfaces",
        };
        var merges = atoms.MergedPairs > 0 ? Invariant($", {atoms.MergedPairs} by merging a pair") : "";
        var stoichiometry = atoms.IsStoichiometric ? "the crystal's" : $"{atoms.Excess} beyond whole formula units";
        var closestPair = Invariant($"{atoms.ClosestPair:F3} Å (crystal: {shortestInCrystal:F3} Å)");
        var when = isAlloy ? ", before alloying" : "";
        text.Say("Boundaries", boundaries);
        text.Say("Formula", atoms.Composition.ToString());
        text.Say("Rounds to none", string.Join("; ", atoms.RoundedToNone));
        text.Say("Stoichiometry", stoichiometry + when);
        SayBalance(text, atoms, when);
        text.Say("Removed", $"{atoms.Removed}{merges}");
        text.Say("Bonds", Invariant($"{atoms.BondsLost} lost, {atoms.BondsGained} gained{when}"));
        text.Say("Closest pair", closestPair + when);
    }

    /// <summary>Names the pairs of elements that are too close, if there are any.</summary>
    public static void WarnOfOverlap(AtomReport atoms, Terminal terminal)
    {
        if (!atoms.TooClose.IsEmpty)
        {
            terminal.Tell(
                $"Warning: atoms are too close for a relaxation: {PairsTooClose(atoms)}. "
                    + "Try --min-distance auto, --shift or --terminations."
            );
        }
    }

    /// <summary>The first few pairs of elements that are too close, with their distances.</summary>
    public static string PairsTooClose(AtomReport atoms)
    {
        static string Named(ClosePair pair) =>
            Invariant($"{pair.First}–{pair.Second} at {pair.Distance:F3} Å (limit {pair.Limit:F3} Å)");
        var pairs = string.Join(", ", atoms.TooClose.Take(MaxPairsNamed).Select(Named));
        var unnamed = atoms.TooClose.Length - MaxPairsNamed;
        var others = unnamed > 0 ? Invariant($" and {unnamed} more") : "";
        return pairs + others;
    }

    private static void SayBalance(Report text, AtomReport atoms, string when)
    {
        if (atoms.BoundaryExcesses.Any(excess => !excess.Amounts.IsEmpty))
        {
            static string Formula(Composition excess) => excess.Amounts.IsEmpty ? "none" : excess.ToString();
            text.Say("Excess", AtEachBoundary([.. atoms.BoundaryExcesses.Select(Formula)]) + when);
        }

        if (!atoms.BoundaryCharges.IsEmpty)
        {
            text.Say(
                "Charge",
                AtEachBoundary([.. atoms.BoundaryCharges.Select(charge => $"{Signed(charge)} e")]) + when
            );
        }

        if (atoms.ElectricFields is var (inA, inB) && (inA != 0 || inB != 0))
        {
            text.Say("Field", $"{Signed(inA)} V/Å in A, {Signed(inB)} V/Å in B, along the normal and unscreened");
        }
    }

    private static string AtEachBoundary(string[] values)
    {
        if (values is not [var inner, var outer])
        {
            return $"{values[0]} at the boundary";
        }

        return inner == outer ? $"{inner} at each boundary" : $"{inner} at the inner boundary; {outer} at the outer";
    }

    private static string Signed(double value) => value.ToString("+0.###;-0.###;0", CultureInfo.InvariantCulture);
}

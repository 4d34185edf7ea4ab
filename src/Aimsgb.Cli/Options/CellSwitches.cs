namespace Aimsgb.Cli.Options;

/// <summary>The options that shape a bicrystal, and their meaning as <see cref="BicrystalOptions"/>.</summary>
internal static class CellSwitches
{
    /// <summary>The word that stands for a least distance for each pair of elements.</summary>
    public const string Auto = "auto";

    public static readonly Switch PeriodsA = new(
        "--uc_a -ua",
        "N",
        "Periods of grain A along the normal (1, unless a thickness holds)"
    );
    public static readonly Switch PeriodsB = new("--uc_b -ub", "N", "Periods of grain B");
    public static readonly Switch Thickness = new(
        "--thickness",
        "Å",
        "The least thickness of each grain, in place of periods (15 for a name or a twin)"
    );
    public static readonly Switch Box = new("--conventional -c", "", "Use the table's box, not the smallest cell");
    public static readonly Switch Orthogonal = new("--orthogonal", "", "Right angles and whole periods");
    public static readonly Switch Repeat = new(
        "--repeat",
        "NA NB",
        "Copies of the cell in the plane",
        2,
        ListOf.TwoCounts
    );
    public static readonly Switch MinWidth = new("--min-width", "Å", "Repeat the cell until it is this wide");
    public static readonly Switch Normal = new("--normal", "x|y|z", "The axis that crosses the boundary (z)");
    public static readonly Switch Mirror = new("--mirror", "", "Grain B is the crystal's reflection in the plane");
    public static readonly Switch DeleteLayers = new(
        "--delete_layer -dl",
        "0b1t1b0t",
        "Layers to delete from the bottom and top of A, then of B"
    );
    public static readonly Switch Tolerance = new("--tol -t", "Å", "Atoms this close in height are one layer (0.25)");
    public static readonly Switch Gap = new("--add_if_dist -ad", "Å", "Space added at each boundary");
    public static readonly Switch Vacuum = new("--vacuum -v", "Å", "Space added once, above grain B");
    public static readonly Switch Spacing = new(
        "--spacing",
        "Å",
        "The distance between the sheets of a twisted bilayer (3.35)"
    );
    public static readonly Switch Shift = new(
        "--shift",
        "U V",
        "Move grain B, in fractions of the smallest cell in the plane",
        2,
        ListOf.TwoNumbers
    );
    public static readonly Switch MinDistance = new(
        "--min-distance",
        "Å",
        "Leave no closer pair between the grains; auto sets it for each pair of elements"
    );
    public static readonly Switch Overlap = new(
        "--overlap",
        "RULE",
        "What to do with such a pair: merge (the default), drop-a or drop-b"
    );
    public static readonly Switch Stoichiometric = new(
        "--stoichiometric",
        "",
        "Take further atoms from each boundary to give it the formula"
    );
    public static readonly Switch WholeMolecules = new("--whole-molecules", "", "Never split a molecule");
    public static readonly Switch Equivalent = new(
        "--equivalent",
        "",
        "Make the outer boundary an image of the inner one; the cell may lean"
    );
    public static readonly Switch Termination = new("--termination", "K", "Build termination K, counted from 0");
    public static readonly Switch FixBeyond = new(
        "--fix-beyond",
        "Å",
        "Freeze atoms further than this from a boundary"
    );
    public static readonly Switch MaxAtoms = new("--max-atoms", "N", "Refuse a larger cell (50000000)");
    public static readonly Switch Occupy = new("--occupy", "", "Turn partial occupancies into whole atoms, at random");
    public static readonly Switch Substitute = new(
        "--substitute",
        "HOST:NEW=N...",
        "Replace atoms at random: Cu:Ni=5%, Cu:Ni=12, or O:Va=1 for a vacancy",
        MostWords: 100,
        ListOf.Substitutions
    );
    public static readonly Switch SubstituteWithin = new(
        "--substitute-within",
        "Å",
        "Replace only atoms this near a boundary; a share is of those"
    );
    public static readonly Switch Seed = new("--seed", "N", "Fixes the random arrangement (1)");

    public static Switch[] All =>
        [
            PeriodsA,
            PeriodsB,
            Thickness,
            Box,
            Orthogonal,
            Repeat,
            MinWidth,
            Normal,
            Mirror,
            DeleteLayers,
            Tolerance,
            Gap,
            Vacuum,
            Spacing,
            Shift,
            MinDistance,
            Overlap,
            Stoichiometric,
            WholeMolecules,
            Equivalent,
            Termination,
            FixBeyond,
            MaxAtoms,
            Occupy,
            Substitute,
            SubstituteWithin,
            Seed,
        ];

    public static BicrystalOptions Read(Arguments given)
    {
        given.Exclude(Thickness, PeriodsA, PeriodsB);
        given.Exclude(Equivalent, Box, Orthogonal);
        given.Require(Overlap, MinDistance);
        given.Require(SubstituteWithin, Substitute);
        var defaults = BicrystalOptions.Default;
        var repeat = given.Integers(Repeat, 2, 1);
        var shift = given.Numbers(Shift, 2);
        var isAuto = given.Has(MinDistance) && IsAuto(given.Text(MinDistance));
        return new()
        {
            Size = SizeOf(given),
            Shape = ShapeOf(given),
            RepeatA = repeat[0],
            RepeatB = repeat[1],
            MinWidth = given.Number(MinWidth, defaults.MinWidth),
            Normal = given.Choice(Normal, ("z", NormalAxis.Z), ("x", NormalAxis.X), ("y", NormalAxis.Y)),
            Mirror = given.Has(Mirror),
            DeleteLayers = given.Has(DeleteLayers) ? LayerDeletion.Parse(given.Text(DeleteLayers)) : LayerDeletion.None,
            LayerTolerance = given.Number(Tolerance, defaults.LayerTolerance),
            Gap = given.Number(Gap, defaults.Gap),
            Vacuum = given.Number(Vacuum, defaults.Vacuum),
            SheetSpacing = given.Number(Spacing, defaults.SheetSpacing),
            ShiftU = shift[0],
            ShiftV = shift[1],
            MinDistance = isAuto ? 0 : ToDistance(given.Text(MinDistance, otherwise: "0")),
            AutoMinDistance = isAuto,
            Overlap = given.Choice(
                Overlap,
                ("merge", OverlapRule.Merge),
                ("drop-a", OverlapRule.DropA),
                ("drop-b", OverlapRule.DropB)
            ),
            Stoichiometric = given.Has(Stoichiometric),
            WholeMolecules = given.Has(WholeMolecules),
            EquivalentBoundaries = given.Has(Equivalent),
            Termination = given.Integer(Termination, defaults.Termination),
            FixBeyond = given.Number(FixBeyond, defaults.FixBeyond),
            MaxAtoms = given.Integer(MaxAtoms, (int)defaults.MaxAtoms),
            Occupy = given.Has(Occupy),
            Substitutions = given.Has(Substitute) ? Substitution.ParseList(given.Text(Substitute)) : [],
            SubstituteWithin = given.Number(SubstituteWithin, defaults.SubstituteWithin),
            Seed = SeedOf(given, defaults.Seed),
        };
    }

    public static bool IsAuto(string word) => word.Trim().Equals(Auto, StringComparison.OrdinalIgnoreCase);

    public static double ToDistance(string word) =>
        Arguments.IsNumber(word)
            ? Arguments.ToNumber(word, MinDistance.Name)
            : throw new RefusalException($"{MinDistance.Name} cannot be '{word}'. Give a distance in Å, or {Auto}.");

    // Seeds from other programs and from clocks are often past 2³¹, the limit of the other whole numbers.
    private static long SeedOf(Arguments given, long otherwise)
    {
        var seed = given.Number(Seed, otherwise);
        if (!double.IsInteger(seed) || seed is < 0 or > BicrystalOptions.SeedLimit)
        {
            throw new RefusalException(
                $"{Seed.Name} cannot be '{given.Text(Seed)}'. "
                    + Invariant($"Give a whole number from 0 to {BicrystalOptions.SeedLimit}.")
            );
        }

        return (long)seed;
    }

    private static GrainSize SizeOf(Arguments given)
    {
        if (given.Has(Thickness))
        {
            return GrainSize.AtLeast(given.Number(Thickness, 0));
        }

        if (given.Has(PeriodsA) || given.Has(PeriodsB))
        {
            return GrainSize.Periods(given.Integer(PeriodsA, 1), given.Integer(PeriodsB, 1));
        }

        return GrainSize.Automatic;
    }

    // The table's box has right angles too, so it serves both flags at once.
    private static CellShape ShapeOf(Arguments given)
    {
        if (given.Has(Box))
        {
            return CellShape.TableBox;
        }

        return given.Has(Orthogonal) ? CellShape.Orthogonal : CellShape.Smallest;
    }
}

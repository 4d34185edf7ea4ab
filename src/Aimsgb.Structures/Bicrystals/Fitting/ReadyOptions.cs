using Aimsgb.Structures.Bicrystals.Building;
using Aimsgb.Structures.Bicrystals.Contacts;

namespace Aimsgb.Structures.Bicrystals.Fitting;

/// <summary>Makes the <see cref="BuildChoices"/> for one orientation of two grains.</summary>
internal static class ReadyOptions
{
    // A coherent termination gives way only to a start with under this share of its misfit, less this much for
    // rounding.
    private const double ClearlyBetter = 0.9;
    private const double NoMisfit = 1e-6;

    /// <returns>The options, and the terminations that their number refers to.</returns>
    public static (BicrystalOptions, TerminationSearch) Of(
        BoundaryFrame frame,
        BicrystalOptions given,
        BuildChoices choices
    )
    {
        var (options, terminations) = BeforeSearch(frame, given, choices);

        // Sheets that lie on each other have no cut, and their spacing is an option of its own.
        if (frame.IsBilayer)
        {
            return (options, terminations);
        }

        var problem = FitProblem.Of(frame, terminations);
        var trials = new FitTrials(problem, options);
        if (trials.AreTooLarge)
        {
            return (options, terminations);
        }

        var open = OpenOf(choices, given);
        var cuts = open.HasFlag(BuildChoices.Termination)
            ? CutChoice.Of(frame, terminations, options)
            : CutChoice.Given(options);
        var best = BestFit(problem, trials, cuts, open);
        return (best.DeleteLayers == options.DeleteLayers ? best : MakingUpForLayers(best, frame), terminations);
    }

    /// <summary>As <see cref="Of"/>, but with the termination, the shift and the gap left as they are given.</summary>
    public static (BicrystalOptions, TerminationSearch) BeforeSearch(
        BoundaryFrame frame,
        BicrystalOptions given,
        BuildChoices choices
    )
    {
        var options = WithTreatments(given, OpenOf(choices, given), frame.Grains(frame.Boundary, new(1, 1)));
        var terminations = new TerminationSearch(frame, isAngleGiven: true, options);

        // A number that is not in the list is refused here, and not in each trial.
        terminations.RegistryOf(options.Termination);
        return (options, terminations);
    }

    /// <summary>The choices that the options leave open.</summary>
    public static BuildChoices StillAtTheirDefaults(BicrystalOptions options)
    {
        static BuildChoices If(bool isOpen, BuildChoices choice) => isOpen ? choice : BuildChoices.None;

        // A user's deleted layers are meant to make the two boundaries differ, or to lie at the outer faces, which
        // making them equivalent would undo. Those that the search deletes are at the inner faces, and are copied.
        var keepsLayers = options.DeleteLayers == LayerDeletion.None;
        var mayLean = options.Shape == CellShape.Smallest && options.Size.PeriodsA == 0;
        return If(options.Termination == 0 && keepsLayers, BuildChoices.Termination)
            | If(options is { ShiftU: 0, ShiftV: 0 }, BuildChoices.Shift)
            | If(options.Gap == 0, BuildChoices.Gap)
            | If(options is { MinDistance: 0, AutoMinDistance: false }, BuildChoices.MinDistance)
            | If(options.Vacuum == 0 && keepsLayers && mayLean, BuildChoices.EquivalentBoundaries)
            | BuildChoices.Stoichiometric
            | BuildChoices.WholeMolecules;
    }

    /// <summary>The options with those choices made that need no search.</summary>
    public static BicrystalOptions WithTreatments(BicrystalOptions options, BuildChoices open, GrainPair grains)
    {
        var hasMolecules = grains.Sites.Crystals.Any(crystal => crystal.Molecules.Radius > 0);

        // Where it could have no effect the option is left off, so that the search looks at both boundaries.
        var canBeEquivalent = EquivalentFaces.ArePossible(grains);
        return options with
        {
            AutoMinDistance = options.AutoMinDistance || open.HasFlag(BuildChoices.MinDistance),
            Stoichiometric = options.Stoichiometric || open.HasFlag(BuildChoices.Stoichiometric),
            WholeMolecules = options.WholeMolecules || (hasMolecules && open.HasFlag(BuildChoices.WholeMolecules)),
            EquivalentBoundaries =
                canBeEquivalent && (options.EquivalentBoundaries || open.HasFlag(BuildChoices.EquivalentBoundaries)),
        };
    }

    private static BuildChoices OpenOf(BuildChoices choices, BicrystalOptions given) =>
        choices & StillAtTheirDefaults(given);

    private static BicrystalOptions BestFit(FitProblem problem, FitTrials trials, CutChoice cuts, BuildChoices open)
    {
        var searched = new FitSearch(trials, new(problem, cuts.All, open, trials.Bond)).Best();

        // A shift that the user gave has already moved the coherent terminations off their places.
        if (cuts.Coherent is not [{ ShiftU: 0, ShiftV: 0 }, ..])
        {
            return searched.Options;
        }

        var coherent = new FitSearch(trials, new(problem, cuts.Coherent, BuildChoices.None, trials.Bond)).Best();
        return BestCoherent(coherent, searched.Options, trials);
    }

    /// <summary>
    /// A coherent termination stands, unless the search's start keeps every bond too and clearly fits better as it is
    /// cut. The least change that helps is made: the crystal's own spacing is kept if the shift alone will do.
    /// </summary>
    private static BicrystalOptions BestCoherent(Trial coherent, BicrystalOptions searched, FitTrials trials)
    {
        var misfitToBeat = ClearlyBetter * coherent.Result.AsCut - NoMisfit;
        bool IsBetter(BicrystalOptions start) =>
            trials.MisfitAsCut(start) < misfitToBeat && trials.KeepsEveryBond(start);
        BicrystalOptions[] changes = [searched.WithGap(coherent.Options.Gap), searched];
        return Array.Find(changes, IsBetter) ?? coherent.Options;
    }

    /// <summary>The options with grains so much thicker that the deleted layers leave what was asked for.</summary>
    private static BicrystalOptions MakingUpForLayers(BicrystalOptions options, BoundaryFrame frame)
    {
        if (options.Size.Thickness == 0)
        {
            return options;
        }

        var planes = PlaneCounts.For(frame, options);
        var stack = Registry.AsAsked(frame).Stack(frame.Grains(frame.Boundary, planes), options);
        var lostFromA = planes.A.Word * frame.PlanesOfA.Spacing - (stack.TopOfA - stack.BottomOfA);
        var lostFromB = planes.B.Word * frame.PlanesOfB.Spacing - (stack.TopOfB - stack.BottomOfB);
        return options.WithSize(
            GrainSize.AtLeast(options.Size.Thickness + Math.Ceiling(Math.Max(lostFromA, lostFromB)))
        );
    }
}

using Aimsgb.Structures.Bicrystals;
using Aimsgb.Structures.Bicrystals.Building;
using Aimsgb.Structures.Bicrystals.Contacts;
using Aimsgb.Structures.Bicrystals.Fitting;

namespace Aimsgb.Structures;

/// <summary>
/// A bicrystal worked out but not yet built: its boundary, cell and atom count. Of the six steps (frame, stack, fill,
/// contacts, repeat, alloy) a plan has taken the first two, and <see cref="Build"/> takes the rest.
/// </summary>
public sealed class BicrystalPlan
{
    private readonly PlaneCounts planes;

    private BicrystalPlan(
        BoundaryFrame frame,
        PlaneCounts planes,
        TerminationSearch terminations,
        Registry registry,
        BicrystalOptions options
    )
    {
        this.planes = planes;
        TerminationSearch = terminations;
        Frame = frame;
        Options = options;
        Boundary = registry.Variant;
        Stack = registry.Stack(frame, planes, options);
    }

    /// <summary>The crystal of both grains.</summary>
    public ParentCrystal Parent => Frame.Crystal;

    /// <summary>The boundary, with the rotation that is really used.</summary>
    public Boundary Boundary { get; }

    /// <summary>The options.</summary>
    public BicrystalOptions Options { get; }

    /// <summary>The number of atoms, before any are taken out for overlapping or to keep the formula.</summary>
    public BigInteger AtomCount => Stack.AtomCount * Frame.Cell.Copies;

    /// <summary>The area of one boundary in the cell, in Å².</summary>
    public double Area => Math.Abs(Frame.Cell.FinalFirst.Cross(Frame.Cell.FinalSecond).Z);

    /// <summary>The cell.</summary>
    /// <exception cref="RefusalException">
    /// A cell vector is longer than a <see cref="Structures.Cell"/> allows.
    /// </exception>
    public Cell Cell => new(AxisCycle.Apply(Options.Normal, Stack.FinalBasis));

    /// <summary>Whether the cell vector that crosses the boundary is at right angles to it.</summary>
    public bool IsUpright => Stack.IsUpright;

    /// <summary>The thicknesses of grain A and grain B, in ångströms.</summary>
    public ImmutableArray<double> Thicknesses => Stack.Thicknesses;

    /// <summary>
    /// The height of each boundary along the normal, in ångströms: two in a periodic cell, one where there is vacuum.
    /// </summary>
    public ImmutableArray<double> BoundaryHeights => Stack.BoundaryHeights;

    internal BoundaryFrame Frame { get; }

    internal GrainStack Stack { get; }

    internal TerminationSearch TerminationSearch { get; }

    /// <summary>The entry of <see cref="Terminations"/> that the options ask for.</summary>
    internal Termination ChosenTermination => TerminationSearch.Numbered(Options.Termination);

    /// <summary>The plan for exactly this boundary.</summary>
    /// <inheritdoc cref="Of(ParentCrystal, BoundaryChoice, BicrystalOptions)" path="/exception"/>
    public static BicrystalPlan Of(ParentCrystal parent, Boundary boundary, BicrystalOptions options)
    {
        ArgumentNullException.ThrowIfNull(boundary);
        return Of(parent, BoundaryChoice.Exactly(boundary), options);
    }

    /// <summary>
    /// The plan for a choice. Unless its angle was given, the rotation is that variant of it which disturbs fewest
    /// bonds, which is found by making thin trial cells. A cell with more than <see cref="BicrystalOptions.MaxAtoms"/>
    /// atoms cannot be built, and gets neither that search nor its termination: its plan is good only for its size.
    /// </summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="RefusalException">
    /// An option is out of range, the boundary is not in this crystal's lattice, it has no cell of the shape or no
    /// termination of the number asked for, or the result would be a single crystal.
    /// </exception>
    public static BicrystalPlan Of(ParentCrystal parent, BoundaryChoice choice, BicrystalOptions options)
    {
        ArgumentNullException.ThrowIfNull(parent);
        ArgumentNullException.ThrowIfNull(choice);
        ArgumentNullException.ThrowIfNull(options);
        options.CheckRanges();
        RequireSameLattice(parent, choice.Boundary);

        var frame = new BoundaryFrame(parent, choice.Boundary, options);
        var planes = PlaneCounts.For(frame, options);
        BicrystalConditions.Check(frame, planes, options);
        var terminations = new TerminationSearch(frame, choice.IsAngleGiven, options);
        return Terminated(frame, planes, terminations, options);
    }

    /// <summary>
    /// The distinct ways to make this boundary: any atom of one grain on any atom of the other, and the positions in
    /// which a mirror, glide or twofold axis exchanges the grains, in each variant of the rotation. Two whose
    /// boundaries are congruent count as one. If comparing them all would take more than 100 million atoms, the list
    /// has only one atom of each layer against one of each.
    /// </summary>
    /// <exception cref="RefusalException">Comparing even those would take more than 30 million atoms.</exception>
    public ImmutableArray<Termination> Terminations() => TerminationSearch.All();

    /// <summary>Makes the atoms, in time proportional to their number.</summary>
    /// <exception cref="RefusalException">
    /// The cell has more than <see cref="BicrystalOptions.MaxAtoms"/> atoms, clearing overlaps empties a grain, or a
    /// substitution has too few whole atoms of its host.
    /// </exception>
    public Bicrystal Build() => new(this, TreatedCell());

    /// <inheritdoc cref="StackedAtoms.Treated"/>
    internal SmallestCell TreatedCell() => StackedAtoms.Treated(Stack, Options);

    /// <summary>The same grains, made ready to relax. A cell past the limit on atoms stays as it is.</summary>
    /// <param name="choices">What may be chosen.</param>
    /// <param name="termination">
    /// The number that was asked for. The choices decide which list it refers to, so this plan has not used it.
    /// </param>
    /// <param name="searchesFit">
    /// Whether the termination, the shift and the gap are searched for, or left as given.
    /// </param>
    internal BicrystalPlan Ready(BuildChoices choices, int termination, bool searchesFit)
    {
        var given = Options.WithTermination(termination);
        given.CheckRanges();
        if (AtomCount > Options.MaxAtoms)
        {
            return this;
        }

        // No choice turns grain B, so the frame must be that of the variant which was taken.
        var frame = Boundary == Frame.Boundary ? Frame : new BoundaryFrame(Parent, Boundary, Options);
        var (options, terminations) = searchesFit
            ? ReadyOptions.Of(frame, given, choices)
            : ReadyOptions.BeforeSearch(frame, given, choices);
        return Terminated(frame, PlaneCounts.For(frame, options), terminations, options);
    }

    /// <summary>The same frame and terminations, with another termination number, shift or least distance.</summary>
    internal BicrystalPlan Varied(BicrystalOptions options) => Terminated(Frame, planes, TerminationSearch, options);

    /// <summary>The same frame, with a termination of the variants that a choice of this boundary allows.</summary>
    internal BicrystalPlan WithChoiceOf(int termination, bool isAngleGiven)
    {
        var options = Options with { Termination = termination };
        options.CheckRanges();
        return Terminated(Frame, planes, new TerminationSearch(Frame, isAngleGiven, options), options);
    }

    /// <summary>The plan with the termination that the options ask for.</summary>
    private static BicrystalPlan Terminated(
        BoundaryFrame frame,
        PlaneCounts planes,
        TerminationSearch terminations,
        BicrystalOptions options
    )
    {
        var asAsked = Registry.AsAsked(frame);
        var plan = new BicrystalPlan(frame, planes, terminations, asAsked, options);

        // A cell too large to build is too large to search for terminations in. Its count hardly depends on them, and
        // the count is all that it is good for.
        if (plan.AtomCount > options.MaxAtoms)
        {
            return plan;
        }

        var registry = terminations.RegistryOf(options.Termination);
        return registry == asAsked ? plan : new(frame, planes, terminations, registry, options);
    }

    private static void RequireSameLattice(ParentCrystal parent, Boundary boundary)
    {
        if (!boundary.Lattice.Equals(parent.Lattice))
        {
            throw new RefusalException(
                $"The boundary is in the lattice {boundary.Lattice}, but the crystal's is {parent.Lattice}. "
                    + "Make it from the crystal's own Lattice."
            );
        }
    }
}

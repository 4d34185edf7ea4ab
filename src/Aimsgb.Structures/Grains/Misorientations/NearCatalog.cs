using Aimsgb.Structures.Geometry;
using Aimsgb.Structures.Grains.Misorientations;

namespace Aimsgb.Structures;

/// <summary>
/// The special misorientations of a real crystal, on any axis: those that coincide within a strain, as Grimmer and
/// Bonnet tabulate them, and its twin laws. It is safe to share between threads.
/// </summary>
public sealed class NearCatalog
{
    /// <summary>The largest Σ that can be asked for.</summary>
    public const int SigmaLimit = 200;

    // Deviations that agree to this many decimals of a degree are a tie, which a twin law wins, and then the lower Σ.
    private const int TieDigits = 5;

    private readonly double maxStrain;
    private readonly bool hasSeveralRatios;

    internal NearCatalog(
        StrainableLattice lattice,
        BigInteger maxSigma,
        double maxStrain,
        long maxSteps = NearCoincidenceSearch.MaxSteps
    )
    {
        NearbyRatios.CheckStrain(maxStrain);
        if (Rotations.CheckedSigma(maxSigma) > SigmaLimit)
        {
            throw new RefusalException(
                Invariant($"A catalog of near-coincidences and twins has the limit Σ{SigmaLimit}. ")
                    + "Ask for less. Only one measurement at a time, "
                    + "in a cubic crystal or a bare lattice, goes further."
            );
        }

        this.maxStrain = maxStrain;
        hasSeveralRatios = lattice.Ratios.Free.Length > 1;
        Lattice = lattice.Own;
        Space = new(Lattice);
        MaxSigma = (int)maxSigma;
        (Coincidences, var reached) = NearCoincidenceSearch.Run(lattice, MaxSigma, maxStrain, maxSteps);
        CompleteTo = (int)reached;

        // Every twin of a cubic lattice is a coincidence, and goes by its Σ.
        Twins = lattice.Ratios.Free.IsEmpty ? [] : TwinLaws.Of(lattice, Space);
    }

    /// <summary>The unstrained lattice.</summary>
    public Lattice Lattice { get; }

    /// <summary>The largest Σ that was asked for.</summary>
    public int MaxSigma { get; }

    /// <summary>
    /// The Σ up to which nothing is missing: <see cref="MaxSigma"/>, unless the search grew too long, as it can with a
    /// large strain or a lattice of low symmetry. Where a condition leaves ratios open they are chosen by least
    /// squares, so a rotation just at the limit of strain may be left out.
    /// </summary>
    public int CompleteTo { get; }

    /// <summary>
    /// The misorientations that coincide within the strain, by Σ and then angle. The identity is not among them, but
    /// another Σ1 is if the strain can raise the lattice's symmetry.
    /// </summary>
    public ImmutableArray<SpecialMisorientation> Coincidences { get; }

    /// <summary>The twin laws of the denser planes and the shorter rows. A cubic lattice has none.</summary>
    public ImmutableArray<SpecialMisorientation> Twins { get; }

    internal MisorientationSpace Space { get; }

    /// <summary>The identity, and then the <see cref="Coincidences"/>.</summary>
    internal IEnumerable<SpecialMisorientation> FromSigmaOne
    {
        get
        {
            var identity = Misorientation.Of(Rotation.FromMatrix(Lattice, RationalMatrix.Identity));
            return Coincidences.Prepend(SpecialMisorientation.Unstrained(new("1", identity)));
        }
    }

    /// <summary>The catalog of a crystal. That of a sheet has only rotations that leave it in its plane.</summary>
    /// <param name="crystal">The crystal.</param>
    /// <param name="maxSigma">The largest Σ, from 1 to <see cref="SigmaLimit"/>.</param>
    /// <param name="maxStrain">
    /// The strain accepted, as a fraction from 0 to <see cref="NearbyRatios.MaxStrain"/>.
    /// </param>
    /// <exception cref="ArgumentNullException">The crystal is null.</exception>
    /// <exception cref="RefusalException">The strain or Σ is out of range.</exception>
    public static NearCatalog Of(ParentCrystal crystal, BigInteger maxSigma, double maxStrain)
    {
        ArgumentNullException.ThrowIfNull(crystal);
        return new(StrainableLattice.Of(crystal), maxSigma, maxStrain);
    }

    /// <summary>The catalog of a lattice on conventional axes, such as <see cref="Lattice.Parse"/> gives.</summary>
    /// <param name="lattice">The lattice.</param>
    /// <param name="maxSigma">The largest Σ, from 1 to <see cref="SigmaLimit"/>.</param>
    /// <param name="maxStrain">
    /// The strain accepted, as a fraction from 0 to <see cref="NearbyRatios.MaxStrain"/>.
    /// </param>
    /// <exception cref="ArgumentNullException">The lattice is null.</exception>
    /// <exception cref="RefusalException">
    /// The strain or Σ is out of range, or the axes are not conventional.
    /// </exception>
    public static NearCatalog Of(Lattice lattice, BigInteger maxSigma, double maxStrain)
    {
        ArgumentNullException.ThrowIfNull(lattice);
        return new(StrainableLattice.Of(lattice), maxSigma, maxStrain);
    }

    /// <summary>The twin laws and the coincidences, Σ1 included, by their deviation from a measured rotation.</summary>
    /// <exception cref="ArgumentNullException">The rotation is null.</exception>
    /// <exception cref="ArgumentException">It is a rotation of another lattice.</exception>
    public ImmutableArray<SpecialMatch> Nearest(Rotation measured)
    {
        var descriptions = Space.Descriptions(Space.Of(Checked(measured))).ToArray();
        SpecialMatch MatchOf(SpecialMisorientation special)
        {
            var rotation = Space.Of(special.Rotation);
            var nearest = descriptions[MisorientationSpace.NearestTo(rotation, descriptions)];
            return new(special, special.Rotation, nearest.TurnTo(rotation).Angle);
        }

        return ByDeviation(Twins.Concat(FromSigmaOne).Select(MatchOf));
    }

    /// <summary>
    /// Those that have a description about the measured axis itself, by the difference in angle. The sense of the
    /// measurement is not looked at.
    /// </summary>
    /// <exception cref="ArgumentNullException">The rotation is null.</exception>
    /// <exception cref="ArgumentException">It is a rotation of another lattice.</exception>
    public ImmutableArray<SpecialMatch> NearestOnAxis(Rotation measured)
    {
        var axis = Lattice.Standard(Checked(measured).Axis);
        Angle DifferenceFrom(Rotation rotation) =>
            UnitQuaternion.About(RealMatrix.Identity.C, rotation.Angle.Degrees - measured.Angle.Degrees).Angle;
        var matches =
            from special in Twins.Concat(Coincidences)
            from description in special.Misorientation.Descriptions
            where description.Axis == axis
            select new SpecialMatch(special, description, DifferenceFrom(description));
        return ByDeviation(matches);
    }

    /// <summary>The <see cref="Coincidences"/> as a catalog has them, each with its ratios and strain.</summary>
    public Table ToTable()
    {
        var title = Invariant($"Misorientations to Σ{CompleteTo} within a strain of {100 * maxStrain:0.###}%");
        var shortfall = CompleteTo < MaxSigma ? Invariant($" The search stopped short of Σ{MaxSigma}.") : "";
        var columns = SpecialColumns.OfCatalog(Lattice, hasSeveralRatios);
        return Table
            .Of($"{title}, lattice {Lattice}.{shortfall}", Coincidences, columns)
            .With("lattice", TableCell.Of(Lattice.ToString()))
            .With("complete_to", TableCell.Of(CompleteTo));
    }

    /// <summary>Matches from this catalog, in the order given, each with its deviation, ratios and strain.</summary>
    /// <exception cref="ArgumentNullException">The matches are null.</exception>
    public Table ToTable(IEnumerable<SpecialMatch> matches)
    {
        ArgumentNullException.ThrowIfNull(matches);
        SpecialMatch[] rows = [.. matches];
        var title = Invariant(
            $"Twin laws, and coincidences within a strain of {100 * maxStrain:0.###}%, by deviation."
        );

        // Near a twin there are coincidences of high Σ too, and one of them is often nearer by chance.
        if (rows.FirstOrDefault(match => match.Special.Sigma is null) is { } twin)
        {
            title += $" The nearest twin is the {twin.Special.Label}, {twin.Deviation} off.";
        }

        var columns = SpecialColumns.OfMatches(rows, Lattice, hasSeveralRatios);
        return Table.Of(title, rows, columns).With("complete_to", TableCell.Of(CompleteTo));
    }

    private static ImmutableArray<SpecialMatch> ByDeviation(IEnumerable<SpecialMatch> matches) =>
        [.. matches.OrderBy(match => Math.Round(match.Deviation.Degrees, TieDigits))];

    private Rotation Checked(Rotation measured)
    {
        ArgumentNullException.ThrowIfNull(measured);
        if (measured.Lattice != Lattice)
        {
            throw new ArgumentException(
                $"The rotation is of the lattice {measured.Lattice}, which is not the catalog's.",
                nameof(measured)
            );
        }

        return measured;
    }
}

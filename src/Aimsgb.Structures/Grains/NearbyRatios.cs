using Aimsgb.Exact.Coincidence;
using Aimsgb.Structures.Grains;
using Aimsgb.Structures.Grains.Misorientations;

namespace Aimsgb.Structures;

/// <summary>
/// Rational axial ratios near a real crystal's, for rotations that coincide only at such a ratio. Denominators are
/// tried in order, up to 4Σ or 60, whichever is more, but not past 4000, until 20,000 sets of ratios have been seen.
/// Above Σ1000 only the 200 least strained of those are tested.
/// </summary>
public static class NearbyRatios
{
    /// <summary>The largest strain that can be accepted, as a fraction.</summary>
    public const double MaxStrain = 0.1;

    // Every candidate costs a search for rotations, which is slower the larger Σ is. So past this Σ a list is refused,
    // and a fit tests only so many candidates.
    private const int MaxListedSigma = 1000;
    private const int MaxTestedPastListedSigma = 200;

    // How many ratios a refusal lists: enough to choose from, and few enough to read.
    private const int MaxOffers = 6;

    private const int CubicRotations = 24;

    /// <summary>The decimals of a strain in per cent, in a table.</summary>
    internal const int StrainPercentDecimals = 3;

    /// <summary>
    /// The crystal itself if it has a rotation with this Σ about the axis that passes the test; else the least strained
    /// crystal that has, within the strain accepted. A crystal that is already strained, or that no strain could help,
    /// is given back as it is, though it may have no such rotation.
    /// </summary>
    /// <param name="crystal">The crystal.</param>
    /// <param name="axis">The axis of the rotation.</param>
    /// <param name="sigma">Its Σ.</param>
    /// <param name="maxStrain">The strain accepted, as a fraction from 0 to <see cref="MaxStrain"/>.</param>
    /// <param name="wanted">The test, such as that the rotation has a certain angle.</param>
    /// <exception cref="ArgumentNullException">The crystal, the axis or the test is null.</exception>
    /// <exception cref="RefusalException">
    /// The strain or Σ is out of range; or more strain is needed (<see cref="RefusalKind.NeedsStrain"/>), and the
    /// refusal lists the ratios that would serve.
    /// </exception>
    public static ParentCrystal Fit(
        ParentCrystal crystal,
        Direction axis,
        BigInteger sigma,
        double maxStrain,
        Func<Rotation, bool> wanted
    )
    {
        ArgumentNullException.ThrowIfNull(crystal);
        ArgumentNullException.ThrowIfNull(axis);
        ArgumentNullException.ThrowIfNull(wanted);
        return Fit(crystal, axis, sigma, maxStrain, wanted, plane: null);
    }

    /// <summary>
    /// The rotations about an axis that coincide within a strain, each with its least strained ratios; by Σ, then
    /// strain.
    /// </summary>
    /// <param name="crystal">The crystal.</param>
    /// <param name="axis">The axis of the rotations.</param>
    /// <param name="maxSigma">The largest Σ, from 1 to 1000.</param>
    /// <param name="allAngles">Whether to list every angle up to 180°, and not only those that tables show.</param>
    /// <param name="maxStrain">The strain accepted, as a fraction from 0 to <see cref="MaxStrain"/>.</param>
    /// <exception cref="ArgumentNullException">The crystal or the axis is null.</exception>
    /// <exception cref="RefusalException">The strain or Σ is out of range.</exception>
    public static Table List(
        ParentCrystal crystal,
        Direction axis,
        BigInteger maxSigma,
        bool allAngles,
        double maxStrain
    )
    {
        ArgumentNullException.ThrowIfNull(crystal);
        ArgumentNullException.ThrowIfNull(axis);
        var rows = Rows(crystal, axis, maxSigma, allAngles, maxStrain);
        var title =
            Invariant($"Rotations about {axis.ToString(crystal.Lattice)} to Σ{maxSigma} ")
            + Invariant($"within a strain of {100 * maxStrain:0.###}%. * marks the twist plane.");
        return Table.Of(title, rows, Columns(crystal.Lattice));
    }

    /// <summary>The rows of <see cref="List"/>.</summary>
    internal static Row[] Rows(
        ParentCrystal crystal,
        Direction axis,
        BigInteger maxSigma,
        bool allAngles,
        double maxStrain
    )
    {
        CheckStrain(maxStrain);
        if (Rotations.CheckedSigma(maxSigma) > MaxListedSigma)
        {
            throw new RefusalException(
                RefusalKind.SigmaPastStrainedListLimit,
                Invariant($"A list of near-coincidences has the limit Σ{MaxListedSigma}."),
                "Ask for less, or use a lattice with exact ratios.",
                ("sigma", maxSigma),
                ("limit", new BigInteger(MaxListedSigma))
            );
        }

        // Rows come least strained first, so that is the one that is kept of each rotation, and the order within a Σ.
        return RowsByStrain(crystal, axis, maxSigma, allAngles, maxStrain)
            .DistinctBy(row => row.Box.Rotation.Matrix)
            .OrderBy(row => row.Box.Rotation.WholeSigma)
            .ToArray();
    }

    /// <summary>The same for a boundary on a plane. A refusal also offers the twin, if that may be meant.</summary>
    internal static ParentCrystal Fit(
        ParentCrystal crystal,
        Direction axis,
        BigInteger sigma,
        double maxStrain,
        Func<Rotation, bool> wanted,
        Plane? plane
    )
    {
        CheckStrain(maxStrain);

        var isCubic = crystal.Lattice.Rotations.Length == CubicRotations;
        if (sigma == 1 || crystal.Strain > 0 || isCubic || IsIndifferentToRatios(crystal, axis))
        {
            return crystal;
        }

        var ownRotations = Rotations.WithSigma(crystal.Lattice, axis, sigma);
        if (ownRotations.Any(wanted))
        {
            return crystal;
        }

        if (maxStrain > 0)
        {
            var leastStrained = CandidatesThatServe(crystal, axis, sigma, maxStrain, wanted).FirstOrDefault();
            if (leastStrained is not null)
            {
                return crystal.WithMetric(leastStrained.Metric);
            }
        }

        // If the crystal has this Σ and no ratio helps, the fault is in the test, which the caller can best explain.
        var offers = CandidatesThatServe(crystal, axis, sigma, MaxStrain, wanted).Take(MaxOffers).ToArray();
        if (offers.Length == 0 && !ownRotations.IsEmpty)
        {
            return crystal;
        }

        var twin = plane is null ? null : TwinThatMayBeMeant(crystal, axis, plane);
        throw NeedsStrain(crystal, axis, sigma, offers, twin);
    }

    internal static void CheckStrain(double maxStrain)
    {
        if (maxStrain is not (>= 0 and <= MaxStrain))
        {
            throw new RefusalException(
                Invariant($"A strain of {100 * maxStrain:0.###}% is out of range. Give up to 10%, as in 1% or 0.01.")
            );
        }
    }

    // No strain adds a rotation about a three-, four- or six-fold axis, and a sheet's ratio only measures its vacuum.
    private static bool IsIndifferentToRatios(ParentCrystal crystal, Direction axis) =>
        crystal.IsSheet || new RotationAxis(crystal.Lattice, axis).Symmetries.Length > 2;

    /// <summary>The ratios at which a wanted rotation exists, least strained first, tested only as needed.</summary>
    private static IEnumerable<RatioCandidate> CandidatesThatServe(
        ParentCrystal crystal,
        Direction axis,
        BigInteger sigma,
        double maxStrain,
        Func<Rotation, bool> wanted
    )
    {
        var candidates = RatioSearch.Near(crystal.Conventional, (long)sigma, maxStrain);
        if (sigma > MaxListedSigma)
        {
            candidates = candidates.Take(MaxTestedPastListedSigma);
        }

        foreach (var candidate in candidates)
        {
            var lattice = crystal.LatticeWith(candidate.Metric);
            if (Rotations.WithSigma(lattice, axis, sigma).Any(wanted))
            {
                yield return candidate;
            }
        }
    }

    private static RefusalException NeedsStrain(
        ParentCrystal crystal,
        Direction axis,
        BigInteger sigma,
        RatioCandidate[] offers,
        Boundary? twin
    )
    {
        var cause =
            Invariant($"This rotation, Σ{sigma} about {axis.ToString(crystal.Lattice)}, does not fit the crystal: ")
            + $"it needs other axial ratios than those of {crystal.Cell}, and so a strain.";
        var lines = offers.Select(offer => Invariant($"\n  {offer.Ratios}  (strain {100 * offer.Strain:0.###}%)"));
        var remedy =
            offers.Length > 0
                ? $"Accept one of these ratios, or a strain:{string.Concat(lines)}"
                : "None was found within a strain of 10%. A twin can be built on any plane with no strain.";
        (string, object)[] facts =
        [
            ("ratios", offers.Select(offer => offer.Ratios).ToImmutableArray()),
            ("strains", offers.Select(offer => offer.Strain).ToImmutableArray()),
        ];
        if (twin is null)
        {
            return new(RefusalKind.NeedsStrain, cause, remedy, facts);
        }

        var orTwin = $"If the twin on {twin.Plane.ToString(crystal.Lattice)} is meant, ask for that: it has no strain.";
        return new(RefusalKind.NeedsStrain, cause, $"{orTwin} {remedy}", [.. facts, ("twin", twin)]);
    }

    // Papers name a twin by the Σ of a nearby ideal lattice, about the plane's normal or about an axis in the plane.
    private static Boundary? TwinThatMayBeMeant(ParentCrystal crystal, Direction axis, Plane plane)
    {
        var twin = Boundary.Twin(crystal.Lattice, plane);
        bool FitsAxis(Plane member) =>
            member.Indices.WholeDot(axis.Indices).IsZero
            || crystal.Lattice.NormalOf(member).Indices.IsParallelTo(axis.Indices);
        var isTiltOrTwist = crystal.PointGroup.FamilyOf(plane).Exists(FitsAxis);
        return isTiltOrTwist && !crystal.PointGroup.Holds(twin.Rotation.Matrix) ? twin : null;
    }

    private static IEnumerable<Row> RowsByStrain(
        ParentCrystal crystal,
        Direction axis,
        BigInteger maxSigma,
        bool allAngles,
        double maxStrain
    )
    {
        IEnumerable<Row> RowsOf(Lattice lattice, string ratios, double strain) =>
            RotationTables.Rows(lattice, axis, maxSigma, allAngles).Select(box => new Row(box, ratios, strain));

        var atAnyRatio = RowsOf(crystal.Lattice, SpecialColumns.AnyRatio, 0);
        if (IsIndifferentToRatios(crystal, axis))
        {
            return atAnyRatio;
        }

        var candidates = RatioSearch.Near(crystal.Conventional, (long)maxSigma, maxStrain);
        var atNearbyRatios = candidates.SelectMany(candidate =>
            RowsOf(crystal.LatticeWith(candidate.Metric), candidate.Ratios, candidate.Strain)
        );
        if (crystal.Lattice.IsMeasured)
        {
            return atAnyRatio.Concat(atNearbyRatios);
        }

        // Ratios that are already exact are among the candidates, which list their rotations under those ratios.
        return atNearbyRatios.Any() ? atNearbyRatios : atAnyRatio;
    }

    private static List<TableColumn<Row>> Columns(Lattice lattice)
    {
        var columns = RotationTables.Columns(lattice).Select(column => column.Of((Row row) => row.Box)).ToList();
        columns.Add(new("ratio", "Ratio", row => TableCell.Of(row.Ratios)));
        columns.Add(new("strain_percent", "Strain (%)", row => TableCell.Of(row.StrainPercent, StrainPercentDecimals)));
        return columns;
    }

    /// <summary>A rotation's row of the usual table, with the ratios at which it coincides and their strain.</summary>
    internal sealed record Row(CoincidenceBox Box, string Ratios, double Strain)
    {
        public decimal StrainPercent => (decimal)(100 * Strain);
    }
}

using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Reports;

/// <summary>The library's report on a bicrystal, as lines for people.</summary>
internal static class BoundaryText
{
    // The line must stay readable; the JSON lists them all.
    private const int MaxPassedOver = 8;

    public static Report Of(ResolvedRequest resolved, BoundaryReport report)
    {
        var text = OfBoundary(resolved, report);
        text.Say("Made ready by", ChosenFlags.Of(resolved));
        text.Say("Atoms", Invariant($"{report.AtomCount}"));
        text.Say("Cell", resolved.Plan.Cell.ToString());
        text.Say("Thickness", Invariant($"{report.Thicknesses[0]:F3} Å of A, {report.Thicknesses[1]:F3} Å of B"));
        text.Say("Area", Invariant($"{report.Area:F3} Å² for each boundary"));
        if (report.Seed is { } seed)
        {
            text.Say("Seed", Invariant($"{seed}"));
        }

        if (report.Atoms is not null)
        {
            AtomText.Say(text, report.Atoms, resolved.Plan.Parent.ShortestDistance, isAlloy: report.Seed is not null);
        }

        return text.Say("Written to", report.File ?? "");
    }

    /// <summary>The first lines, which say which boundary it is and nothing of the cell.</summary>
    public static Report OfBoundary(ResolvedRequest resolved, BoundaryReport report)
    {
        var parent = resolved.Plan.Parent;
        var lattice = parent.Lattice;
        var text = new Report(Title(resolved, report));

        if (resolved.Request is { Kind: not RequestKind.Named, Choices: not BuildChoices.None })
        {
            text.Say("Name", report.Name);
        }

        text.Say("Plane", $"{report.PlaneInA.ToString(lattice)} in A, {report.PlaneInB.ToString(lattice)} in B");
        text.Say("Character", CharacterOf(resolved, report));

        // Nobody knows a twin as a tilt of 180°, which is all that some crystals' symmetry allows.
        if (report is { TiltAxis: { } tiltAxis, TiltTheta: < 180 and var tiltTheta })
        {
            var family = IndexWords.Of(parent.NameOfFamily(tiltAxis), lattice);
            text.Say("Known as", Invariant($"a symmetric tilt of {tiltTheta:0.##}° about <{family}>"));
        }

        SayChoice(text, resolved, report);
        if (report.IsConverted)
        {
            text.Say("Indices", $"refer to the conventional cell, {parent.Cell}");
        }

        if (report.StrainPercent > 0)
        {
            text.Say(
                "Strain",
                Invariant($"{report.StrainPercent:0.####}% at constant volume, to the lattice {lattice}")
            );
        }

        return text;
    }

    private static string Title(ResolvedRequest resolved, BoundaryReport report)
    {
        if (resolved.Request.Kind == RequestKind.Named)
        {
            return report.Name;
        }

        var heading = resolved.Request.Kind == RequestKind.Twin ? "Twin" : "Grain boundary";
        var reflected = report.IsMirror ? ", grain B reflected" : "";
        return $"{heading}: {resolved.Describe(resolved.Plan).Rotation}{reflected}";
    }

    private static string CharacterOf(ResolvedRequest resolved, BoundaryReport report)
    {
        var isHalfTurn = report is { Theta: 180, Character: BoundaryCharacter.Twist };
        if (resolved.Request.Kind != RequestKind.Named || !isHalfTurn)
        {
            return CharacterNames.Of(report.Character);
        }

        // The lattice cannot tell these from a half turn about the normal, but the atoms can.
        if (report.Name.EndsWith("inversion", StringComparison.Ordinal))
        {
            return "inversion domain boundary";
        }

        return report.IsMirror ? "twin, which is a reflection in the plane" : "twin, which is a twist of 180°";
    }

    private static void SayChoice(Report text, ResolvedRequest resolved, BoundaryReport report)
    {
        if (resolved.Request.Kind != RequestKind.Twin)
        {
            text.Say("Chosen as", WhyChosen(resolved));
        }

        if (report.Deviation is { } deviation)
        {
            text.Say("Deviation", Invariant($"{deviation:0.###}° from the angle named"));
        }

        if (resolved.Request.Kind == RequestKind.Named)
        {
            text.Say("Also fits", string.Join("; ", report.PassedOver.Take(MaxPassedOver)));
        }
        else
        {
            text.Say("Passed over", string.Join("; ", resolved.PassedOver.Take(MaxPassedOver).Select(WithItsFlag)));
        }
    }

    private static string WhyChosen(ResolvedRequest resolved)
    {
        var reason = resolved.Choice.Reason;
        var chosen = resolved.Choice.Boundary.Rotation;
        if (resolved.Plan.Boundary.Rotation.Equals(chosen))
        {
            return reason;
        }

        if (resolved.Plan.Options.Termination != 0)
        {
            return $"{reason}; the termination sets the angle";
        }

        var isMoreSymmetric = resolved.Character < resolved.Plan.Parent.CharacterOf(resolved.Choice.Boundary);
        var merit = isMoreSymmetric ? "is symmetric in the crystal" : "disturbs fewest bonds";
        return $"{reason}; of the turns that the lattice cannot tell from {chosen.Angle}, this {merit}";
    }

    private static string WithItsFlag(Boundary other) => $"{other} (--angle {SignedAngle.Of(other.Rotation, 2)})";
}

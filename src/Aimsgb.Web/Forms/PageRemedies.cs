namespace Aimsgb.Web.Forms;

/// <summary>The libraries' refusals and notices, with the fields that answer them.</summary>
internal static class PageRemedies
{
    public static string ForPartlyOccupied => $"Choose CIF or JSON, or turn on {Quoted(Field.Occupy)} under Options.";

    /// <param name="refusal">The library's refusal.</param>
    /// <param name="read">The field that was being read, which is blamed unless the remedy lies in another.</param>
    public static FieldRefusal Worded(RefusalException refusal, Field read)
    {
        if (RemedyFor(refusal, read) is not var (field, remedy))
        {
            return new(read, refusal.Message);
        }

        return new(field, $"{refusal.Cause} {remedy}");
    }

    /// <summary>The notice, with the field that chooses otherwise if there is one.</summary>
    public static string Worded(Notice notice) =>
        notice.Kind switch
        {
            NoticeKind.ElementsFromComment or NoticeKind.ElementsInferred =>
                $"{notice.Text} {Quoted(Field.Elements)} overrides them.",
            NoticeKind.SettingChosen => $"{notice.Text} {Quoted(Field.Setting)} chooses another.",
            _ => notice.Text,
        };

    public static string Quoted(Field field) => $"“{field.Label}”";

    /// <summary>Null where the library's own remedy suits the page.</summary>
    private static (Field Field, string Remedy)? RemedyFor(RefusalException refusal, Field read) =>
        refusal.Kind switch
        {
            RefusalKind.NeedsStrain => (read, TwinThatMayBeMeant(refusal) + StrainThatServes(refusal)),
            RefusalKind.PlanesNeedStrain or RefusalKind.OrientationsDoNotCoincide => (
                read,
                "On the command line, 'aimsgb match' finds cells that hold both with a strain."
            ),
            RefusalKind.DomainNeedsAngle => (read, $"Add {AnglesOfDomains(refusal)} to the name."),
            RefusalKind.NoRectangularCell or RefusalKind.NoPeriod => (
                Field.Orthogonal,
                $"Turn off {Quoted(Field.Orthogonal)}."
            ),
            RefusalKind.NoSuchTermination => (
                Field.Termination,
                Invariant($"This boundary has {refusal.Facts["count"]}, counted from 0. Empty the field to see them.")
            ),
            RefusalKind.GrainEmptied => (Field.Thickness, "Make the grains thicker."),
            RefusalKind.PartlyOccupied => (read, ForPartlyOccupied),
            RefusalKind.ElementsNotNamed or RefusalKind.TypesNotNamed => (Field.Elements, AskForElements(refusal)),
            RefusalKind.UnknownElement => (Field.Elements, "Correct the file, or give its elements here."),
            RefusalKind.BlockNotChosen => (Field.Block, "Type the name of one here."),
            RefusalKind.SettingNotChosen => (Field.Setting, $"Type {refusal.Facts["settings"]} here."),
            RefusalKind.ParentNotFound => (Field.Parent, "Give it here, as in Cu or fcc:Al:4.05."),
            RefusalKind.TableNeedsCrystal => (Field.Lattice, "Give that crystal here, as in Mg or hcp:Ti:2.95:4.68."),
            _ => null,
        };

    private static string AskForElements(RefusalException refusal) =>
        refusal.Facts["count"] is 1
            ? "Give its element here, as in Fe."
            : Invariant($"Give {refusal.Facts["count"]} elements here, in the file's order, as in Sr, Ti, O.");

    private static string AnglesOfDomains(RefusalException refusal)
    {
        var angles = (ImmutableArray<Angle>)refusal.Facts["angles"];
        return string.Join(" or ", angles.Select(angle => $"{angle.ToString(digits: 0)}°"));
    }

    private static string TwinThatMayBeMeant(RefusalException refusal) =>
        refusal.Facts.GetValueOrDefault("twin") is Boundary twin
            ? $"If the twin is meant, “{twin.Plane.ToString(twin.Lattice)} twin” builds it with no strain. "
            : "";

    private static string StrainThatServes(RefusalException refusal)
    {
        var strains = (ImmutableArray<double>)refusal.Facts["strains"];
        if (strains.IsEmpty)
        {
            return Invariant($"No axial ratio within a strain of {100 * NearbyRatios.MaxStrain}% has it.");
        }

        // Rounded up to a hundredth of a per cent, so that the figure shown is enough.
        var percent = Math.Ceiling(10_000 * strains.Min()) / 100;
        return Invariant($"Set {Quoted(Field.Strain)} under Options to {percent:0.##}% or more.");
    }
}

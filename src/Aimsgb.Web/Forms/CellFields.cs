using Aimsgb.Cli.Options;

namespace Aimsgb.Web.Forms;

/// <summary>
/// From the Build form to the library's request, and to the command line that makes the same request.
/// </summary>
internal static class CellFields
{
    /// <summary>All that <see cref="Read"/> looks at besides the name.</summary>
    public static Field[] OfCell =>
        [
            Field.Ideal,
            Field.Termination,
            Field.Thickness,
            Field.Width,
            Field.Vacuum,
            Field.Strain,
            Field.Orthogonal,
            Field.Occupy,
        ];

    public static BoundaryRequest Read(Form form)
    {
        var text = form.Required(Field.Name, "Type a boundary as a paper names it, or pick one from the table.");
        var name = Form.Blaming(Field.Name, () => BoundaryName.Parse(text));
        return BoundaryRequest.Named(name) with
        {
            MaxStrain = MaxStrain(form),
            Options = OptionsOf(form),
            Choices = ChoicesLeftOpen(form),
        };
    }

    /// <summary>The strain accepted, as a fraction.</summary>
    public static double MaxStrain(Form form)
    {
        if (!form.Has(Field.Strain))
        {
            return 0;
        }

        var strain = Form.Blaming(Field.Strain, () => Arguments.ToFraction(StrainWithUnit(form), Field.Strain.Label));
        return strain is >= 0 and <= NearbyRatios.MaxStrain
            ? strain
            : throw new FieldRefusal(
                Field.Strain,
                Invariant($"{StrainWithUnit(form)} is out of range. Give from 0 to {100 * NearbyRatios.MaxStrain}%.")
            );
    }

    /// <summary>The field is in per cent, whether or not the sign is typed.</summary>
    public static string StrainWithUnit(Form form) => form.Text(Field.Strain).TrimEnd('%', ' ') + "%";

    /// <summary>The command that writes the form's cell to a file.</summary>
    public static string Command(Form form, string output)
    {
        // The page reads a built-in crystal with none of the options for files, so its command must not have them.
        Field[] fields = form.File is null ? OfCell : [.. OfCell, .. CrystalFields.OfReading];
        var crystal = CommandLine.PathOf(form.Text(Field.Crystal));
        return CommandLine.Of([
            "build",
            crystal,
            form.Text(Field.Name),
            .. CommandLine.FlagsOf(form, fields),
            "-o",
            output,
        ]);
    }

    private static BuildChoices ChoicesLeftOpen(Form form)
    {
        if (form.Has(Field.Ideal))
        {
            return BuildChoices.None;
        }

        // A termination that is given is not searched for, even if it is 0, which the library takes as not given.
        return form.Has(Field.Termination) ? BuildChoices.All & ~BuildChoices.Termination : BuildChoices.All;
    }

    private static BicrystalOptions OptionsOf(Form form)
    {
        var options = new BicrystalOptions
        {
            Size = GrainSize.AtLeast(GrainSize.DefaultThickness),
            Shape = form.Has(Field.Orthogonal) ? CellShape.Orthogonal : CellShape.Smallest,
            Termination = form.Has(Field.Termination) ? form.Count(Field.Termination) : 0,
            Occupy = form.Has(Field.Occupy),
            MaxAtoms = PageLimits.Atoms,
        };
        if (form.Has(Field.Thickness))
        {
            var size = Form.Blaming(Field.Thickness, () => GrainSize.AtLeast(form.Number(Field.Thickness)));
            options = Checked(Field.Thickness, options.WithSize(size));
        }

        if (form.Has(Field.Width))
        {
            options = Checked(Field.Width, options.WithMinWidth(form.Number(Field.Width)));
        }

        if (form.Has(Field.Vacuum))
        {
            options = Checked(Field.Vacuum, options.WithVacuum(form.Number(Field.Vacuum)));
        }

        return options;
    }

    /// <summary>Checks the options just after one field has changed them, so that a refusal is that field's.</summary>
    private static BicrystalOptions Checked(Field changed, BicrystalOptions options) => Form.Blaming(changed, () =>
        {
            options.CheckRanges();
            return options;
        });
}

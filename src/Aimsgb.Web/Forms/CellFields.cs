using Aimsgb.Cli.Options;

namespace Aimsgb.Web.Forms;

/// <summary>
/// From the Build form to the library's request, and to the command line that makes the same request.
/// </summary>
internal static class CellFields
{
    /// <summary>All that <see cref="Read"/> looks at besides the name.</summary>
    public static Field[] Options =>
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
        Field[] options = form.File is null ? Options : [.. Options, .. CrystalFields.Options];
        var crystal = CommandLine.PathOf(form.Text(Field.Crystal));
        return CommandLine.Of([
            "build",
            crystal,
            form.Text(Field.Name),
            .. CommandLine.OptionsOf(form, options),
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
        options = WithLength(options, form, Field.Thickness, length => options.WithSize(GrainSize.AtLeast(length)));
        options = WithLength(options, form, Field.Width, options.WithMinWidth);
        return WithLength(options, form, Field.Vacuum, options.WithVacuum);
    }

    /// <summary>Sets one length and checks it at once, so that a refusal is known to be this field's.</summary>
    private static BicrystalOptions WithLength(
        BicrystalOptions unchanged,
        Form form,
        Field field,
        Func<double, BicrystalOptions> with
    )
    {
        BicrystalOptions Checked()
        {
            var changed = with(form.Number(field));
            changed.CheckRanges();
            return changed;
        }

        return form.Has(field) ? Form.Blaming(field, Checked) : unchanged;
    }
}

using Aimsgb.Cli.Files;
using Aimsgb.Cli.Reports;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>Which grains and boundaries a dropped structure holds.</summary>
internal static class IdentityAnswer
{
    public static TableCell Of(Form form)
    {
        var notes = new List<string>();
        var file = Form.Blaming(Field.File, () => Identify(form, notes));
        var identified = file.Identified;
        if (identified.Parent is null)
        {
            notes.Add($"If the crystal is known, {PageRemedies.Quoted(Field.Parent)} finds thinner and warmer grains.");
        }

        return Json.Object(
            ("name", Json.Text(identified.Boundary?.Name)),
            ("verdict", Json.Text(identified.Verdict)),
            ("facts", Json.Facts(IdentificationReport.Of(file, form.Text(Field.Parent)))),
            ("scene", SceneJson.Of(Scene.Of(identified), file.LabelOf)),
            ("notes", Json.Texts(notes)),
            ("command", Json.Text(Command(form))),
            ("crystal", Json.Text(CrystalToBuildFrom(file, form)))
        );
    }

    private static AtomsFile Identify(Form form, List<string> notes)
    {
        var parent = form.Has(Field.Parent) ? CrystalFields.ParentNamed(form, Field.Parent) : null;
        var reader = new AtomsReader(
            form.Text(Field.File),
            options => ReadWithinLimit(form, options),
            notice => notes.Add(PageRemedies.Worded(notice))
        );
        return reader.Identify(CrystalFields.ReadOptionsOf(form), parent);
    }

    private static Reading ReadWithinLimit(Form form, ReadOptions options)
    {
        var reading = StructureFile.Read(new MemoryStream(form.File ?? []), options);
        if (reading.Crystal.Count > PageLimits.Atoms)
        {
            var cause = Invariant(
                $"The file has {reading.Crystal.Count:N0} atoms, past the page's limit of {PageLimits.Atoms:N0}."
            );
            throw new FieldRefusal(Field.File, $"{cause} This command identifies it.", Command(form));
        }

        return reading;
    }

    private static string Command(Form form)
    {
        var options = CommandLine.FlagsOf(form, [Field.Parent, .. CrystalFields.OfAtoms]);
        return CommandLine.Of(["identify", CommandLine.PathOf(form.Text(Field.File)), .. options]);
    }

    /// <summary>The crystal in which the boundary's name can be built as it stands; null if it has no name.</summary>
    private static string? CrystalToBuildFrom(AtomsFile file, Form form)
    {
        var needsNoStrain = file.Identified.Boundary is { Name: not null, Ratios: null };
        if (!needsNoStrain || !file.HasElements)
        {
            return null;
        }

        return form.Has(Field.Parent) ? form.Text(Field.Parent) : file.Identified.ParentName;
    }
}

using Aimsgb.Cli.Files;
using Aimsgb.Cli.Options;

namespace Aimsgb.Web.Forms;

/// <summary>From the fields that give a crystal or a lattice to the library's.</summary>
internal static class CrystalFields
{
    /// <summary>The fields that say how a file's atoms are read.</summary>
    public static Field[] OfAtoms => [Field.Elements, Field.Block, Field.Setting];

    /// <summary>All that <see cref="Read"/> looks at besides the crystal itself.</summary>
    public static Field[] OfReading => [.. OfAtoms, Field.Tolerance];

    /// <summary>The crystal to build from: the file that was dropped, or else the one that is named.</summary>
    public static GivenCrystal Read(Form form)
    {
        var name = form.Required(Field.Crystal, "Choose a crystal, or drop a structure file.");
        if (form.File is null)
        {
            var notes = OfReading
                .Where(form.Has)
                .Select(field => $"{PageRemedies.Quoted(field)} is for files, and does nothing to {name}.");
            return new(ParentNamed(form, Field.Crystal), [.. notes]);
        }

        return Form.Blaming(Field.Crystal, () => FromFile(form, name, form.File));
    }

    /// <summary>The built-in crystal or the prototype that a field names.</summary>
    public static ParentCrystal ParentNamed(Form form, Field field) =>
        Form.Blaming(field, () => ParentCrystal.Of(Named(form.Text(field), field).Crystal));

    public static ReadOptions ReadOptionsOf(Form form)
    {
        var symbols = NumberList.AtEveryComma(form.Text(Field.Elements));
        return new()
        {
            Elements = Form.Blaming(Field.Elements, () => symbols.Select(Element.Parse).ToImmutableArray()),
            Block = form.Text(Field.Block),
            Setting = form.Text(Field.Setting),
        };
    }

    /// <summary>Whether <see cref="Field.Lattice"/> holds a lattice's symbol, and not a crystal's name.</summary>
    public static bool HasLatticeSymbol(Form form)
    {
        // A faulty symbol is better refused as a symbol. It is told by its small letter and capital, as in hP:8/3.
        var text = form.Text(Field.Lattice);
        return text is [>= 'a' and <= 'z', >= 'A' and <= 'Z', ..] || Lattice.TryParse(text, out _);
    }

    /// <summary>The lattice of a symbol or of a crystal; null if the field is empty.</summary>
    public static Lattice? LatticeOf(Form form)
    {
        if (!form.Has(Field.Lattice))
        {
            return null;
        }

        return HasLatticeSymbol(form)
            ? Form.Blaming(Field.Lattice, () => Lattice.Parse(form.Text(Field.Lattice)))
            : ParentNamed(form, Field.Lattice).Lattice;
    }

    private static NamedCrystal Named(string name, Field field)
    {
        if (NamedCrystal.TryParse(name, out var crystal))
        {
            return crystal;
        }

        if (CrystalNames.StartsWithPrototype(name))
        {
            // This says what is wrong with the rest.
            return NamedCrystal.Parse(name);
        }

        if (field == Field.Crystal && CrystalNames.LooksLikePath(name))
        {
            throw new FieldRefusal(field, $"{name} is a file, and a link carries only its name. Drop the file here.");
        }

        throw new FieldRefusal(
            field,
            $"No built-in crystal is called {name}.{CrystalNames.Suggest(name)} "
                + "Choose one from the list, or type a prototype such as fcc:Al:4.05."
        );
    }

    private static GivenCrystal FromFile(Form form, string name, byte[] file)
    {
        var reading = StructureFile.Read(new MemoryStream(file), ReadOptionsOf(form));
        if (reading.Crystal.Count > PageLimits.Sites)
        {
            throw new FieldRefusal(
                Field.Crystal,
                Invariant(
                    $"{name} has {reading.Crystal.Count:N0} sites, past the page's limit of {PageLimits.Sites:N0}. "
                ) + "Drop the crystal's unit cell, which this command makes.",
                CommandLine.Of(["crystal", CommandLine.PathOf(name), "--cell", "primitive", "-o", "unit.cif"])
            );
        }

        var notes = reading.NoticesByKind.Select(PageRemedies.Worded).ToList();
        var unfrozen = reading.Crystal.Unfrozen();
        if (unfrozen != reading.Crystal)
        {
            notes.Add("The file's selective dynamics is left out.");
        }

        var parent = WithSymmetry(unfrozen, form);
        if (parent.IsConverted)
        {
            notes.Add($"The file's cell is not conventional and was converted. Indices refer to {parent.Cell}.");
        }

        var setting = $"a {PageRemedies.Quoted(Field.Tolerance)} of";
        if (!form.Has(Field.Tolerance) && CrystalSource.HigherSymmetry(parent.Symmetry, name, setting) is { } higher)
        {
            notes.Add(higher);
        }

        return new(parent, [.. notes]);
    }

    private static ParentCrystal WithSymmetry(Crystal crystal, Form form)
    {
        if (!form.Has(Field.Tolerance))
        {
            return ParentCrystal.Of(crystal);
        }

        var options = new SymmetryOptions { Tolerance = form.Number(Field.Tolerance) };
        return Form.Blaming(Field.Tolerance, () => ParentCrystal.Of(crystal, options));
    }
}

using Aimsgb.Structures.Formats.Text;

namespace Aimsgb.Structures.Formats.Pymatgen;

/// <summary>pymatgen's JSON form of a structure, with a site on each line.</summary>
internal static class PymatgenWriter
{
    private static ReadOnlySpan<byte> Comma => ","u8;

    private static ReadOnlySpan<byte> SiteEnding => "]},\n"u8;

    private static ReadOnlySpan<byte> LastSiteEnding => "]}\n"u8;

    public static void Write(Stream stream, Crystal crystal)
    {
        OutputText.Write(stream, Header(crystal));

        var properties = PropertiesOf(crystal);
        var hasCharges = crystal.Has(species => species.Occupants.Any(occupant => occupant.Charge != 0));
        var starts = AtomLines.PerKind(crystal, species => SiteUpToCoordinates(species, properties, hasCharges));
        var maxTextBytes = AtomLines.Longest(starts) + 2 * Comma.Length + SiteEnding.Length;
        AtomLines.Write(stream, crystal, LineBuffer.MaxPositionBytes + maxTextBytes, (ref line, in atom) =>
        {
            line.Add(starts[atom.Kind]);
            line.AddFractional(atom.Position, Comma);
            line.Add(atom.Index + 1 < crystal.Count ? SiteEnding : LastSiteEnding);
        });

        OutputText.Write(stream, " ]}\n");
    }

    private static string Header(Crystal crystal)
    {
        var comment = TableCell.Of(OutputText.Comment(crystal)).ToJson();
        var a = OutputText.Numbers(crystal.Cell.Basis.A, ", ");
        var b = OutputText.Numbers(crystal.Cell.Basis.B, ", ");
        var c = OutputText.Numbers(crystal.Cell.Basis.C, ", ");
        return $$"""
            {"@module": "pymatgen.core.structure", "@class": "Structure",
             "properties": {"comment": {{comment}}},
             "lattice": {"matrix": [[{{a}}], [{{b}}], [{{c}}]]},
             "sites": [

            """;
    }

    /// <summary>The properties that any site has. pymatgen wants each of them on every site.</summary>
    private static List<SpeciesColumn> PropertiesOf(Crystal crystal)
    {
        var properties = new List<SpeciesColumn>();
        if (crystal.Has(species => species.Grain != Grain.None))
        {
            properties.Add(new("grain", species => GrainNumbers.Of(species.Grain)));
        }

        if (crystal.Has(species => species.IsFrozen))
        {
            properties.Add(new("selective_dynamics", SelectiveDynamics));
        }

        if (crystal.Has(species => species.IsMagnetic))
        {
            properties.Add(new("magmom", species => OutputText.Number(species.MagneticMoment)));
        }

        return properties;
    }

    private static string SelectiveDynamics(Species species)
    {
        var isFree = AxisFlags.AsWords(species.Frozen, "true", "false");
        return $"[{string.Join(", ", isFree)}]";
    }

    private static string SiteUpToCoordinates(Species species, List<SpeciesColumn> properties, bool hasCharges)
    {
        var entries = string.Join(", ", species.Occupants.Select(occupant => Entry(occupant, hasCharges)));
        var members = string.Join(", ", properties.Select(column => $"\"{column.Name}\": {column.ValueOf(species)}"));
        return $$"""  {"species": [{{entries}}], "label": "{{species.Name}}", "properties": {{{members}}}, "abc": [""";
    }

    private static string Entry(Occupant occupant, bool hasCharges)
    {
        // pymatgen 2022 knows no isotopes, and takes a symbol that it does not know only with an oxidation state.
        var needsCharge = hasCharges || occupant.Element != occupant.Element.WithoutIsotope;
        var charge = needsCharge ? $"\"oxidation_state\": {OutputText.Number(occupant.Charge)}, " : "";
        var amount = OutputText.Number(occupant.Amount);
        return $$"""{"element": "{{occupant.Element}}", {{charge}}"occu": {{amount}}}""";
    }
}

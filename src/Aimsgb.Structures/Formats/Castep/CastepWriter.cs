using System.Text;
using Aimsgb.Structures.Formats.Text;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Formats.Castep;

/// <summary>A cell file with fractional positions, spins, the masses of isotopes, and constraints.</summary>
internal static class CastepWriter
{
    public static void Write(Stream stream, Crystal crystal)
    {
        OutputText.Write(stream, Header(crystal));
        var labels = AtomLines.PerKind(crystal, species => Label(species.Main));
        var endings = AtomLines.PerKind(crystal, species =>
            species.IsMagnetic ? $" SPIN={OutputText.Number(species.MagneticMoment)}\n" : "\n"
        );
        FractionalAtomWriter.Write(stream, crystal, labels, endings);
        OutputText.Write(stream, "%ENDBLOCK POSITIONS_FRAC\n" + Masses(crystal));
        if (crystal.Has(species => species.IsFrozen))
        {
            OutputText.Write(stream, "\n%BLOCK IONIC_CONSTRAINTS\n");
            WriteConstraints(stream, crystal, labels);
            OutputText.Write(stream, "%ENDBLOCK IONIC_CONSTRAINTS\n");
        }
    }

    private static string Header(Crystal crystal) =>
        $"""
            # {OutputText.Comment(crystal)}

            %BLOCK LATTICE_CART
            ang
            {FractionalAtomWriter.CellLines(crystal.Cell, "")}
            %ENDBLOCK LATTICE_CART

            %BLOCK POSITIONS_FRAC

            """;

    private static bool IsIsotope(Element element) => element.WithoutIsotope != element;

    /// <summary>An isotope is a species of its own, such as <c>H:D</c>.</summary>
    private static string Label(Element element) =>
        IsIsotope(element) ? $"{element.WithoutIsotope}:{element}" : element.Symbol;

    private static string Masses(Crystal crystal)
    {
        var isotopes = crystal.Composition.Amounts.Select(amount => amount.Key).Where(IsIsotope);
        var lines = string.Concat(isotopes.Select(isotope => $"{Label(isotope)} {OutputText.Number(isotope.Mass)}\n"));
        return lines.Length == 0 ? "" : $"\n%BLOCK SPECIES_MASS\n{lines}%ENDBLOCK SPECIES_MASS\n";
    }

    // A line is the constraint's number, the species, the atom's number within it, and the direction that is held.
    private static void WriteConstraints(Stream stream, Crystal crystal, byte[][] labels)
    {
        var directions = Array.ConvertAll(crystal.Kinds, species => HeldDirections(species.Frozen, crystal.Cell));
        var held = HeldAtoms(crystal, directions);
        var longestDirection = directions.SelectMany(texts => texts).Max(text => text.Length);
        var maxLineBytes = 2 * (LineBuffer.MaxAtomNumberBytes + 1) + AtomLines.Longest(labels) + longestDirection;
        AtomLines.WriteRows(stream, held.Count, 3 * maxLineBytes, (ref line, row) =>
        {
            var (kind, numberInSpecies, constraint) = held[row];
            foreach (var direction in directions[kind])
            {
                line.AddInteger((ulong)constraint++);
                line.Add(' ');
                line.Add(labels[kind]);
                line.Add(' ');
                line.AddInteger((ulong)numberInSpecies);
                line.Add(direction);
            }
        });
    }

    private static List<(int Kind, int NumberInSpecies, int FirstConstraint)> HeldAtoms(
        Crystal crystal,
        byte[][][] directions
    )
    {
        var elements = Array.ConvertAll(crystal.Kinds, species => species.Main);
        var speciesOfKind = Array.ConvertAll(elements, element => Array.IndexOf(elements, element));
        var atomsOfSpecies = new int[elements.Length];
        var held = new List<(int, int, int)>();
        var constraints = 0;
        foreach (var kind in crystal.KindOf.AsSpan(0, crystal.Count))
        {
            var numberInSpecies = ++atomsOfSpecies[speciesOfKind[kind]];
            if (directions[kind].Length > 0)
            {
                held.Add((kind, numberInSpecies, constraints + 1));
                constraints += directions[kind].Length;
            }
        }

        return held;
    }

    // The fractional coordinate along a is a*·r, so holding it is holding the atom along the reciprocal vector a*.
    private static byte[][] HeldDirections(FrozenAxes frozen, Cell cell)
    {
        var directions = frozen == FrozenAxes.All ? RealMatrix.Identity : cell.Basis.Inverse.Transposed;
        var columns = Enumerable.Range(0, 3).Where(column => frozen.HasFlag(Restraint.AxisOf(column)));
        var texts = columns.Select(column => $" {OutputText.Numbers(directions[column].Unit, " ")}\n");
        return [.. texts.Select(Encoding.ASCII.GetBytes)];
    }
}

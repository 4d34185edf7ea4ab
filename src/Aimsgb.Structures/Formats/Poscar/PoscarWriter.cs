using Aimsgb.Structures.Formats.Text;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Formats.Poscar;

/// <summary>
/// POSCAR of VASP 5, in direct coordinates and a right-handed cell. It has one group for each element, or for each
/// group that was kept apart, in the input's order.
/// </summary>
internal static class PoscarWriter
{
    public static void Write(Stream stream, Crystal crystal)
    {
        var isSelective = crystal.Has(species => species.IsFrozen);
        var groupOfKind = GroupOfEachKind(crystal.Kinds);

        // VASP rejects a left-handed cell. The vectors −a, −b, −c span the same lattice and are right-handed. With
        // the fractions negated too, every atom stays where it is, and each flag keeps its axis.
        var isLeftHanded = OutputText.Handedness(crystal.Cell) < 0;
        var basis = isLeftHanded ? crystal.Cell.Basis * -1 : crystal.Cell.Basis;
        OutputText.Write(stream, Header(crystal, basis, groupOfKind, isSelective));

        var endings = AtomLines.PerKind(crystal, species =>
            isSelective ? $" {AxisFlags.AsLetters(species.Frozen)}\n" : "\n"
        );
        void AddAtom(ref LineBuffer line, in ListedAtom atom)
        {
            line.AddFractional(isLeftHanded ? Negated(atom.Position) : atom.Position, []);
            line.Add(endings[atom.Kind]);
        }

        var maxLineBytes = LineBuffer.MaxPositionBytes + AtomLines.Longest(endings);
        if (IsGrouped(crystal, groupOfKind))
        {
            AtomLines.Write(stream, crystal, maxLineBytes, AddAtom);
            return;
        }

        var groupedOrder = GroupedOrder(crystal, groupOfKind);
        var positions = crystal.Positions;
        AtomLines.WriteRows(stream, crystal.Count, maxLineBytes, (ref line, row) =>
        {
            var atom = groupedOrder[row];
            AddAtom(ref line, new(atom, crystal.KindOf[atom], positions[atom]));
        });
    }

    /// <summary>1 − x is −x but for a whole cell, and gives no zero with a sign.</summary>
    private static RealVector Negated(RealVector fractions) => (new RealVector(1, 1, 1) - fractions).Wrapped;

    /// <summary>Groups that were kept apart come in their input's order, and then any other element.</summary>
    private static int[] GroupOfEachKind(Species[] kinds)
    {
        var groupOfKind = new int[kinds.Length];
        var places = new Dictionary<(Element, int), int>();
        var inOrder = Enumerable
            .Range(0, kinds.Length)
            .OrderBy(kind => kinds[kind].Group > 0 ? kinds[kind].Group : int.MaxValue);
        foreach (var kind in inOrder)
        {
            var group = (kinds[kind].Main, kinds[kind].Group);
            places.TryAdd(group, places.Count);
            groupOfKind[kind] = places[group];
        }

        return groupOfKind;
    }

    /// <summary>The symbol and the count of each group that has atoms.</summary>
    private static (string Symbol, int Count)[] GroupsOf(Crystal crystal, int[] groupOfKind)
    {
        var groups = new (string Symbol, int Count)[groupOfKind.Max() + 1];
        foreach (var (kind, group) in groupOfKind.Index())
        {
            groups[group].Symbol = crystal.Kinds[kind].Main.Symbol;
            groups[group].Count += crystal.KindCounts[kind];
        }

        return Array.FindAll(groups, group => group.Count > 0);
    }

    private static string Header(Crystal crystal, RealMatrix basis, int[] groupOfKind, bool isSelective)
    {
        var groups = GroupsOf(crystal, groupOfKind);
        var names = groups.Select(group => group.Symbol);
        var counts = groups.Select(group => Invariant($"{group.Count}"));
        var mode = isSelective ? "Selective dynamics\nDirect" : "Direct";
        return $"""
            {OutputText.Comment(crystal)}
            1.0
            {CellVector(basis.A)}
            {CellVector(basis.B)}
            {CellVector(basis.C)}
            {string.Join(' ', names)}
            {string.Join(' ', counts)}
            {mode}

            """;
    }

    private static string CellVector(RealVector vector)
    {
        var x = OutputText.Rounded(vector.X);
        var y = OutputText.Rounded(vector.Y);
        var z = OutputText.Rounded(vector.Z);
        return Invariant($"{x, 20:F12}{y, 24:F12}{z, 24:F12}");
    }

    /// <summary>Whether each group's atoms are together already, which spares a large crystal the sorting.</summary>
    private static bool IsGrouped(Crystal crystal, int[] groupOfKind)
    {
        for (var atom = 1; atom < crystal.Count; atom++)
        {
            if (groupOfKind[crystal.KindOf[atom]] < groupOfKind[crystal.KindOf[atom - 1]])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The atoms by group, and within a group in the crystal's order.</summary>
    private static int[] GroupedOrder(Crystal crystal, int[] groupOfKind) =>
        [.. Enumerable.Range(0, crystal.Count).OrderBy(atom => groupOfKind[crystal.KindOf[atom]])];
}

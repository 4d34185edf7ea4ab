using Aimsgb.Structures.Crystals;
using Aimsgb.Structures.Geometry;
using Aimsgb.Structures.Grains;

namespace Aimsgb.Structures.Bicrystals.Building;

/// <summary>
/// Step 5, the repeat: copies of the treated smallest cell fill the final one. Each atom's copies stay together, so
/// the elements stay in order.
/// </summary>
internal static class Repetition
{
    /// <summary>The final structure, which takes over the smallest cell's arrays.</summary>
    public static Crystal Of(SmallestCell smallest, NormalAxis normal, string comment)
    {
        var cell = new Cell(AxisCycle.Apply(normal, smallest.Stack.FinalBasis));
        var species = SpeciesIn(cell, smallest.Stack, normal);
        var copies = (int)smallest.Stack.Grains.Cell.Copies;
        var kindCounts = Array.ConvertAll(smallest.CountKinds(), atoms => atoms * copies);
        if (copies > 1)
        {
            return new(cell, species, CopiesOf(smallest, normal), comment) { KindCounts = kindCounts };
        }

        // A single copy needs no memory of its own: each atom is read before it is written over.
        if (!KeepsCoordinates(smallest, normal))
        {
            CopiesOf(smallest, normal).PlaceAll(smallest.Positions);
        }

        return new(cell, species, smallest.Kinds, smallest.Positions, smallest.Count, comment)
        {
            KindCounts = kindCounts,
        };
    }

    /// <summary>
    /// Whether the smallest cell's coordinates are the final ones, so that repeating leaves them alone.
    /// </summary>
    public static bool KeepsCoordinates(SmallestCell smallest, NormalAxis normal) =>
        smallest.Stack.Grains.Cell.Supercell == IntegerMatrix.Identity && normal == NormalAxis.Z;

    /// <summary>The species of each kind, with any flags for single axes turned as their grain is.</summary>
    private static Species[] SpeciesIn(Cell cell, GrainStack stack, NormalAxis normal)
    {
        var species = stack.Grains.Sites.Species;
        if (!Array.Exists(species, FrozenFlags.DependOnCell))
        {
            return species;
        }

        Species Turned(Species one)
        {
            var grain = stack.LayersOf(one.Grain).Oriented;
            var given = grain.Orientation * grain.Crystal.GivenCell();
            var inFinalFrame = AxisCycle.ApplyToColumns(normal, given);
            return FrozenFlags.Carried(one, inFinalFrame, cell.Basis);
        }

        return Array.ConvertAll(species, Turned);
    }

    private static RepeatedAtoms CopiesOf(SmallestCell smallest, NormalAxis normal)
    {
        var cell = smallest.Stack.Grains.Cell;
        var toFinalCell = AxisCycle.ApplyToColumns(normal, RealMatrix.Of(cell.Supercell).Inverse);

        // The supercell's Hermite form has the diagonal (g, copies/g), with g the divisor common to its first row.
        // So the translations (i, j) with 0 ≤ i < g and 0 ≤ j < copies/g reach each copy once.
        var rows = (int)cell.Supercell.Row(0).Content.Word;
        var copiesPerRow = (int)cell.Copies / rows;
        var originals = new ArraySegment<RealVector>(smallest.Positions, 0, smallest.Count);
        return new(originals, smallest.Kinds, toFinalCell, rows, copiesPerRow);
    }
}

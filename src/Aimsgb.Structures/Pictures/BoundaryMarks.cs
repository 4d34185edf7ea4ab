using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Pictures;

/// <summary>
/// Where the eye expects each boundary of a cell: on its mirror plane if the atoms have one, and otherwise midway
/// between the grains' facing layers. A plan's heights are those of the cuts, which may be most of a layer away.
/// </summary>
internal static class BoundaryMarks
{
    // In ångströms. Atoms this near a cut are looked at, which takes in two close-packed layers on each side.
    private const double Reach = 6;

    // In ångströms: how far from a candidate plane atoms must have images, and how exactly.
    private const double MirroredDepth = 3.5;
    private const double ImageTolerance = 0.05;

    // Every atom is compared with every other. In a cell with more, no layer is large enough in the picture to matter.
    private const int MostAtomsToMirror = 500;

    /// <summary>The height of each boundary along the normal, in ångströms and within the cell.</summary>
    public static ImmutableArray<double> Of(Bicrystal bicrystal)
    {
        var stack = bicrystal.Plan.Stack;
        var inner = MarkNear(stack.InnerBoundary, below: Grain.A, bicrystal);
        if (!stack.IsClosed)
        {
            return [inner];
        }

        var outer = MarkNear(stack.OuterBoundary, below: Grain.B, bicrystal);
        return [inner, outer > stack.Height + ImageTolerance ? outer - stack.Height : outer];
    }

    private static double MarkNear(double cut, Grain below, Bicrystal bicrystal)
    {
        var stack = bicrystal.Plan.Stack;
        var near = AtomsNear(cut, bicrystal);
        var lower = near.FindAll(atom => atom.Species.Grain == below);
        var upper = near.FindAll(atom => atom.Species.Grain != below);
        if (lower.Count == 0 || upper.Count == 0)
        {
            return cut;
        }

        var lastBelow = lower.Max(atom => atom.Position.Z);
        var firstAbove = upper.Min(atom => atom.Position.Z);
        var midway = (lastBelow + firstAbove) / 2;
        double[] candidates = near.Count <= MostAtomsToMirror ? [midway, lastBelow, firstAbove] : [];
        var toFractions = stack.Basis.Inverse;
        double InSpace(RealVector offset) => (stack.Basis * (toFractions * offset).Nearest).Length;
        static double InHeight(RealVector offset) => Math.Abs(offset.Z);

        // A shift in the plane spoils a mirror, but leaves the layers' heights symmetric about it.
        var mirrors = candidates.Where(height => IsMirror(height, near, InSpace));
        var mirrorsOfLayers = candidates.Where(height => IsMirror(height, near, InHeight));
        return mirrors.Concat(mirrorsOfLayers).FirstOrDefault(midway);
    }

    /// <summary>
    /// The atoms of the smallest cell, or their images across it, that are nearer this cut than the other.
    /// </summary>
    private static List<Atom> AtomsNear(double cut, Bicrystal bicrystal)
    {
        var stack = bicrystal.Plan.Stack;
        var reach = stack.IsClosed ? Math.Min(Reach, stack.Thicknesses.Min() / 2) : Reach;
        var near = new List<Atom>();
        foreach (var atom in bicrystal.Atoms.FirstCopy)
        {
            var inCell = stack.FinalBasis * bicrystal.PositionAsBuilt(atom);
            var position = inCell + stack.Basis.C * Math.Round((cut - inCell.Z) / stack.Height);
            if (Math.Abs(position.Z - cut) <= reach)
            {
                near.Add(new(position, bicrystal.SpeciesOf(atom)));
            }
        }

        return near;
    }

    /// <summary>
    /// Whether each atom near a plane has an image in it, by some measure of how far two places are apart.
    /// </summary>
    private static bool IsMirror(double height, List<Atom> near, Func<RealVector, double> lengthOf)
    {
        bool IsAt(RealVector place, Atom atom) => lengthOf(atom.Position - place) < ImageTolerance;
        bool HasImage(Atom atom)
        {
            var image = atom.Position with { Z = 2 * height - atom.Position.Z };
            return near.Exists(other => other.Species.Main == atom.Species.Main && IsAt(image, other));
        }

        return near.Where(atom => Math.Abs(atom.Position.Z - height) < MirroredDepth).All(HasImage);
    }

    private readonly record struct Atom(RealVector Position, Species Species);
}

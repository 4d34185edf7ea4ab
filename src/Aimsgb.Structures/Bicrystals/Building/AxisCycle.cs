using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Bicrystals.Building;

/// <summary>
/// Everything is built with the normal along z. These cyclic exchanges of the axes then put it where it was asked for;
/// being cyclic, they keep the cell right-handed.
/// </summary>
internal static class AxisCycle
{
    /// <summary>The components in the order that puts z on the normal's axis.</summary>
    public static RealVector Apply(NormalAxis normal, RealVector vector) =>
        normal switch
        {
            NormalAxis.X => new(vector.Z, vector.X, vector.Y),
            NormalAxis.Y => new(vector.Y, vector.Z, vector.X),
            _ => vector,
        };

    /// <summary>The same for each of a matrix's columns, which keep their order.</summary>
    public static RealMatrix ApplyToColumns(NormalAxis normal, in RealMatrix matrix) =>
        new(Apply(normal, matrix.A), Apply(normal, matrix.B), Apply(normal, matrix.C));

    /// <summary>The cell with its vectors exchanged in the same way as their components.</summary>
    public static RealMatrix Apply(NormalAxis normal, in RealMatrix cell)
    {
        var (a, b, c) = ApplyToColumns(normal, cell);
        return normal switch
        {
            NormalAxis.X => new(c, a, b),
            NormalAxis.Y => new(b, c, a),
            _ => cell,
        };
    }

    /// <summary>The components with the normal along z again. Three cycles are none, so two undo one.</summary>
    public static RealVector Undo(NormalAxis normal, RealVector vector) => Apply(normal, Apply(normal, vector));
}

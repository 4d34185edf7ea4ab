using System.Runtime.CompilerServices;

namespace Aimsgb.Structures;

/// <summary>A 3×3 matrix of doubles by its columns. As a basis it takes fractional coordinates to Cartesian ones.</summary>
internal readonly record struct Mat(Vec A, Vec B, Vec C)
{
    public static Mat Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    public double Determinant => A.Dot(B.Cross(C));

    public Mat Transposed => new(new(A.X, B.X, C.X), new(A.Y, B.Y, C.Y), new(A.Z, B.Z, C.Z));

    public Mat Inverse => new Mat(B.Cross(C), C.Cross(A), A.Cross(B)).Transposed * (1 / Determinant);

    public Mat Gram => Transposed * this;

    /// <summary>The distances between opposite faces of the cell.</summary>
    public Vec Widths => new Vec(1 / B.Cross(C).Length, 1 / C.Cross(A).Length, 1 / A.Cross(B).Length) * Math.Abs(Determinant);

    public Vec this[int column] => column == 0 ? A : column == 1 ? B : C;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec operator *(in Mat m, Vec v) =>
        new(m.A.X * v.X + m.B.X * v.Y + m.C.X * v.Z, m.A.Y * v.X + m.B.Y * v.Y + m.C.Y * v.Z, m.A.Z * v.X + m.B.Z * v.Y + m.C.Z * v.Z);

    public static Mat operator *(in Mat m, in Mat n) => new(m * n.A, m * n.B, m * n.C);

    public static Mat operator *(in Mat m, double factor) => new(m.A * factor, m.B * factor, m.C * factor);

    public static Mat Of(IntegerMatrix m) => new(Vec.Of(m.Column(0)), Vec.Of(m.Column(1)), Vec.Of(m.Column(2)));

    public static Mat Of(RationalMatrix m) => Of(m.Numerator) * (1 / Vec.Real(m.Divisor));

    /// <summary>The right-handed basis with these scalar products that has A along x and B in the xy plane.</summary>
    public static Mat FromGram(in Mat g)
    {
        var a = Math.Sqrt(g.A.X);
        var (bx, cx) = (g.B.X / a, g.C.X / a);
        var by = Math.Sqrt(g.B.Y - bx * bx);
        var cy = (g.C.Y - bx * cx) / by;
        return new(new(a, 0, 0), new(bx, by, 0), new(cx, cy, Math.Sqrt(g.C.Z - cx * cx - cy * cy)));
    }

    public IntegerMatrix ToIntegers() => IntegerMatrix.FromColumns(A.ToIntegers(), B.ToIntegers(), C.ToIntegers());

    /// <summary>The scalar products to fourteen digits, as integers, with the factor that made them so.</summary>
    public (IntegerMatrix Metric, double Scale) WholeGram()
    {
        var scale = 1e14 / Math.Max(A.Dot(A), Math.Max(B.Dot(B), C.Dot(C)));
        return ((Gram * scale).ToIntegers(), scale);
    }

    /// <summary>The shortest right-handed basis of the same lattice.</summary>
    public Mat Reduced()
    {
        var change = Of(Reduction.Of(RationalMatrix.Identity, WholeGram().Metric.ToRational()));
        return this * change * Math.Sign(Determinant);
    }
}

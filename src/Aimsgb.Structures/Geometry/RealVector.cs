using System.Runtime.CompilerServices;

namespace Aimsgb.Structures.Geometry;

/// <summary>
/// Three doubles. Inside the assembly it serves for both Cartesian and fractional positions, and the variable's name
/// says which. The order of the operations here decides the last digit of every coordinate that is written.
/// </summary>
internal readonly record struct RealVector(double X, double Y, double Z)
{
    // In fractions of a cell: a coordinate this close below a whole number is on the cell's face. It is far above the
    // rounding of a few products (10⁻¹⁶ each), and moves an atom of a 1000 Å cell by no more than 10⁻⁸ Å.
    private const double FaceTolerance = 1e-11;

    public double Length => Math.Sqrt(Dot(this));

    public RealVector Unit => this * (1 / Length);

    /// <summary>The size of the largest component.</summary>
    public double LargestComponent => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    public RealVector Rounded => new(Math.Round(X), Math.Round(Y), Math.Round(Z));

    /// <summary>A fractional difference taken to the nearest image: each component in [−½, ½].</summary>
    public RealVector Nearest => this - Rounded;

    /// <summary>Fractional coordinates brought into [0, 1).</summary>
    public RealVector Wrapped
    {
        // Repeating a cell does little else for each atom.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Wrap(X), Wrap(Y), Wrap(Z));
    }

    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    // A browser's interpreter compiles a loop only as far as its first call, and inlines these only when told to. Doing
    // so here and in the fit's innermost terms makes the search for a ready cell over twice as fast there.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator +(RealVector a, RealVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator -(RealVector a, RealVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator *(RealVector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static RealVector Of(RationalVector vector) =>
        Of(vector.Numerator) * (1 / Doubles.Of(vector.WholeDenominator));

    public static RealVector Of(IntegerVector vector) =>
        new(Doubles.Of(vector.A), Doubles.Of(vector.B), Doubles.Of(vector.C));

    /// <summary>A fraction brought into [0, 1). A rounding error below a whole number gives 0, not 0.999….</summary>
    /// <remarks>This runs for every coordinate written, and MaxNative is one instruction with no branch.</remarks>
    public static double Wrap(double fraction) => double.MaxNative(fraction - Math.Floor(fraction + FaceTolerance), 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(RealVector b) => X * b.X + Y * b.Y + Z * b.Z;

    public RealVector Cross(RealVector b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>
    /// What is left without the parts along some unit vectors that are at right angles to each other.
    /// </summary>
    public RealVector WithoutPartsAlong(IEnumerable<RealVector> units) =>
        units.Aggregate(this, (rest, unit) => rest - unit * rest.Dot(unit));

    /// <summary>The angle in radians, from tan θ = |a × b| / a·b, which unlike acos is accurate near 0.</summary>
    public double AngleTo(RealVector b) => Math.Atan2(Cross(b).Length, Dot(b));

    /// <summary>The nearest integer vector.</summary>
    public IntegerVector ToIntegers() =>
        IntegerVector.Of((long)Math.Round(X), (long)Math.Round(Y), (long)Math.Round(Z));

    // A record's own text lists every property, and would follow Unit for ever.
    public override string ToString() => Invariant($"({X}, {Y}, {Z})");
}

using System.Runtime.CompilerServices;

namespace Aimsgb.Structures.Bicrystals.Fitting;

/// <summary>
/// What an atom adds to the <see cref="MisfitModel"/> by its sum of bonds y, over that sum in the crystal:
/// Stiffness·(y − 1)² − Pull·y.
/// </summary>
internal readonly record struct Embedding(double Stiffness, double Pull)
{
    public static Embedding BondValence => new(Stiffness: 1, Pull: 0);

    public static Embedding SecondMoment => new(Stiffness: 0.125, Pull: 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)] // For browsers; see RealVector's operators.
    public double At(double y) => Stiffness * (y - 1) * (y - 1) - Pull * y;

    /// <summary>The derivative by y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)] // For browsers; see RealVector's operators.
    public double SlopeAt(double y) => 2 * Stiffness * (y - 1) - Pull;
}

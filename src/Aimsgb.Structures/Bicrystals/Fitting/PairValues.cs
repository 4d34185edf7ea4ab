using System.Runtime.CompilerServices;

namespace Aimsgb.Structures.Bicrystals.Fitting;

/// <summary>A <see cref="PairTerm"/> at one distance. The slopes are derivatives by that distance, in 1/Å.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)] // For browsers; see RealVector's operators.
internal readonly record struct PairValues(double Bond, double BondSlope, double Crowding, double CrowdingSlope);

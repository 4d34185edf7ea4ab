namespace Aimsgb.Exact;

/// <summary>A grain's orientation as Bunge's angles in degrees. The crystal frame has x along a and z normal to (001).</summary>
/// <param name="Phi1">φ₁, the first turn, about z.</param>
/// <param name="Phi">Φ, the second, about the new x.</param>
/// <param name="Phi2">φ₂, the third, about the new z.</param>
public sealed record EulerAngles(Rational Phi1, Rational Phi, Rational Phi2);

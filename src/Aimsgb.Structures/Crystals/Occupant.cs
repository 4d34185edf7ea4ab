namespace Aimsgb.Structures;

/// <summary>An element on a site.</summary>
/// <param name="Element">The element.</param>
/// <param name="Amount">The share of the site that it takes; 1 in an ordered crystal.</param>
/// <param name="Charge">Its charge in units of e; 0 if none is known.</param>
public sealed record Occupant(Element Element, double Amount, double Charge);

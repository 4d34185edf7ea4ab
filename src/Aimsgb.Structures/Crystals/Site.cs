namespace Aimsgb.Structures;

/// <summary>An atom of a crystal.</summary>
/// <param name="Species">What it is.</param>
/// <param name="Position">Where it is.</param>
public sealed record Site(Species Species, FractionalPosition Position);

namespace Aimsgb.Structures;

/// <summary>Atoms of one grain at one height.</summary>
/// <param name="Grain">The grain.</param>
/// <param name="Height">The height of its lowest atom along the normal, in ångströms.</param>
/// <param name="Atoms">The indices of its atoms in the bicrystal's structure.</param>
public sealed record Layer(Grain Grain, double Height, ImmutableArray<int> Atoms);

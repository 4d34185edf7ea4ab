namespace Aimsgb.Structures;

/// <summary>An atom near a point: its index, the Cartesian vector to the image found, and the length of that.</summary>
internal readonly record struct Neighbour(int Atom, Vec Offset, double Distance);

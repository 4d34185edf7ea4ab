using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Formats.Text;

/// <summary>An atom whose turn it is to be written.</summary>
/// <param name="Index">Its place in the crystal, counted from 0.</param>
/// <param name="Kind">Its species' index in <see cref="Crystal.Kinds"/>.</param>
/// <param name="Position">In fractions of the cell.</param>
internal readonly record struct ListedAtom(int Index, int Kind, RealVector Position);

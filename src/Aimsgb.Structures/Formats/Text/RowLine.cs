namespace Aimsgb.Structures.Formats.Text;

/// <summary>
/// An <see cref="AtomLine"/> for a list that is not the crystal's atoms in their order. Rows are counted from 0.
/// </summary>
internal delegate void RowLine(ref LineBuffer line, int row);

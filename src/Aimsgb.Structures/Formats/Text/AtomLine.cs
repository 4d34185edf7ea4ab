namespace Aimsgb.Structures.Formats.Text;

/// <summary>
/// Writes the text of one atom. It is called from several threads and millions of times, so it must change nothing but
/// the buffer, and allocate nothing.
/// </summary>
internal delegate void AtomLine(ref LineBuffer line, in ListedAtom atom);

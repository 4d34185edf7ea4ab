namespace Aimsgb.Exact;

/// <summary>A misorientation under its usual name.</summary>
/// <param name="Label">Σ, with a letter by increasing angle if several share it: <c>3</c>, <c>13a</c>, <c>13b</c>.</param>
/// <param name="Misorientation">The misorientation.</param>
public sealed record CatalogEntry(string Label, Misorientation Misorientation);

namespace Aimsgb.Web.Forms;

/// <summary>A crystal that is ready to be a grain, and what the user should know of how it was read.</summary>
internal sealed record GivenCrystal(ParentCrystal Parent, ImmutableArray<string> Notes);

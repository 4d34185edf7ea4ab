using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>A form's crystal, what its request means there, and the atoms.</summary>
internal sealed record BuiltCell(GivenCrystal Given, ResolvedRequest Resolved, Bicrystal Built)
{
    /// <summary>
    /// The boundary as pictures show it. Papers look at a twin down the axis that describes it as a tilt.
    /// </summary>
    public Boundary AsSeen => Resolved.TwinAsTilt(Resolved.Plan) ?? Resolved.Plan.Boundary;
}

using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>A form's crystal, what its request means there, and the atoms.</summary>
internal sealed record BuiltCell(GivenCrystal Given, ResolvedRequest Resolved, Bicrystal Built)
{
    /// <summary>
    /// The boundary as pictures show it. Papers look at a twin down the axis that describes it as a tilt, unless that
    /// too is a half turn, in which the grains look alike.
    /// </summary>
    public Boundary AsSeen =>
        Resolved.TwinAsTilt(Resolved.Plan) is { Rotation.IsHalfTurn: false } tilt ? tilt : Resolved.Plan.Boundary;
}

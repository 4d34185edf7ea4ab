using Aimsgb.Cli.Commands;
using Aimsgb.Cli.Files;
using Aimsgb.Cli.Options;

namespace Aimsgb.Web.Forms;

/// <summary>A field of one of the page's forms.</summary>
/// <param name="Key">Its name in the HTML, and in the page's address.</param>
/// <param name="Label">What the page calls it.</param>
/// <param name="Flag">The option of the command line that does the same, if one does.</param>
internal sealed record Field(string Key, string Label, Switch? Flag = null)
{
    public static readonly Field Crystal = new("crystal", "Crystal");
    public static readonly Field Name = new("name", "Boundary");
    public static readonly Field Ideal = new("ideal", "Bare geometry", NamedArguments.Ideal);
    public static readonly Field Termination = new("termination", "Termination", CellSwitches.Termination);
    public static readonly Field Thickness = new("thickness", "Grain thickness", CellSwitches.Thickness);
    public static readonly Field Width = new("width", "Least width", CellSwitches.MinWidth);
    public static readonly Field Vacuum = new("vacuum", "Vacuum", CellSwitches.Vacuum);
    public static readonly Field Strain = new("strain", "Accepted strain", Switches.MaxStrain);
    public static readonly Field Orthogonal = new("orthogonal", "Right angles", CellSwitches.Orthogonal);
    public static readonly Field Occupy = new("occupy", "Whole atoms", CellSwitches.Occupy);
    public static readonly Field Format = new("format", "Format");

    // How a structure file is read.
    public static readonly Field Elements = new("elements", "Elements", Switches.Elements);
    public static readonly Field Block = new("block", "CIF block", Switches.Block);
    public static readonly Field Setting = new("setting", "CIF setting", Switches.Setting);
    public static readonly Field Tolerance = new("symprec", "Tolerance", Switches.Symprec);

    // The table from which a boundary is picked.
    public static readonly Field Axis = new("axis", "Axis");
    public static readonly Field MaxSigma = new("sigma", "Largest Σ");
    public static readonly Field Rotation = new("rotation", "Rotation");

    // Tables, audits and structures.
    public static readonly Field Axes = new("axes", "Axes");
    public static readonly Field Lattice = new("lattice", "Lattice");
    public static readonly Field AllAngles = new("angles", "All angles", RotationListing.AllAngles);
    public static readonly Field Classes = new("classes", "Every misorientation");
    public static readonly Field File = new("file", "File");
    public static readonly Field Parent = new("parent", "Parent crystal", AtomsFile.Parent);
}

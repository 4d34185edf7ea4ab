namespace Aimsgb.Web.Forms;

/// <summary>
/// The most that the page does. A browser interprets the library, some tens of times slower than the native program.
/// </summary>
internal static class PageLimits
{
    /// <summary>Atoms to build or to identify. A laptop's graphics still turn so many smoothly.</summary>
    public const int Atoms = 100_000;

    /// <summary>Sites of a crystal that is to be a grain, whose symmetry has to be searched for.</summary>
    public const int Sites = 5_000;

    /// <summary>The Σ of a table about axes, which then has some hundreds of rows for each.</summary>
    public const int SigmaAboutAxes = 2_000;

    /// <summary>Axes side by side.</summary>
    public const int Axes = 12;

    /// <summary>The Σ of a table of every misorientation, whose rows grow as its square.</summary>
    public const int SigmaOfCatalog = 200;

    /// <summary>The Σ of the table from which a boundary is picked.</summary>
    public const int SigmaToPick = 500;

    /// <summary>Rows that are shown of the terminations, and of each kind in an audit.</summary>
    public const int RowsShown = 500;
}

namespace Aimsgb.Structures;

/// <summary>The columns of a LAMMPS data file.</summary>
public enum AtomStyle
{
    /// <summary><see cref="Charge"/> where charges are known, else <see cref="Atomic"/>.</summary>
    Automatic,

    /// <summary>Number, type and position.</summary>
    Atomic,

    /// <summary>Number, type, charge and position.</summary>
    Charge,
}

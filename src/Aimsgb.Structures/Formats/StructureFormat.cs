namespace Aimsgb.Structures;

/// <summary>The kinds of structure file.</summary>
public enum StructureFormat
{
    /// <summary>VASP's POSCAR and CONTCAR.</summary>
    Poscar,

    /// <summary>The Crystallographic Information File, version 1.1.</summary>
    Cif,

    /// <summary>CSSR.</summary>
    Cssr,

    /// <summary>pymatgen's JSON.</summary>
    Json,

    /// <summary>Extended XYZ.</summary>
    Xyz,

    /// <summary>A LAMMPS data file, which is written but not read.</summary>
    Lammps,
}

namespace Aimsgb.Structures;

/// <summary>The cell vectors along which an atom may not move in a relaxation (VASP's selective dynamics).</summary>
[Flags]
public enum FrozenAxes
{
    /// <summary>The atom is free.</summary>
    None = 0,

    /// <summary>Along a.</summary>
    A = 1,

    /// <summary>Along b.</summary>
    B = 2,

    /// <summary>Along c.</summary>
    C = 4,

    /// <summary>The atom is fixed.</summary>
    All = A | B | C,
}

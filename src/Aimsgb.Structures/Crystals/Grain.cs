namespace Aimsgb.Structures;

/// <summary>The grain that an atom belongs to.</summary>
public enum Grain
{
    /// <summary>The structure is not a bicrystal.</summary>
    None,

    /// <summary>The crystal as it is, below the boundary.</summary>
    A,

    /// <summary>The crystal turned, above the boundary.</summary>
    B,
}

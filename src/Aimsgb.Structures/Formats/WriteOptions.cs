namespace Aimsgb.Structures;

/// <summary>Choices for LAMMPS data files; the other formats have none.</summary>
public sealed record WriteOptions
{
    /// <summary>The defaults.</summary>
    public static WriteOptions Default { get; } = new();

    /// <summary>Whether grain B's elements get atom types of their own, after grain A's.</summary>
    public bool TypesPerGrain { get; init; }

    /// <summary>The atom style.</summary>
    public AtomStyle AtomStyle { get; init; }
}

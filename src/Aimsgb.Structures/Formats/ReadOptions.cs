namespace Aimsgb.Structures;

/// <summary>Answers to what a file leaves open.</summary>
public sealed record ReadOptions
{
    /// <summary>No answers: a file that needs one is refused.</summary>
    public static ReadOptions Default { get; } = new();

    /// <summary>The elements of a POSCAR, one for each count, in place of any that it names.</summary>
    public ImmutableArray<Element> Elements { get; init; } = [];

    /// <summary>The data block to take from a CIF with several structures.</summary>
    public string Block { get; init; } = "";

    /// <summary>The setting of the space group where its symbol leaves a choice, such as <c>2</c> for the second origin.</summary>
    public string Setting { get; init; } = "";
}

namespace Aimsgb.Structures;

/// <summary>What is done with two atoms of different grains that are too close.</summary>
public enum OverlapRule
{
    /// <summary>Two of one element become one at their midpoint; otherwise grain B's is deleted.</summary>
    Merge,

    /// <summary>Grain A's atom is deleted.</summary>
    DropA,

    /// <summary>Grain B's atom is deleted.</summary>
    DropB,
}

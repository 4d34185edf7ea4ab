namespace Aimsgb.Structures.Formats.Text;

/// <summary>How many decimals an atom's coordinate is written with.</summary>
internal enum DecimalPlaces
{
    /// <summary>For ångströms.</summary>
    Eight = 8,

    /// <summary>For fractions of the cell.</summary>
    Twelve = 12,
}

using System.Runtime.CompilerServices;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures.Formats.Text;

/// <summary>Gathers the lines of atoms as ASCII in a block of bytes, without allocating.</summary>
/// <param name="bytes">The block.</param>
/// <param name="recent">Texts to copy coordinates from; without them each is worked out.</param>
internal ref struct LineBuffer(Span<byte> bytes, CoordinateTexts? recent = null)
{
    /// <summary>
    /// Room for a position: a coordinate has at most a space, a sign, 16 digits, a point and 12 decimals.
    /// </summary>
    public const int MaxPositionBytes = 3 * 32;

    /// <summary>The most bytes of an atom's number, which is an int.</summary>
    public const int MaxAtomNumberBytes = 10;

    /// <summary>Digits are stored many at a time, so a block needs this much room past its last line.</summary>
    public const int SpareBytes = CoordinateTexts.MaxTextBytes;

    private readonly Span<byte> bytes = bytes;

    /// <summary>How many bytes have been written.</summary>
    public int Length { get; private set; }

    // The texts are a few bytes long, and for those a loop is quicker than the call to CopyTo.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> text)
    {
        var rest = bytes[Length..];
        for (var i = 0; i < text.Length; i++)
        {
            rest[i] = text[i];
        }

        Length += text.Length;
    }

    public void Add(char ascii)
    {
        bytes[Length] = unchecked((byte)ascii);
        Length++;
    }

    /// <summary>A number of at most sixteen digits.</summary>
    public void AddInteger(ulong value) => Length = AsciiDigits.WriteInteger(bytes, Length, value);

    /// <summary>A Cartesian position with eight decimals, each number after a space.</summary>
    public void AddCartesian(in RealVector position)
    {
        var afterX = WriteCoordinate(Length, position.X, DecimalPlaces.Eight);
        var afterY = WriteCoordinate(afterX, position.Y, DecimalPlaces.Eight);
        Length = WriteCoordinate(afterY, position.Z, DecimalPlaces.Eight);
    }

    /// <summary>
    /// A fractional position with twelve decimals, each number after a space, and a separator between.
    /// </summary>
    public void AddFractional(in RealVector position, ReadOnlySpan<byte> separator)
    {
        Length = WriteCoordinate(Length, position.X, DecimalPlaces.Twelve);
        Add(separator);
        Length = WriteCoordinate(Length, position.Y, DecimalPlaces.Twelve);
        Add(separator);
        Length = WriteCoordinate(Length, position.Z, DecimalPlaces.Twelve);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int WriteCoordinate(int offset, double value, DecimalPlaces decimals) =>
        recent is null
            ? AsciiDigits.WriteDecimals(bytes, offset, value, decimals)
            : recent.Write(bytes, offset, value, decimals);
}

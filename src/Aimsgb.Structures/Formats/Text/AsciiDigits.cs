using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Aimsgb.Structures.Formats.Text;

/// <summary>
/// Writes numbers in decimal, eight digits at a time in the eight bytes of one word. A large file is little else, and
/// the framework's formatting would take most of the time of writing it; hence the inlining and the unchecked
/// arithmetic. Each method writes at an offset and gives the offset after the number, past which it may spoil 7 bytes.
/// </summary>
internal static class AsciiDigits
{
    /// <summary>The character 0 in each byte. Or-ing it with a digit's value gives the digit's character.</summary>
    private const ulong ZeroCharacters = 0x3030303030303030;

    private const uint TenToTheEighth = 100_000_000;
    private const ulong TenToTheTwelfth = 1_000_000_000_000;

    /// <summary>A number's digits, with its decimals, must make a long: 2⁶³ is 9.2 × 10¹⁸.</summary>
    private const double MaxScaled = 9e18;

    /// <summary>A number of at most sixteen digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteInteger(Span<byte> bytes, int offset, ulong value)
    {
        var leading = EightDigits(value < TenToTheEighth ? value : value / TenToTheEighth);

        // Leading zeros are the lowest bytes. The bit set in the last byte keeps the one digit of 0.
        var leadingZeros = BitOperations.TrailingZeroCount(leading | 1UL << 56) / 8;
        offset = Store(bytes, offset, leading, leadingZeros);
        if (value < TenToTheEighth)
        {
            return offset;
        }

        return Store(bytes, offset, EightDigits(value % TenToTheEighth), skipped: 0);
    }

    /// <summary>
    /// A space, and a number of magnitude under 9 × 10¹⁰ with eight decimals, or under 9 × 10⁶ with twelve. A larger is
    /// refused.
    /// </summary>
    // Inlined three times into a position, it would use up the compiler's allowance before the copying of known texts.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int WriteDecimals(Span<byte> bytes, int offset, double value, DecimalPlaces decimals) =>
        decimals == DecimalPlaces.Eight
            ? WriteEightDecimals(bytes, offset, value)
            : WriteTwelveDecimals(bytes, offset, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteEightDecimals(Span<byte> bytes, int offset, double value)
    {
        var (afterPoint, decimals) = WriteUpToPoint(bytes, offset, value, TenToTheEighth);
        return Store(bytes, afterPoint, EightDigits(decimals), skipped: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteTwelveDecimals(Span<byte> bytes, int offset, double value)
    {
        var (afterPoint, decimals) = WriteUpToPoint(bytes, offset, value, TenToTheTwelfth);
        var afterFour = Store(bytes, afterPoint, EightDigits(decimals / TenToTheEighth), skipped: 4);
        return Store(bytes, afterFour, EightDigits(decimals % TenToTheEighth), skipped: 0);
    }

    /// <summary>Writes a space, any sign, the whole part and the point, and gives the decimals as an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int AfterPoint, ulong Decimals) WriteUpToPoint(
        Span<byte> bytes,
        int offset,
        double value,
        ulong scale
    )
    {
        unchecked
        {
            var magnitude = Math.Abs(value) * scale + 0.5;
            if (magnitude is not < MaxScaled)
            {
                throw TooLarge(value, scale);
            }

            var scaled = (ulong)double.ConvertToIntegerNative<long>(magnitude);

            // The minus is always stored, and the first digit overwrites it unless the rounded value is negative.
            BinaryPrimitives.WriteUInt16LittleEndian(bytes[offset..], ' ' | '-' << 8);
            var firstDigit = offset + (value < 0 && scaled > 0 ? 2 : 1);
            var point = WriteInteger(bytes, firstDigit, scaled / scale);
            bytes[point] = (byte)'.';
            return (point + 1, scaled % scale);
        }
    }

    private static RefusalException TooLarge(double value, ulong scale) =>
        new(
            Invariant($"A coordinate of {value:G6} is past the limit of {MaxScaled / scale:N0} that can be written. ")
                + "Check the size of the cell, and bring the atoms into it."
        );

    // The values of the digits of a number under 10⁸, the first in the lowest byte. The number is split into two lanes
    // of four digits, those into four lanes of two, and those into eight of one. One product divides all lanes at once:
    // ⌊n / 100⌋ = n · 10486 >> 20 for n < 10⁴, and ⌊n / 10⌋ = n · 103 >> 10 for n < 100. The masks drop what the shift
    // brings down from the lane above.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong value)
    {
        unchecked
        {
            var firstFour = (uint)value / 10_000;
            var fours = firstFour | (value - firstFour * 10_000) << 32;
            var hundreds = (fours * 10_486 >> 20) & 0x0000007F0000007F;
            var twos = hundreds | (fours - hundreds * 100) << 16;
            var tens = (twos * 103 >> 10) & 0x000F000F000F000F;
            return tens | (twos - tens * 10) << 8;
        }
    }

    /// <summary>Stores eight digits as characters, but for so many at the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Store(Span<byte> bytes, int offset, ulong digits, int skipped)
    {
        var characters = (digits | ZeroCharacters) >> unchecked(8 * skipped);
        BinaryPrimitives.WriteUInt64LittleEndian(bytes[offset..], characters);
        return unchecked(offset + 8 - skipped);
    }
}

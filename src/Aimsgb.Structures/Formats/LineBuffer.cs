using System.Runtime.CompilerServices;

namespace Aimsgb.Structures;

/// <summary>Writes numbers as ASCII straight into a block of bytes, four digits at a time.</summary>
internal ref struct LineBuffer(Span<byte> bytes)
{
    /// <summary>The most bytes that one number takes, with the space before it.</summary>
    public const int NumberBytes = 32;

    // The four digits of each number below 10000, the first in the lowest byte.
    private static readonly uint[] Digits = MakeDigits();

    private readonly Span<byte> bytes = bytes;

    public int Length { get; private set; }

    public void Add(ReadOnlySpan<byte> text)
    {
        text.CopyTo(bytes[Length..]);
        Length += text.Length;
    }

    public void Add(char c) => bytes[Length++] = unchecked((byte)c);

    /// <summary>A number that is not negative.</summary>
    public void AddInteger(ulong value)
    {
        if (value >= 10_000)
        {
            var high = value / 10_000;
            AddInteger(high);
            Put(Digits[unchecked(value - high * 10_000)], 4);
            return;
        }

        var count = value >= 100 ? (value >= 1000 ? 4 : 3) : value >= 10 ? 2 : 1;
        Put(Digits[value] >> unchecked(32 - 8 * count), count);
    }

    /// <summary>A Cartesian position with eight decimals, each number after a space.</summary>
    public void AddCartesian(Vec position)
    {
        AddEight(position.X);
        AddEight(position.Y);
        AddEight(position.Z);
    }

    /// <summary>A fractional position with twelve decimals, the numbers after a space and with a mark between them.</summary>
    public void AddFractional(Vec position, ReadOnlySpan<byte> between)
    {
        AddTwelve(position.X);
        Add(between);
        AddTwelve(position.Y);
        Add(between);
        AddTwelve(position.Z);
    }

    private static uint[] MakeDigits()
    {
        var digits = new uint[10_000];
        digits[0] = 0x30303030;
        for (int known = 1, shift = 24; known < digits.Length; known *= 10, shift -= 8)
        {
            for (var n = known; n < 10 * known; n++)
            {
                digits[n] = digits[n - known] + (1u << shift);
            }
        }

        return digits;
    }

    private void AddEight(double value) => PutEight((uint)AddWholePart(value, 100_000_000));

    private void AddTwelve(double value)
    {
        var fraction = AddWholePart(value, 1_000_000_000_000);
        Put(Digits[fraction / 100_000_000], 4);
        PutEight((uint)(fraction % 100_000_000));
    }

    // Cells and coordinates are limited so that the scaled value fits a word.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong AddWholePart(double value, ulong scale)
    {
        var scaled = unchecked((ulong)double.ConvertToIntegerNative<long>(Math.Abs(value) * scale + 0.5));
        Put(' ' | '-' << 8, value < 0 && scaled > 0 ? 2 : 1);
        var whole = scaled / scale;
        AddInteger(whole);
        Add('.');
        return unchecked(scaled - whole * scale);
    }

    private void PutEight(uint digits)
    {
        var high = digits / 10_000;
        Put(Digits[high], 4);
        Put(Digits[unchecked(digits - high * 10_000)], 4);
    }

    // Always stores four bytes; those past the count are overwritten by what comes next.
    private void Put(uint word, int count)
    {
        System.Buffers.Binary.BinaryPrimitives.WriteUInt32LittleEndian(bytes[Length..], word);
        Length = unchecked(Length + count);
    }
}

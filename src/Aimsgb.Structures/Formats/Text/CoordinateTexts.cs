using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Aimsgb.Structures.Formats.Text;

/// <summary>
/// The texts of coordinates written lately. The atoms of a large cell lie in rows and planes, so most coordinates have
/// come before, and copying a text is several times quicker than working out its digits. Each number has one slot,
/// which it takes from any other that was there. One thread may use it at a time.
/// </summary>
internal sealed class CoordinateTexts
{
    /// <summary>A text of this many bytes is copied in one step. The rare longer one is not kept.</summary>
    public const int MaxTextBytes = 16;

    /// <summary>4,096 slots hold the coordinates of a row of a thousand atoms, and fit a core's own cache.</summary>
    private const int SlotBits = 12;

    /// <summary>2⁶⁴ over the golden ratio, for Fibonacci hashing (Knuth, volume 3, section 6.4).</summary>
    private const ulong GoldenMultiplier = 0x9E3779B97F4A7C15;

    // An empty slot has neither number of decimals, and so matches no coordinate.
    private readonly Entry[] slots = new Entry[1 << SlotBits];

    /// <summary>
    /// Does what <see cref="AsciiDigits.WriteDecimals"/> does, but needs room for <see cref="MaxTextBytes"/> at the
    /// offset, and may spoil them all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(Span<byte> bytes, int offset, double value, DecimalPlaces decimals)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        ref var entry = ref slots[SlotOf(bits)];
        if (entry.Bits != bits || entry.Decimals != decimals)
        {
            return WriteAndKeep(bytes, offset, value, decimals, ref entry);
        }

        entry.Text.CopyTo(bytes[offset..]);
        return offset + entry.Length;
    }

    private static int SlotOf(ulong bits) => unchecked((int)(bits * GoldenMultiplier >> (64 - SlotBits)));

    private static int WriteAndKeep(Span<byte> bytes, int offset, double value, DecimalPlaces decimals, ref Entry entry)
    {
        var end = AsciiDigits.WriteDecimals(bytes, offset, value, decimals);
        var length = end - offset;
        if (length <= MaxTextBytes)
        {
            var text = Vector128.Create<byte>(bytes[offset..]);
            entry = new(BitConverter.DoubleToUInt64Bits(value), decimals, length, text);
        }

        return end;
    }

    /// <summary>A number, as the bits of its double, and its text, of which only the first bytes count.</summary>
    private readonly record struct Entry(ulong Bits, DecimalPlaces Decimals, int Length, Vector128<byte> Text);
}

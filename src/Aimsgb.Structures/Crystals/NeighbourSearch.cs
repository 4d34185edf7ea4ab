namespace Aimsgb.Structures;

/// <summary>
/// The neighbours of the atoms in a slice of a periodic cell, in time linear in their number. Every image within reach
/// of the slice is laid out on a plain grid, so a cell may be thinner than the cutoff.
/// </summary>
internal sealed class NeighbourSearch
{
    private readonly double cutoff;
    private readonly (Vec Position, int Atom)[] images;
    private readonly int[] starts;
    private readonly Vec corner;
    private readonly double perLength;
    private readonly int nx, ny, nz;
    private Neighbour[] found = new Neighbour[64];

    /// <summary>Prepares for the atoms whose third fractional coordinate, in some image, lies in [low, high).</summary>
    public NeighbourSearch(in Mat cell, ReadOnlySpan<Vec> positions, double cutoff, double low = 0, double high = 1)
    {
        this.cutoff = cutoff;
        var widths = cell.Widths;
        var pad = new Vec(cutoff / widths.X, cutoff / widths.Y, cutoff / widths.Z);
        var laid = new List<(Vec Position, int Atom)>();
        Vec least = new(double.MaxValue, double.MaxValue, double.MaxValue), most = least * -1;
        for (var atom = 0; atom < positions.Length; atom++)
        {
            for (var w = positions[atom].Z + Math.Ceiling(low - pad.Z - positions[atom].Z); w < high + pad.Z; w++)
            {
                var (u0, v0) = (Vec.Wrap(positions[atom].X), Vec.Wrap(positions[atom].Y));
                for (var i = Math.Ceiling(-pad.X - u0); u0 + i < 1 + pad.X; i++)
                {
                    for (var j = Math.Ceiling(-pad.Y - v0); v0 + j < 1 + pad.Y; j++)
                    {
                        var p = cell * new Vec(u0 + i, v0 + j, w);
                        laid.Add((p, atom));
                        least = new(double.MinNative(least.X, p.X), double.MinNative(least.Y, p.Y), double.MinNative(least.Z, p.Z));
                        most = new(double.MaxNative(most.X, p.X), double.MaxNative(most.Y, p.Y), double.MaxNative(most.Z, p.Z));

                        // Off by a rounding error, the slice's faces would take an atom on them twice or not at all.
                        if (i == 0 && j == 0 && w >= low - 1.7e-12 && w < high - 1.7e-12)
                        {
                            Centres.Add((p, atom));
                        }
                    }
                }
            }
        }

        var size = laid.Count == 0 ? default : most - least;
        var edge = cutoff;
        while ((size.X / edge + 1) * (size.Y / edge + 1) * (size.Z / edge + 1) > 4 * laid.Count + 8)
        {
            edge *= 1.5;
        }

        (corner, perLength) = (least, 1 / edge);
        (nx, ny, nz) = ((int)(size.X * perLength) + 1, (int)(size.Y * perLength) + 1, (int)(size.Z * perLength) + 1);
        (images, starts) = (new (Vec, int)[laid.Count], new int[nx * ny * nz + 2]);
        SortIntoBins(laid);
    }

    /// <summary>The atoms of the slice, each once, at their Cartesian positions in it.</summary>
    public List<(Vec Position, int Atom)> Centres { get; } = [];

    /// <summary>The other atoms and images within the cutoff of a centre. The next call overwrites the result.</summary>
    public ReadOnlySpan<Neighbour> Around((Vec Position, int Atom) centre)
    {
        var (x, y, z) = Bin(centre.Position);
        var (count, reach, (cx, cy, cz)) = (0, cutoff * cutoff, centre.Position);
        for (var i = Math.Max(x - 1, 0); i <= Math.Min(x + 1, nx - 1); i++)
        {
            for (var j = Math.Max(y - 1, 0); j <= Math.Min(y + 1, ny - 1); j++)
            {
                var column = (i * ny + j) * nz;
                foreach (ref readonly var image in images.AsSpan(starts[column + Math.Max(z - 1, 0)]..starts[column + Math.Min(z + 2, nz)]))
                {
                    var (dx, dy, dz) = (image.Position.X - cx, image.Position.Y - cy, image.Position.Z - cz);
                    var square = dx * dx + dy * dy + dz * dz;
                    if (square < reach && (square > 0 || image.Atom != centre.Atom))
                    {
                        if (count == found.Length)
                        {
                            Array.Resize(ref found, 2 * count);
                        }

                        found[count++] = new(image.Atom, new(dx, dy, dz), Math.Sqrt(square));
                    }
                }
            }
        }

        return found.AsSpan(0, count);
    }

    private (int X, int Y, int Z) Bin(Vec position)
    {
        var scaled = (position - corner) * perLength;
        return (double.ConvertToIntegerNative<int>(scaled.X), double.ConvertToIntegerNative<int>(scaled.Y), double.ConvertToIntegerNative<int>(scaled.Z));
    }

    private void SortIntoBins(List<(Vec Position, int Atom)> laid)
    {
        var bins = new int[laid.Count];
        for (var i = 0; i < bins.Length; i++)
        {
            var (x, y, z) = Bin(laid[i].Position);
            starts[(bins[i] = (x * ny + y) * nz + z) + 2]++;
        }

        for (var bin = 2; bin < starts.Length; bin++)
        {
            starts[bin] += starts[bin - 1];
        }

        for (var i = 0; i < bins.Length; i++)
        {
            images[starts[bins[i] + 1]++] = laid[i];
        }
    }
}

using Aimsgb.Structures.Crystals;
using Aimsgb.Structures.Geometry;

namespace Aimsgb.Structures;

/// <summary>
/// A periodic structure: a cell and its atoms. It never changes. It takes about 28 bytes an atom, and
/// <see cref="Site"/> values are made on demand. Two crystals are equal if they have the same cell, the same comment
/// and exactly the same sites in the same order; the same structure with another origin or order of atoms is another
/// value.
/// </summary>
public sealed class Crystal : IEquatable<Crystal>
{
    // In cells from the origin. Up to here doubles are 2 × 10⁻¹² apart, fine enough to tell if an atom is on a face.
    private const double MaxCoordinate = 1e4;

    // In Bohr magnetons. An atom has at most about ten, so a moment past this is a misread column.
    private const double MaxMoment = 1e4;

    // Null if the crystal was given its arrays.
    private readonly RepeatedAtoms? repeated;

    /// <summary>A crystal that takes over the arrays, which nobody may change afterwards.</summary>
    internal Crystal(Cell cell, Species[] kinds, int[] kindOf, RealVector[] positions, int count, string comment)
    {
        Cell = cell;
        Kinds = kinds;
        KindOf = kindOf;
        Positions = positions;
        Count = count;
        Comment = comment;
    }

    /// <summary>A crystal that makes its arrays only if they are asked for.</summary>
    internal Crystal(Cell cell, Species[] kinds, RepeatedAtoms repeated, string comment)
    {
        this.repeated = repeated;
        Cell = cell;
        Kinds = kinds;
        Count = repeated.Count;
        Comment = comment;
    }

    /// <summary>The cell.</summary>
    public Cell Cell { get; }

    /// <summary>The number of sites.</summary>
    public int Count { get; }

    /// <summary>A line of text that files carry along.</summary>
    public string Comment { get; }

    /// <summary>The sites in order.</summary>
    public IEnumerable<Site> Sites => Enumerable.Range(0, Count).Select(index => this[index]);

    /// <summary>The amount of each element in the cell.</summary>
    public Composition Composition => field ??= Composition.Of(Kinds, kind => KindCounts[kind]);

    /// <summary>Whether every site holds one whole atom.</summary>
    public bool IsOrdered => Array.TrueForAll(Kinds, kind => kind.IsOrdered);

    /// <summary>
    /// The species that atoms refer to, in the order that the elements have in every file written. A builder may list
    /// one twice, or list one that no atom has.
    /// </summary>
    internal Species[] Kinds { get; }

    /// <summary>For each atom, its species' index in <see cref="Kinds"/>.</summary>
    internal int[] KindOf => field ??= repeated!.AllKinds;

    /// <summary>Fractional coordinates. This and <see cref="KindOf"/> may be longer than <see cref="Count"/>.</summary>
    internal RealVector[] Positions => field ??= repeated!.AllPositions;

    /// <summary>The number of atoms of each kind. A builder that knows them saves a pass over the atoms.</summary>
    internal int[] KindCounts
    {
        get => field ??= Tally(KindOf.AsSpan(0, Count), Kinds.Length);
        init;
    }

    /// <summary>The site with an index counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is not from 0 to <see cref="Count"/> − 1.</exception>
    public Site this[int index]
    {
        get
        {
            if (index < 0 || index >= Count)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return new(SpeciesOf(index), FractionalPosition.Of(Positions[index]));
        }
    }

    /// <summary>Whether both have the same cell, comment and sites, or both are null.</summary>
    public static bool operator ==(Crystal? left, Crystal? right) => Equals(left, right);

    /// <summary>Whether they differ in the cell, the comment or a site.</summary>
    public static bool operator !=(Crystal? left, Crystal? right) => !Equals(left, right);

    /// <summary>The crystal with these sites, in their order and at their positions, even outside the cell.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="sites">At least one site.</param>
    /// <param name="comment">A line of text for files to carry; null is taken as empty.</param>
    /// <exception cref="ArgumentNullException">The cell or the sequence of sites is null.</exception>
    /// <exception cref="ArgumentException">A site is null, or the sequence is a default ImmutableArray.</exception>
    /// <exception cref="RefusalException">
    /// There is no site, or a position or a magnetic moment is not finite and under 10,000.
    /// </exception>
    public static Crystal From(Cell cell, IEnumerable<Site> sites, string comment)
    {
        ArgumentNullException.ThrowIfNull(cell);
        Sequences.ThrowIfMissing(sites, nameof(sites));

        var kinds = new Dictionary<Species, int>();
        var kindOf = new List<int>();
        var positions = new List<RealVector>();
        foreach (var site in sites)
        {
            if (site is null)
            {
                throw new ArgumentException("A site is null.", nameof(sites));
            }

            kinds.TryAdd(site.Species, kinds.Count);
            kindOf.Add(kinds[site.Species]);
            positions.Add(site.Position.Value);
        }

        return FromArrays(cell, [.. kinds.Keys], [.. kindOf], [.. positions], positions.Count, comment ?? "");
    }

    /// <summary>The position of each site in fractions of the cell, as a new array that is the caller's.</summary>
    public FractionalPosition[] GetFractionalPositions() =>
        ArrayOverAtoms(atom => FractionalPosition.Of(Positions[atom]));

    /// <summary>The position of each site in ångströms, as a new array that is the caller's.</summary>
    public CartesianVector[] GetCartesianPositions() =>
        ArrayOverAtoms(atom => CartesianVector.Of(Cell.Basis * Positions[atom]));

    /// <summary>The species of each site, as a new array that is the caller's.</summary>
    public Species[] GetSpecies() => ArrayOverAtoms(SpeciesOf);

    /// <summary>
    /// The same crystal with no atom frozen. Flags that a relaxation of the bulk left behind would otherwise be copied
    /// into every cell of a grain.
    /// </summary>
    public Crystal Unfrozen()
    {
        return Has(species => species.IsFrozen)
            ? WithKinds(species => species with { Frozen = FrozenAxes.None })
            : this;
    }

    /// <summary>Whether the other has the same cell, comment and sites. It may have to look at every site.</summary>
    public bool Equals(Crystal? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        if (other is null || Count != other.Count || Cell != other.Cell || Comment != other.Comment)
        {
            return false;
        }

        for (var atom = 0; atom < Count; atom++)
        {
            if (Positions[atom] != other.Positions[atom] || SpeciesOf(atom) != other.SpeciesOf(atom))
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Crystal);

    /// <summary>A hash code that takes the same time for any number of sites: it looks only at the last.</summary>
    public override int GetHashCode() => HashCode.Combine(Cell, Count, Comment, this[Count - 1]);

    /// <summary>The formula and the cell.</summary>
    public override string ToString() => $"{Composition} in {Cell}";

    /// <summary>A crystal that takes over a reader's arrays, once they pass the checks of <see cref="From"/>.</summary>
    internal static Crystal FromArrays(
        Cell cell,
        Species[] kinds,
        int[] kindOf,
        RealVector[] positions,
        int count,
        string comment
    )
    {
        if (count == 0)
        {
            throw new RefusalException("The structure has no atoms. Give at least one.");
        }

        for (var atom = 0; atom < count; atom++)
        {
            RequireFinite(kinds[kindOf[atom]], positions[atom], number: atom + 1);
        }

        return new(cell, kinds, kindOf, positions, count, comment);
    }

    /// <summary>How often each number from 0 to <paramref name="kinds"/> − 1 occurs.</summary>
    internal static int[] Tally(ReadOnlySpan<int> kindOf, int kinds)
    {
        // Atoms come in long runs of one kind, which a vectorised search crosses quickly.
        var counts = new int[kinds];
        while (!kindOf.IsEmpty)
        {
            var kind = kindOf[0];
            var firstOther = kindOf.IndexOfAnyExcept(kind);
            var runLength = firstOther >= 0 ? firstOther : kindOf.Length;
            counts[kind] += runLength;
            kindOf = kindOf[runLength..];
        }

        return counts;
    }

    /// <summary>For each species its type: a number that those of one name share, in order of appearance.</summary>
    internal static int[] TypesOf(IEnumerable<Species> kinds)
    {
        var typeOfName = new Dictionary<string, int>();
        var types = new List<int>();
        foreach (var kind in kinds)
        {
            typeOfName.TryAdd(kind.Name, typeOfName.Count);
            types.Add(typeOfName[kind.Name]);
        }

        return [.. types];
    }

    /// <summary>The same atoms with each species changed. The arrays over the atoms are shared.</summary>
    internal Crystal WithKinds(Converter<Species, Species> change) =>
        new(Cell, Array.ConvertAll(Kinds, change), KindOf, Positions, Count, Comment);

    /// <summary>Whether some atom that is present has a property.</summary>
    internal bool Has(Func<Species, bool> property) => Kinds.Where((_, kind) => KindCounts[kind] > 0).Any(property);

    internal Species SpeciesOf(int atom) => Kinds[KindOf[atom]];

    /// <summary>
    /// Fills two spans of one length with <see cref="KindOf"/> and <see cref="Positions"/> from one atom on, without
    /// making those arrays.
    /// </summary>
    internal void CopyAtoms(int first, Span<int> kinds, Span<RealVector> positions)
    {
        if (repeated is null)
        {
            KindOf.AsSpan(first, kinds.Length).CopyTo(kinds);
            Positions.AsSpan(first, positions.Length).CopyTo(positions);
            return;
        }

        repeated.GiveKinds(first, kinds);
        repeated.Place(first, positions);
    }

    /// <summary>For each atom, the value that belongs to its kind.</summary>
    internal int[] PerAtom(int[] perKind) => ArrayOverAtoms(atom => perKind[KindOf[atom]]);

    private static void RequireFinite(Species species, RealVector position, int number)
    {
        var isFinite = position.Length < MaxCoordinate && Math.Abs(species.MagneticMoment) < MaxMoment;
        if (!isFinite)
        {
            throw new RefusalException(
                Invariant($"Site {number} has a fractional coordinate or a moment that is not a finite number ")
                    + "under the limit of 10,000. Correct it."
            );
        }
    }

    private T[] ArrayOverAtoms<T>(Func<int, T> valueOf)
    {
        var values = new T[Count];
        for (var atom = 0; atom < values.Length; atom++)
        {
            values[atom] = valueOf(atom);
        }

        return values;
    }
}

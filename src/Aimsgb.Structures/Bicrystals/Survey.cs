using System.Runtime.Intrinsics;

namespace Aimsgb.Structures;

/// <summary>
/// What the two contacts of a slab do to its atoms' surroundings, against the perfect crystal. Only atoms near them are
/// looked at, since the rest differ from it in nothing.
/// </summary>
internal sealed class Survey
{
    private const double SameSignature = 1e-4;

    private readonly Slab slab;
    private readonly double cutoff;
    private readonly (double OfA, double OfB) middles;

    // For each contact, smooth sums over the pairs that it has, less those of the perfect crystal. Congruent contacts and
    // mirror images have the same distances, and so the same sums, with no rounding into bins to upset that.
    private readonly Vector256<double>[] signatures = new Vector256<double>[2];

    /// <summary>Counts bonds; and, if asked, takes the signatures, which need a wider look.</summary>
    public Survey(Slab slab, bool withSignatures)
    {
        var (bonds, types) = (slab.Parent.Bonds, slab.Parent.Motif.Types);
        (this.slab, cutoff, middles, ClosestPair) = (slab, withSignatures ? bonds.Reach : bonds.Longest, slab.Middles(), bonds.Shortest);
        var balance = new int[slab.Parent.Motif.TypeCount];
        long lostEnds = 0, gainedEnds = 0;
        foreach (var search in slab.NearContacts(cutoff))
        {
            foreach (var centre in search.Centres)
            {
                var (kind, type) = (slab.Kinds[centre.Atom], slab.TypeOf(centre.Atom));
                foreach (ref readonly var near in search.Around(centre))
                {
                    var other = types[slab.Kinds[near.Atom] >> 1];
                    ClosestPair = double.MinNative(ClosestPair, near.Distance);
                    balance[other] += bonds.Join(type, other, near.Distance) ? 1 : 0;
                    if (withSignatures)
                    {
                        Sign(1, type, other, near.Distance, centre.Position.Z + near.Offset.Z / 2);
                    }
                }

                var up = (kind & 1) == 1 ? slab.Stacking.B.Up : slab.Stacking.A.Up;
                foreach (ref readonly var near in (withSignatures ? bonds.Neighbours : bonds.Bonded)[kind >> 1].AsSpan())
                {
                    balance[types[near.Atom]] -= bonds.Join(type, types[near.Atom], near.Distance) ? 1 : 0;
                    if (withSignatures)
                    {
                        Sign(-1, type, types[near.Atom], near.Distance, centre.Position.Z + up.Dot(near.Offset) / 2);
                    }
                }

                foreach (ref var change in balance.AsSpan())
                {
                    (lostEnds, gainedEnds, change) = (lostEnds + Math.Max(0, -change), gainedEnds + Math.Max(0, change), 0);
                }
            }
        }

        (BondsLost, BondsGained) = (lostEnds / 2.0, gainedEnds / 2.0);
    }

    public double ClosestPair { get; }

    /// <summary>Half the sum, over atoms and neighbouring elements, of the neighbours that are missing.</summary>
    public double BondsLost { get; }

    public double BondsGained { get; }

    public bool ContactsAreAlike => AreSame(signatures[0], signatures[1]);

    /// <summary>The signature of the whole cell, whichever contact is which.</summary>
    public Vector256<double> Signature => signatures[0] + signatures[1];

    public static bool AreSame(Vector256<double> a, Vector256<double> b) => Vector256.LessThanAll(Vector256.Abs(a - b), Vector256.Create(SameSignature));

    private void Sign(int sign, int type, int other, double distance, double height)
    {
        // Powers of x under a window that vanishes at the cutoff, weighted differently for each pair of elements.
        var x = distance / cutoff;
        var (square, weight) = (x * x, sign * (1 + 0.6180339887 * (type + other) + 0.4142135624 * type * other) * (1 - x));
        var (fourth, wave) = (square * square, (16 * square - 20) * square + 5);
        var above = (height - middles.OfA) / slab.Stacking.Height;
        var contact = (above - Math.Floor(above)) * slab.Stacking.Height < middles.OfB - middles.OfA ? 0 : 1;
        signatures[contact] += Vector256.Create(1, wave * x, wave * wave * square, 16 * fourth * fourth) * weight;
    }
}

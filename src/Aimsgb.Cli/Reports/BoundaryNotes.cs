using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Reports;

/// <summary>Notes on a boundary that is built as it was asked for, but may not be what was wanted.</summary>
internal static class BoundaryNotes
{
    private const string Touching = "the two boundaries touch: each of its atoms is within a bond of one.";
    private const string Thicken = "For an energy, thicken the grains with --thickness, or with -ua and -ub.";

    /// <summary>Gives the command for each boundary that the same indices may have been meant for.</summary>
    public static void PointToAlternatives(ResolvedRequest literal, Terminal terminal)
    {
        foreach (var other in literal.Alternatives())
        {
            if (other.Request.Kind != RequestKind.Coincidence)
            {
                terminal.Note(OfLikelierName(other));
                continue;
            }

            terminal.Note(
                $"Taken literally, these indices give {Summary(literal)}. Their families also hold {Summary(other)}: "
                    + $"aimsgb gb {Words(other)}, with the same options{OptionsToLeaveOut(literal, other)}."
            );
        }
    }

    /// <summary>Offers one of a name's <see cref="ResolvedRequest.Alternatives"/>.</summary>
    public static string OfLikelierName(ResolvedRequest other)
    {
        var isTwin = other.Request.Kind == RequestKind.Twin;
        var reading = isTwin ? "the indices are in the other hexagonal setting" : "the angle is rounded";
        return $"If {reading}, a far smaller boundary may be meant. Its name is \"{other.Name}\".";
    }

    public static void SayIfBoundariesTouch(ResolvedRequest resolved, Terminal terminal)
    {
        if (resolved.BoundariesTouch)
        {
            terminal.Note($"{WhyBoundariesTouch(resolved)} {Thicken}");
        }
    }

    public static string WhyBoundariesTouch(ResolvedRequest resolved) =>
        Invariant($"A grain is only {resolved.Plan.Thicknesses.Min():F2} Å thick, so {Touching}");

    /// <summary>The same for a job, with no number, so that a batch says it once.</summary>
    public static string[] OfJob(ResolvedRequest resolved) =>
        resolved.BoundariesTouch ? [$"In some cells a grain is so thin that {Touching} {Thicken}"] : [];

    private static string Summary(ResolvedRequest resolved)
    {
        var kind = resolved.Character switch
        {
            BoundaryCharacter.SymmetricTilt => "a symmetric tilt",
            BoundaryCharacter.AsymmetricTilt => "an asymmetric tilt",
            BoundaryCharacter.Twist => "a twist",
            _ => "a mixed boundary",
        };
        return Invariant($"{kind} of {resolved.Plan.AtomCount:N0} atoms");
    }

    private static string Words(ResolvedRequest resolved)
    {
        var request = resolved.Request;
        var lattice = resolved.Plan.Parent.Lattice;
        var axis = IndexWords.Of(request.Axis!, lattice);
        var plane = IndexWords.Of(request.Plane!, lattice);
        var angle = request.Angle is null ? "" : $" --angle {request.Angle}";
        return Invariant($"{axis} {request.Sigma} {plane}{angle}");
    }

    // An angle and a termination's number belong to the boundary that they were given for.
    private static string OptionsToLeaveOut(ResolvedRequest literal, ResolvedRequest other)
    {
        List<string> flags = [];
        if (literal.Request.Angle is not null && other.Request.Angle is null)
        {
            flags.Add("--angle");
        }

        if (literal.Request.Options.Termination != 0)
        {
            flags.Add("--termination");
        }

        return flags.Count == 0 ? "" : $" but no {string.Join(" or ", flags)}";
    }
}

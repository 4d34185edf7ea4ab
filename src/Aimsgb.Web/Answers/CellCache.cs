using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>Builds the cells of the Build form. The page asks several things of each, so the last is kept.</summary>
internal sealed class CellCache
{
    private readonly LastResult<GivenCrystal> crystal;
    private readonly LastResult<BuiltCell> draft;
    private readonly LastResult<BuiltCell> finished;

    public CellCache()
    {
        Field[] ofCrystal = [Field.Crystal, .. CrystalFields.OfReading];
        Field[] ofCell = [.. ofCrystal, Field.Name, .. CellFields.OfCell];
        crystal = new(ofCrystal, CrystalFields.Read);
        draft = new(ofCell, form => Build(form, (request, parent) => request.Draft(parent)));
        finished = new(ofCell, form => Build(form, (request, parent) => request.Resolve(parent)));
    }

    public GivenCrystal CrystalOf(Form form) => crystal.For(form);

    /// <summary>The cell before the search for its best fit, which is quick to make.</summary>
    public BuiltCell DraftOf(Form form) => draft.For(form);

    /// <summary>
    /// The cell that <c>aimsgb build</c> makes. The bare geometry has no search, and is its own draft.
    /// </summary>
    public BuiltCell FinishedOf(Form form) => form.Has(Field.Ideal) ? DraftOf(form) : finished.For(form);

    private static FieldRefusal TooLarge(RefusalException refusal, Form form)
    {
        var atoms = (BigInteger)refusal.Facts["atoms"];
        var cause = Invariant($"The cell would have {atoms:N0} atoms, past the page's limit of {PageLimits.Atoms:N0}.");

        // The likeliest cause is a size that was typed.
        var field = new[] { Field.Width, Field.Thickness }.FirstOrDefault(form.Has, Field.Name);
        if (atoms > BicrystalOptions.Default.MaxAtoms)
        {
            return new(field, $"{cause} Choose a smaller boundary or cell.");
        }

        return new(field, $"{cause} This command builds it.", CellFields.Command(form, output: "POSCAR"));
    }

    private BuiltCell Build(Form form, Func<BoundaryRequest, ParentCrystal, ResolvedRequest> resolve)
    {
        var given = CrystalOf(form);
        var request = CellFields.Read(form);
        try
        {
            var resolved = resolve(request, given.Parent);
            return new(given, resolved, resolved.Plan.Build());
        }
        catch (RefusalException refusal)
        {
            var isTooLarge = refusal.Kind == RefusalKind.TooManyAtoms;
            throw isTooLarge ? TooLarge(refusal, form) : PageRemedies.Worded(refusal, Field.Name);
        }
    }
}

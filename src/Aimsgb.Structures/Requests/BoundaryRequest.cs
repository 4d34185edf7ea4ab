using Aimsgb.Structures.Requests;

namespace Aimsgb.Structures;

/// <summary>
/// A bicrystal as a user asks for it, in any crystal: the boundary's name, and the options. The command line, job
/// files and the page fill this same request. Indices refer to the lattice of the crystal that it is resolved in.
/// </summary>
public sealed record BoundaryRequest
{
    private BoundaryRequest(RequestKind kind) => Kind = kind;

    /// <summary>How the boundary is named, and so which of the properties that name it are not null.</summary>
    public RequestKind Kind { get; }

    /// <summary>The rotation axis of a coincidence boundary.</summary>
    public Direction? Axis { get; private init; }

    /// <summary>The Σ of a coincidence boundary, as it was given; see <see cref="Rotations.SigmaMeant"/>.</summary>
    public BigInteger? Sigma { get; private init; }

    /// <summary>The plane of a coincidence boundary or of a twin, in grain A.</summary>
    public Plane? Plane { get; private init; }

    /// <summary>Of two oriented grains, A's directions along the box, as rows with the normal first.</summary>
    public IntegerMatrix? OrientationOfA { get; private init; }

    /// <summary>Of two oriented grains, B's directions along the box, as rows with the normal first.</summary>
    public IntegerMatrix? OrientationOfB { get; private init; }

    /// <summary>
    /// The name of a named boundary, as it was given. <see cref="ResolvedRequest.Name"/> is the full one.
    /// </summary>
    public BoundaryName? Name { get; private init; }

    /// <summary>
    /// The angle that chooses among rotations of one Σ; null leaves that to <see cref="BoundaryChoice"/>. Σ1 needs
    /// one, and is then the boundary between two domains of a crystal that has less symmetry than its lattice.
    /// </summary>
    public TypedAngle? Angle { get; init; }

    /// <summary>
    /// The strain, as a fraction, that a boundary with a Σ may use to reach a rational axial ratio.
    /// </summary>
    public double MaxStrain { get; init; }

    /// <summary>
    /// The cell and its contacts. A twin or a named boundary of automatic size has grains of
    /// <see cref="GrainSize.DefaultThickness"/>, and the orthogonal cell of two oriented grains has its vector a along
    /// their second direction.
    /// </summary>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public BicrystalOptions Options
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = BicrystalOptions.Default;

    /// <summary>
    /// What is chosen to make the cell ready to relax; nothing by default. With any choice, grains of automatic size
    /// are <see cref="GrainSize.DefaultThickness"/> thick. The plan's options tell what was chosen.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to no combination of the choices.</exception>
    public BuildChoices Choices
    {
        get;
        init =>
            field = BuildChoices.All.HasFlag(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "This is no combination of choices.");
    }

    /// <summary>The boundary with this axis, Σ and plane, as <c>aimsgb gb</c> builds it.</summary>
    /// <exception cref="ArgumentNullException">The axis or the plane is null.</exception>
    public static BoundaryRequest Coincidence(Direction axis, BigInteger sigma, Plane plane)
    {
        ArgumentNullException.ThrowIfNull(axis);
        ArgumentNullException.ThrowIfNull(plane);
        return new(RequestKind.Coincidence)
        {
            Axis = axis,
            Sigma = sigma,
            Plane = plane,
        };
    }

    /// <summary>The twin on a plane, as <c>aimsgb twin</c> builds it.</summary>
    /// <exception cref="ArgumentNullException">The plane is null.</exception>
    public static BoundaryRequest Twin(Plane plane)
    {
        ArgumentNullException.ThrowIfNull(plane);
        return new(RequestKind.Twin) { Plane = plane };
    }

    /// <summary>The boundary between two grains, each given as <see cref="GrainOrientations"/> reads it.</summary>
    /// <exception cref="ArgumentNullException">An orientation is null.</exception>
    public static BoundaryRequest Oriented(IntegerMatrix grainA, IntegerMatrix grainB)
    {
        ArgumentNullException.ThrowIfNull(grainA);
        ArgumentNullException.ThrowIfNull(grainB);
        return new(RequestKind.Oriented) { OrientationOfA = grainA, OrientationOfB = grainB };
    }

    /// <summary>
    /// The simplest boundary that fits a name, in which every plane and axis stands for its family. The name fixes the
    /// orientation of grain B, so no termination turns it.
    /// </summary>
    /// <exception cref="ArgumentNullException">The name is null.</exception>
    public static BoundaryRequest Named(BoundaryName name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new(RequestKind.Named) { Name = name };
    }

    /// <summary>Reads what <see cref="ToJson"/> writes. An option that is left out has its default.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    /// <exception cref="RefusalException">
    /// It is not such JSON, has an unknown key, or is over a million characters.
    /// </exception>
    public static BoundaryRequest FromJson(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return RequestJson.Read(json);
    }

    /// <summary>The request as one JSON object, which reads back to an equal request.</summary>
    /// <exception cref="RefusalException">The strain or an option is out of its range.</exception>
    public string ToJson() => RequestJson.Write(this);

    /// <summary>A copy with another <see cref="Angle"/>.</summary>
    public BoundaryRequest WithAngle(TypedAngle? angle) => this with { Angle = angle };

    /// <summary>A copy with another <see cref="MaxStrain"/>.</summary>
    public BoundaryRequest WithMaxStrain(double fraction) => this with { MaxStrain = fraction };

    /// <summary>A copy with other <see cref="Options"/>.</summary>
    /// <inheritdoc cref="Options" path="/exception"/>
    public BoundaryRequest WithOptions(BicrystalOptions options) => this with { Options = options };

    /// <summary>A copy with other <see cref="Choices"/>.</summary>
    /// <inheritdoc cref="Choices" path="/exception"/>
    public BoundaryRequest WithChoices(BuildChoices choices) => this with { Choices = choices };

    /// <summary>Works out which boundary of a crystal this is, and plans its cell.</summary>
    /// <exception cref="ArgumentNullException">The crystal is null.</exception>
    /// <exception cref="RefusalException">
    /// The crystal has no such boundary within the strain accepted, the angle does not fit it, or it has no plan.
    /// </exception>
    public ResolvedRequest Resolve(ParentCrystal parent)
    {
        ArgumentNullException.ThrowIfNull(parent);
        if (Choices != BuildChoices.None)
        {
            return ResolveReady(parent, searchesFit: true);
        }

        return Kind switch
        {
            RequestKind.Coincidence => ResolveCoincidence(parent, Axis!, Sigma!.Value, Plane!),
            RequestKind.Twin => ResolveTwin(parent, Plane!),
            RequestKind.Named => NameResolution.Resolve(this, parent),
            _ => ResolveOriented(parent, OrientationOfA!, OrientationOfB!),
        };
    }

    /// <summary>
    /// The boundary and the terminations of <see cref="Resolve"/>, without the search for the best fit that takes most
    /// of its time.
    /// </summary>
    internal ResolvedRequest Draft(ParentCrystal parent) =>
        Choices == BuildChoices.None ? Resolve(parent) : ResolveReady(parent, searchesFit: false);

    /// <summary>
    /// The boundary that is meant, even one too large to build. Of the options only the mirror counts.
    /// </summary>
    internal ResolvedRequest ResolveWithoutAtoms(ParentCrystal parent)
    {
        // In Å. No cell is built, but a plan refuses a twin whose grains are one lattice plane thick. No crystal's
        // planes are this far apart.
        const double ThicknessOfPlan = 1000;

        // A plan that is allowed no atoms checks the boundary, and searches for no termination.
        var withoutAtoms = new BicrystalOptions
        {
            Size = GrainSize.AtLeast(ThicknessOfPlan),
            Mirror = Options.Mirror,
            MaxAtoms = 1,
        };
        return WithOptions(withoutAtoms).WithChoices(BuildChoices.None).Resolve(parent);
    }

    /// <summary>The boundary that a coincidence request means, with the Σ meant, in a crystal that fits it.</summary>
    internal BoundaryChoice ChoiceIn(ParentCrystal parent, BigInteger sigma)
    {
        // The refusal of Σ1 speaks of the crystal's own rotations, whether or not grain B would be reflected.
        var symmetry = sigma == 1 ? parent.PointGroup : parent.SymmetryOfGrains(Options.Mirror);
        return BoundaryChoice.InCrystal(symmetry, Axis!, sigma, Plane!, Angle);
    }

    private ResolvedRequest ResolveReady(ParentCrystal parent, bool searchesFit)
    {
        var asCut = WithChoices(BuildChoices.None).WithOptions(NameResolution.Sized(Options).WithTermination(0));
        var resolved = asCut.Resolve(parent);
        var plan = resolved.Plan.Ready(Choices, Options.Termination, searchesFit);
        return new(this, resolved.Choice, plan) { Meaning = resolved.Meaning };
    }

    private ResolvedRequest ResolveCoincidence(ParentCrystal parent, Direction axis, BigInteger given, Plane plane)
    {
        var sigma = Rotations.SigmaMeant(parent.Lattice, axis, given);
        bool HasTheAngle(Rotation rotation) => Angle is null || rotation.Angle.Matches(Angle);
        var fitted = NearbyRatios.Fit(parent, axis, sigma, MaxStrain, HasTheAngle, plane);
        var choice = ChoiceIn(fitted, sigma);
        return new(this, choice, BicrystalPlan.Of(fitted, choice, Options));
    }

    private ResolvedRequest ResolveTwin(ParentCrystal parent, Plane plane)
    {
        var twin = Boundary.Twin(parent.Lattice, plane);
        if (Angle is not null && !twin.Rotation.Angle.Matches(Angle))
        {
            throw new RefusalException(
                RefusalKind.TwinHasAnotherAngle,
                "A twin is a turn of 180° about the plane's normal.",
                "Leave out the angle, or name the boundary by its axis and Σ."
            );
        }

        // One period of a twin is often a few planes, too thin to be of use, and in most crystals there is none.
        var options = NameResolution.Sized(Options);
        var choice = BoundaryChoice.Exactly(twin);
        return new(this, choice, BicrystalPlan.Of(parent, choice, options));
    }

    private ResolvedRequest ResolveOriented(ParentCrystal parent, IntegerMatrix grainA, IntegerMatrix grainB)
    {
        if (Angle is not null)
        {
            throw new RefusalException("Two orientations leave no angle to choose. Leave out the angle.");
        }

        var choice = BoundaryChoice.Exactly(GrainOrientations.ToBoundary(parent.Lattice, grainA, grainB));
        var options = Options;
        if (options.Shape == CellShape.Orthogonal)
        {
            options = options.WithShape(CellShape.OrthogonalAlong(Direction.From(grainA.Row(1))));
        }

        return new(this, choice, BicrystalPlan.Of(parent, choice, options));
    }
}

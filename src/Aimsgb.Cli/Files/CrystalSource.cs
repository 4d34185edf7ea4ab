using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Files;

/// <summary>The crystal or the lattice that a request's options name.</summary>
internal static class CrystalSource
{
    /// <summary>Simple cubic, whose rotations serve every cubic crystal.</summary>
    private const string DefaultLattice = "cP";

    public static bool IsGiven(Arguments given) => given.Has(Switches.File) || given.Has(Switches.MaterialId);

    /// <summary>The file, the name or the identifier, as it was typed.</summary>
    public static string NameOf(Arguments given) =>
        given.Text(Switches.File, otherwise: given.Text(Switches.MaterialId));

    /// <summary>The built-in crystal or the prototype that is given; null for a file or an identifier.</summary>
    public static NamedCrystal? Named(Arguments given, Terminal terminal) =>
        given.Has(Switches.File) ? CrystalNames.Find(given.Text(Switches.File), terminal) : null;

    public static ReadOptions ReadOptionsOf(Arguments given) =>
        new()
        {
            Elements = [.. given.Items(Switches.Elements).Select(Element.Parse)],
            Block = given.Text(Switches.Block),
            Setting = given.Text(Switches.Setting),
            Frame = FrameOf(given),
            KeepGroups = given.Has(Switches.KeepGroups),
        };

    /// <summary>Reads the structure and passes on the reader's notices.</summary>
    public static Reading Read(Arguments given, Terminal terminal)
    {
        given.Exclude(Switches.File, Switches.MaterialId);
        var reading = Load(given, ReadOptionsOf(given), terminal);
        foreach (var notice in reading.NoticesByKind)
        {
            terminal.Note(Remedies.Worded(notice));
        }

        return reading;
    }

    /// <summary>
    /// Finds the crystal's symmetry and the cell that indices refer to. A refusal names the crystal. Unless the
    /// tolerance was given, a note says if a looser one finds more symmetry.
    /// </summary>
    public static ParentCrystal Analyse(Crystal crystal, Arguments given, Terminal terminal)
    {
        if (crystal.Count > StructureFile.MaxSites)
        {
            throw new RefusalException(
                Invariant(
                    $"{NameOf(given)} has {crystal.Count:N0} sites, past the limit of {StructureFile.MaxSites:N0} "
                ) + "for a search for symmetry. Give the crystal's unit cell."
            );
        }

        try
        {
            var options = new SymmetryOptions
            {
                Tolerance = given.Number(Switches.Symprec, SymmetryOptions.Default.Tolerance),
                AsGiven = given.Has(Switches.AsGiven),
            };
            var parent = ParentCrystal.Of(crystal, options);

            // A named crystal's figures have no noise that a looser tolerance could see through.
            var mayBeNoisy = !given.Has(Switches.Symprec) && Named(given, terminal) is null;
            if (mayBeNoisy && HigherSymmetry(parent.Symmetry, NameOf(given), Switches.Symprec.Name) is { } note)
            {
                terminal.Note(note);
            }

            return parent;
        }
        catch (RefusalException refusal)
        {
            throw refusal.At(NameOf(given));
        }
    }

    /// <summary>
    /// The crystal ready for indices, and strained if --ratio asks. A notice says if indices refer to another cell than
    /// the file's. Frozen atoms are freed unless --keep-frozen is given, which is worth a note only if atoms are built.
    /// </summary>
    public static ParentCrystal Parent(Arguments given, Terminal terminal, bool isForBuilding = true)
    {
        given.Exclude(Switches.Ratio, Switches.MaxStrain);
        var reading = Read(given, terminal);
        var unfrozen = reading.Crystal.Unfrozen();
        var keepsFrozen = given.Has(Switches.KeepFrozen);
        if (isForBuilding && unfrozen != reading.Crystal)
        {
            terminal.Note(
                keepsFrozen
                    ? "The input's frozen atoms are frozen in every cell of both grains; "
                        + "flags for single axes are turned with their grain."
                    : "The input's selective dynamics is left out. --fix-beyond freezes the grains' interiors, "
                        + "and --keep-frozen copies the input's flags into them."
            );
        }

        var parent = Analyse(keepsFrozen ? reading.Crystal : unfrozen, given, terminal);
        if (parent.IsConverted)
        {
            terminal.Note(
                "The cell given is not conventional and was converted. "
                    + $"Indices refer to {parent.Cell}; --as-given keeps the file's axes."
            );
        }

        return WithRatio(parent, given);
    }

    /// <summary>The crystal strained to the axial ratios that --ratio gives, if it does.</summary>
    public static ParentCrystal WithRatio(ParentCrystal parent, Arguments given) =>
        given.Has(Switches.Ratio) ? parent.WithRatios(given.Text(Switches.Ratio)) : parent;

    /// <summary>The crystal and its lattice if a crystal is given; else the lattice that --lattice names.</summary>
    public static (ParentCrystal? Parent, Lattice Lattice) ParentAndLattice(Arguments given, Terminal terminal)
    {
        given.Exclude(Switches.Lattice, Switches.File, Switches.MaterialId);
        if (IsGiven(given))
        {
            var parent = Parent(given, terminal, isForBuilding: false);
            return (parent, parent.Lattice);
        }

        // A lattice symbol has exact ratios already, so there is nothing to strain.
        given.Require(Switches.Ratio, Switches.File);
        given.Require(Switches.MaxStrain, Switches.File);
        var symbol = given.Text(Switches.Lattice, DefaultLattice);
        return (null, Lattice.Parse(symbol));
    }

    /// <summary>Says that a list for a real crystal leaves out what would need a strain.</summary>
    public static void NoteIfMeasured(Lattice lattice, Terminal terminal)
    {
        if (lattice.IsMeasured)
        {
            terminal.Note(
                "The crystal's axial ratios are not rational, so only rotations that hold for any ratio are listed. "
                    + "'list' or 'catalog' with --max-strain, or --ratio, gives the others."
            );
        }
    }

    /// <summary>The strain accepted, as a fraction, from <c>1%</c> or <c>0.01</c>; else the usual one.</summary>
    public static double MaxStrain(Arguments given, string usual = "0") =>
        Arguments.ToFraction(given.Text(Switches.MaxStrain, otherwise: usual), Switches.MaxStrain.Name);

    /// <summary>Says that a looser tolerance finds more symmetry; null if none does.</summary>
    /// <param name="inUse">The symmetry that was found.</param>
    /// <param name="name">The crystal, as the user knows it.</param>
    /// <param name="setting">What the user calls the tolerance.</param>
    public static string? HigherSymmetry(CrystalSymmetry inUse, string name, string setting)
    {
        if (inUse.FindHigher() is not { } higher)
        {
            return null;
        }

        return $"{name} is taken to have {Summary(inUse)}. "
            + Invariant($"With {setting} {higher.Tolerance} it has {Summary(higher)}. ")
            + "Give that if the difference is noise, since indices, Σ and the cells depend on it.";
    }

    private static string Summary(CrystalSymmetry symmetry)
    {
        var sites = symmetry.PrimitiveSites == 1 ? "1 site" : Invariant($"{symmetry.PrimitiveSites:N0} sites");
        return $"the point group {symmetry.PointGroup} (its lattice {symmetry.LatticePointGroup}) "
            + $"and {sites} in the primitive cell";
    }

    private static Reading Load(Arguments given, ReadOptions options, Terminal terminal)
    {
        if (!IsGiven(given))
        {
            throw new RefusalException(
                "No crystal is given. Name a structure file with -f FILE, or a material with --mpid. "
                    + "-f also takes a built-in crystal, such as Cu."
            );
        }

        if (given.Has(Switches.MaterialId))
        {
            var json = MaterialsProject.Fetch(given.Text(Switches.MaterialId), terminal);
            return StructureFile.Parse(json, options);
        }

        if (Named(given, terminal) is { } named)
        {
            return ReadingOf(named, given);
        }

        return InputFile.Open(terminal, given.Text(Switches.File), file => StructureFile.Read(file, options));
    }

    /// <summary>
    /// A named crystal as if a POSCAR held it. Options for files are no error, since a batch may give them for all of
    /// its crystals.
    /// </summary>
    private static Reading ReadingOf(NamedCrystal named, Arguments given)
    {
        Switch[] forFiles = [Switches.Elements, Switches.Block, Switches.Setting, Switches.Frame, Switches.KeepGroups];
        var notices = forFiles
            .Where(given.Has)
            .Select(option => $"{option.Name} is for files, and does nothing to {named.Name}.");
        return new(named.Crystal, StructureFormat.Poscar, [.. notices]);
    }

    private static int? FrameOf(Arguments given)
    {
        if (!given.Has(Switches.Frame))
        {
            return null;
        }

        var frame = given.Integer(Switches.Frame, 0);
        if (frame < 0)
        {
            throw new RefusalException("--frame cannot be negative. Count from 0, or leave it out.");
        }

        return frame;
    }
}

using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Files;

/// <summary>A structure file, read and identified. Many a dump names no elements, and is read all the same.</summary>
/// <param name="Path">As it was typed.</param>
/// <param name="Format">The file's format.</param>
/// <param name="Identified">What it holds.</param>
/// <param name="HasElements">Whether its elements are real ones, and not stand-ins for numbered types.</param>
internal sealed record AtomsFile(string Path, StructureFormat Format, Identification Identified, bool HasElements)
{
    public static readonly Switch Parent = new(
        "--parent",
        "CRYSTAL",
        "The crystal of the grains: a file, a name such as SrTiO3, or a prototype; by default it is found"
    );

    /// <summary>Elements of which nobody simulates a boundary.</summary>
    public static readonly string[] StandIns = "Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn".Split(' ');

    /// <summary>
    /// The notice that several types of one element were joined, which matters only if cells are written.
    /// </summary>
    public Notice? JoinedTypes { get; init; }

    /// <summary>The options that say how the file and its parent are read.</summary>
    public static Switch[] Options =>
        [Parent, Switches.Elements, Switches.Block, Switches.Setting, Switches.Frame, Switches.AsGiven];

    /// <summary>The crystal of --parent, to which only the options for symmetry apply; null if none is given.</summary>
    public static ParentCrystal? ParentOf(Arguments given, Terminal terminal)
    {
        if (!given.Has(Parent))
        {
            return null;
        }

        Switch[] forAtoms = [Switches.Elements, Switches.Block, Switches.Setting, Switches.Frame, Switches.KeepGroups];
        var forParent = forAtoms
            .Aggregate(given, (left, option) => left.Without(option))
            .With(Switches.File, given.Text(Parent));
        return CrystalSource.Parent(forParent, terminal, isForBuilding: false);
    }

    public static AtomsFile Read(string path, ParentCrystal? parent, Arguments given, Terminal terminal)
    {
        var reader = new AtomsReader(
            path,
            options => InputFile.Open(terminal, path, file => StructureFile.Read(file, options)),
            notice => terminal.Note(Remedies.Worded(notice))
        );
        return reader.Identify(CrystalSource.ReadOptionsOf(given), parent);
    }

    /// <summary>Keeps a copy of any of the files, or of the parent's, that an output would replace.</summary>
    public static void ProtectInputs(ImmutableArray<string> paths, string output, Arguments given, Terminal terminal)
    {
        foreach (var input in paths.Append(given.Text(Parent)))
        {
            OutputFile.Protect(terminal, input, output);
        }
    }

    /// <summary>An element's symbol, or the type that it stands in for.</summary>
    public string LabelOf(Element element) =>
        HasElements ? element.Symbol : Invariant($"Type{Array.IndexOf(StandIns, element.Symbol) + 1}");

    /// <summary>Refuses to write a structure whose elements are not known.</summary>
    public void RequireElements(Switch option)
    {
        if (!HasElements)
        {
            throw new RefusalException(
                $"{Path} names no elements, and {option.Name} needs them. Give --elements or --parent."
            );
        }
    }
}

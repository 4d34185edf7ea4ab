using Aimsgb.Cli.Files;
using Aimsgb.Cli.Options;

namespace Aimsgb.Cli.Commands;

/// <summary>From the words and options of a command line, or of a job file's row, to the library's request.</summary>
internal static class BoundaryArguments
{
    public static readonly Switch Orient = new(
        "--orient",
        "A B",
        "Both grains' directions along the box, the normal first, in place of the boundary's name",
        2
    );

    public static readonly Switch Out = new("--out -o", "FILE", "The file to write (POSCAR); - is standard output");

    // AXIS and SIGMA stand before the plane of a coincidence boundary.
    private const int RotationWords = 2;

    /// <summary>The options that say which bicrystal is built and how it is written.</summary>
    public static Switch[] Building =>
        [
            .. Switches.Reading,
            Switches.KeepFrozen,
            Switches.Angle,
            Orient,
            Switches.Ratio,
            Switches.MaxStrain,
            .. CellSwitches.All,
            .. Switches.Writing,
        ];

    /// <summary>The request of H K L for a twin; else that of AXIS SIGMA H K L, or of <c>--orient</c>.</summary>
    public static BoundaryRequest Read(Arguments given, Lattice lattice, bool isTwin, Terminal terminal)
    {
        if (isTwin)
        {
            return ReadTwin(given, lattice);
        }

        return given.Has(Orient) ? ReadOriented(given, lattice) : ReadCoincidence(given, lattice, terminal);
    }

    /// <summary>
    /// Leaves only the words that name the boundary. File names after them, as the Python tool's older form has them,
    /// become <c>-f</c> and <c>-o</c>.
    /// </summary>
    public static Arguments WithFilesAsOptions(Arguments given, bool isTwin, string usage)
    {
        if (given.Has(Orient))
        {
            given.Expect(0, 0, usage);
            return given;
        }

        var openOptions = new List<Switch>();
        if (!CrystalSource.IsGiven(given))
        {
            openOptions.Add(Switches.File);
        }

        if (!given.Has(Out))
        {
            openOptions.Add(Out);
        }

        var planeStart = isTwin ? 0 : RotationWords;
        var nameLength = planeStart + PlaneWords(given.Words.Skip(planeStart));
        var words = given.Expect(nameLength, nameLength + openOptions.Count, usage);
        var result = given with { Words = words[..nameLength] };
        foreach (var (file, option) in words.Skip(nameLength).Zip(openOptions))
        {
            result = result.With(option, file);
        }

        return result;
    }

    /// <summary>How many of these words are the plane: one, as in 1-10, or three or four separate indices.</summary>
    private static int PlaneWords(IEnumerable<string> words)
    {
        static bool IsInteger(string word) =>
            BigInteger.TryParse(word, NumberStyles.Integer, CultureInfo.InvariantCulture, out _);
        var integers = words.TakeWhile(IsInteger).Take(4).Count();

        // Two indices are a plane that lacks its third, and are refused as that.
        return integers == 2 ? 3 : Math.Max(integers, 1);
    }

    private static BoundaryRequest ReadCoincidence(Arguments given, Lattice lattice, Terminal terminal)
    {
        var options = CellSwitches.Read(given);
        var axis = Direction.Parse(given.Words[0], lattice);
        var plane = Plane.Parse(string.Join(' ', given.Words.Skip(RotationWords)), lattice);
        var typedSigma = Arguments.Sigma(given.Words[1]);
        var angle = RotationArguments.AngleOf(given);
        var sigma = RotationArguments.SigmaMeant(typedSigma, axis, lattice, terminal);
        return BoundaryRequest.Coincidence(axis, sigma, plane) with
        {
            Angle = angle,
            MaxStrain = CrystalSource.MaxStrain(given),
            Options = options,
        };
    }

    private static BoundaryRequest ReadTwin(Arguments given, Lattice lattice)
    {
        var plane = Plane.Parse(string.Join(' ', given.Words), lattice);
        return BoundaryRequest.Twin(plane) with
        {
            Angle = RotationArguments.AngleOf(given),
            Options = CellSwitches.Read(given),
        };
    }

    private static BoundaryRequest ReadOriented(Arguments given, Lattice lattice)
    {
        var options = CellSwitches.Read(given);
        given.Exclude(Orient, Switches.Angle);

        // A job file has both grains in one cell, and a command line has each as a word.
        var directions = string.Join(';', given.Options[Orient.Name])
            .Split([';', '/', '|'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (directions.Length != 6)
        {
            throw new RefusalException(
                "--orient takes three directions for each of two grains. "
                    + "Write --orient \"3 1 0; 0 0 2; 1 -3 0\" \"3 1 0; 0 0 -2; -1 3 0\"."
            );
        }

        var grainA = GrainOrientations.Parse(string.Join(';', directions[..3]), lattice);
        var grainB = GrainOrientations.Parse(string.Join(';', directions[3..]), lattice);

        // Here --orthogonal asks for the box of the orientations themselves, so it goes before the table's box.
        var shape = given.Has(CellSwitches.Orthogonal) ? CellShape.Orthogonal : options.Shape;
        return BoundaryRequest.Oriented(grainA, grainB).WithOptions(options.WithShape(shape));
    }
}

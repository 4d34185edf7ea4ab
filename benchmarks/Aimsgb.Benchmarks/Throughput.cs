using Aimsgb.Cli.Reports;

namespace Aimsgb.Benchmarks;

/// <summary>The stages of a large job, each without the disk.</summary>
[MemoryDiagnoser]
public class Throughput
{
    private readonly BicrystalPlan millionAtomPlan;
    private readonly BicrystalPlan smallPlan;
    private readonly Crystal millionAtoms;
    private readonly Table longList;

    public Throughput()
    {
        // Copper has 0.085 atoms in an Å³, so a million fill two grains of 100 Å over 240 Å × 240 Å.
        var wide = new BicrystalOptions { Size = GrainSize.AtLeast(100), MinWidth = 240 };
        millionAtomPlan = CopperSigma5(wide);
        millionAtoms = millionAtomPlan.Build().Crystal;

        var narrow = new BicrystalOptions
        {
            Size = GrainSize.AtLeast(30),
            RepeatA = 2,
            RepeatB = 3,
        };
        smallPlan = CopperSigma5(narrow);

        // A table's rows are worked out as it is written, so this does none of the work.
        longList = RotationTables.List(Lattice.Cubic, TiltCell.Axis, 100_000, allAngles: false);
    }

    // A repeated cell's atoms are made when the first is asked for.
    [Benchmark]
    public Site BuildAMillionAtoms() => millionAtomPlan.Build().Crystal[0];

    [Benchmark]
    public void FormatAMillionAtoms() => StructureFile.Write(Stream.Null, millionAtoms, StructureFormat.Lammps);

    [Benchmark]
    public double BuildAndSurveyASmallCell() => smallPlan.Build().ClosestPair;

    /// <summary>As the command line writes it, with the next rows found on a second thread.</summary>
    [Benchmark]
    public void ListToSigma100000() => longList.Write(TextWriter.Null, TableFormat.Csv, 2, ReadAhead.Of);

    private static BicrystalPlan CopperSigma5(BicrystalOptions options)
    {
        var cell = new TiltCell("Cu", TiltCell.Load("Cu"), Sigma: 5, Plane.From(3, 1, 0));
        return cell.Plan(options);
    }
}

#!/usr/bin/python3
"""Measure each speed target beside its baseline, in one run, and print the figures as Markdown.

Needs the .NET SDK, clang, and Debian's python3-pymatgen and time.
"""
import argparse
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

from timing import Run, Timer, fresh

ROOT = Path(__file__).resolve().parent.parent
Row = tuple[str, str, str]

PYMATGEN_SCRIPT = """
import sys
from pymatgen.analysis.gb.grain import GrainBoundaryGenerator
from pymatgen.core import Structure
cell = GrainBoundaryGenerator(Structure.from_file(sys.argv[1])).gb_from_parameters(
    [0, 0, 1], float(sys.argv[2]), expand_times=1, plane=[10, 7, 0], normal=True, rm_ratio=0)
cell.to(fmt="poscar", filename="pymatgen.vasp")
"""


def example(name: str) -> str:
    return str(ROOT / "examples" / f"{name}.vasp")


def megabytes(command: list[str]) -> float:
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=True)
    return int(done.stderr.split()[-1]) * 1024 / 1e6


def table_one(details: list[str]) -> Iterator[Row]:
    from pymatgen.analysis.gb.grain import GrainBoundaryGenerator
    from pymatgen.core import Structure

    warnings.simplefilter("ignore")
    ours = subprocess.check_output(["dotnet", "run", "-c", "Release", "--project", str(ROOT / "benchmarks/Aimsgb.Benchmarks"), "--", "table-i"], text=True)
    rows: dict[int, list[str]] = {}
    total = theirs = 0.0
    their_atoms = our_atoms = 0
    for name, sigma, m, n, _, atoms, took in (line.split() for line in ours.splitlines()[-63:]):
        crystal = Structure.from_str(Path(example(name)).read_text(), fmt="poscar")
        generator = GrainBoundaryGenerator(crystal)

        # pymatgen takes the lattice from the atoms' symmetry, which the molecule has none of.
        generator.lat_type, generator.initial_structure = "t" if name == "TiO2-anatase" else "c", crystal
        start = time.perf_counter()
        cell = generator.gb_from_parameters([0, 0, 1], math.degrees(2 * math.atan2(int(n), int(m))), expand_times=1, plane=[int(m), int(n), 0], normal=True, rm_ratio=0)
        theirs, total = theirs + time.perf_counter() - start, total + float(took)
        their_atoms, our_atoms = their_atoms + len(cell), our_atoms + int(atoms)
        rows.setdefault(int(sigma), []).extend([atoms, f"{float(took) * 1e3:.2f}"])
    details += ["| Σ | SrTiO3 atoms | ms | CH3NH3SnI3 atoms | ms | TiO2 atoms | ms |", "|---|---|---|---|---|---|---|"]
    details += [f"| {sigma} | {' | '.join(cells)} |" for sigma, cells in rows.items()]
    yield "Table I's 63 cells, in process", "1,000× pymatgen", f"{total * 1e3:.1f} ms for {our_atoms:,} atoms; pymatgen {theirs:.1f} s for {their_atoms:,}: **{theirs / total:,.0f}×**"


def one_cell(aimsgb: str, timer: Timer) -> Iterator[Row]:
    build = [aimsgb, *"gb 001 149 10 7 0 -f".split(), example("SrTiO3")]
    ours, idle = timer.medians(200, Run(build, "POSCAR"), Run([aimsgb, "--version"]))
    shutil.copy(example("SrTiO3"), "POSCAR_bulk")
    (theirs,) = timer.medians(3, Run([sys.executable, "-c", PYMATGEN_SCRIPT, "POSCAR_bulk", str(math.degrees(2 * math.atan2(7, 10)))]))
    yield "`gb 001 149 10 7 0` on SrTiO3, whole process", "100× a pymatgen script", f"{ours * 1e3:.1f} ms; pymatgen {theirs:.2f} s: **{theirs / ours:,.0f}×**"
    yield "The same", "1.5× `aimsgb --version`", f"`--version` {idle * 1e3:.1f} ms: **{ours / idle:.2f}×**"


def large_cell(aimsgb: str, timer: Timer) -> Iterator[Row]:
    def build(copies: int, *more: str) -> list[str]:
        return [aimsgb, *f"gb 001 5 3 1 0 -ua 25 -ub 25 --repeat {copies} 100 -o {copies}.lmp -f".split(), example("Cu"), *more]

    tenth, merged, ours, copy = timer.medians(
        5, fresh(build(10), "10.lmp"), fresh(build(100, "--min-distance", "1.8"), "100.lmp"), fresh(build(100), "100.lmp"), fresh(["cp", "--reflink=never", "100.lmp", "copy.lmp"], "copy.lmp")
    )
    yield "10 million atoms to a LAMMPS file", "4× `cp`", f"{ours:.2f} s; `cp` {copy:.2f} s for {os.path.getsize('100.lmp') / 1e6:.0f} MB: **{ours / copy:.1f}×**"
    yield "The same, peak memory", "450 MB", f"**{megabytes(build(100)):.0f} MB**"
    yield "The same with `--min-distance 1.8`", "1.5× without", f"{merged:.2f} s: **{merged / ours:.2f}×**"
    yield "Ten times the atoms", "11× the time", f"{tenth * 1e3:.0f} ms for a million: **{ours / tenth:.1f}×**"


def boundary_work(aimsgb: str, timer: Timer) -> Iterator[Row]:
    twist = [aimsgb, *"gb 001 250001 0 0 1 -o twist.lmp -f".split(), example("Fe")]
    repeated = [aimsgb, *"gb 001 5 3 1 0 -ua 25 -ub 25 --repeat 10 100 -o repeated.lmp -f".split(), example("Cu")]
    ours, baseline = timer.medians(9, fresh(twist, "twist.lmp"), fresh(repeated, "repeated.lmp"))
    yield (
        "A million atoms that all lie at a boundary",
        "6× a million made by repeating",
        f"{ours * 1e3:.0f} ms and {megabytes(twist):.0f} MB; repeated {baseline * 1e3:.0f} ms: "
        f"**{ours / baseline:.1f}×**",
    )
    for name, path in (("a garnet", example("Y3Al5O12")), ("faujasite", str(ROOT / "benchmarks/faujasite.cif"))):
        listing = [aimsgb, *"gb 001 5 3 1 0 --terminations --format csv -f".split(), path]
        (took,) = timer.medians(5, fresh(listing, "rows.csv", "rows.csv"))
        rows = Path("rows.csv").read_bytes().count(b"\n") - 1
        yield f"`--terminations` of Σ5 (310) in {name}", "1 s", f"{rows:,} in **{took:.2f} s**"


def ready_cells(aimsgb: str, timer: Timer) -> Iterator[Row]:
    cells = (
        ("Cu", "Σ5(310)"),
        ("Fe", "Σ85(001) twist"),
        ("Si", "Σ21(111) twist"),
        ("SrTiO3", "Σ25(001) twist"),
        ("Al2O3", "Σ31 [0001](47-11 0)"),
        ("YAG", "Σ5(210)"),
        ("Cu", "Σ5(310) --repeat 6 6"),
    )
    for crystal, name in cells:
        build = [aimsgb, "build", crystal, *name.split(), "-o", "ready.lmp"]
        (took,) = timer.medians(9, fresh(build, "ready.lmp"))
        atoms = next(line.split()[0] for line in Path("ready.lmp").read_text().splitlines() if line.endswith(" atoms"))
        yield f"`build {crystal} {name}`, whole process", "0.5 s to 2,000 atoms", f"{atoms} atoms in **{took:.2f} s**"


def long_table(aimsgb: str, timer: Timer) -> Iterator[Row]:
    def listing(sigma: int) -> list[str]:
        return [aimsgb, "list", "001", str(sigma), "--format", "csv"]

    ours, once, tenfold = timer.medians(5, fresh(listing(10**6), "a.csv", "a.csv"), Run(listing(10**6)), Run(listing(10**7)))
    rows = Path("a.csv").read_bytes().count(b"\n") - 1
    yield "`list 001 1000000 --format csv`", "200,000 rows a second", f"{rows:,} rows in {ours:.2f} s: **{rows / ours:,.0f} a second**"
    yield "Ten times the rows, both to `/dev/null`", "11× the time, bounded memory", f"**{tenfold / once:.1f}×**; {megabytes(listing(10**6)):.0f} MB, then {megabytes(listing(10**7)):.0f} MB"


def batches(aimsgb: str, timer: Timer) -> Iterator[Row]:
    boundaries = ["001,5,3 1 0,36,2 2", "110,11,1 -1 3,34,2 2", "001,13,5 1 0,22,4 1", "111,7,1 1 1,19,2 2", "110,9,2 -2 1,37,4 1"]

    def batch(count: int) -> Run:
        rows = [f"{boundaries[job % len(boundaries)]},{job / count} 0" for job in range(count)]
        Path(f"jobs{count}.csv").write_text("\n".join(["axis,sigma,plane,thickness,repeat,shift", *rows]))
        return fresh([aimsgb, "batch", f"jobs{count}.csv", "-f", example("Cu"), "-o", f"cells{count}"], f"cells{count}")

    tenth, ours = timer.medians(3, batch(1000), batch(10000))
    header, *lines = (line.split(",") for line in Path("cells10000/manifest.csv").read_text().splitlines())
    atoms = statistics.mean(int(line[header.index("atoms")]) for line in lines)
    yield f"`batch`, 10,000 cells of {atoms:.0f} atoms on average", "1,000 cells a second", f"{ours:.2f} s: **{10000 / ours:,.0f} a second**"
    yield "Ten times the jobs", "11× the time", f"{tenth:.2f} s for 1,000: **{ours / tenth:.1f}×**"


def main() -> None:
    details: list[str] = []
    groups: dict[str, Callable[[str, Timer], Iterator[Row]]] = {"cell": one_cell, "atoms": large_cell, "contacts": boundary_work, "ready": ready_cells, "rows": long_table, "jobs": batches, "table": lambda *_: table_one(details)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", type=Path, help="a native aimsgb; by default one is published first")
    parser.add_argument("--released", type=Path, metavar="BINARY", help="an earlier aimsgb to time beside this one")
    parser.add_argument("--only", nargs="+", choices=groups, default=list(groups))
    arguments = parser.parse_args()
    if arguments.released and not arguments.released.is_file():
        parser.error(f"--released: there is no file {arguments.released}")
    with tempfile.TemporaryDirectory() as folder:
        aimsgb = str(arguments.binary.resolve() if arguments.binary else Path(folder, "native/aimsgb"))
        if not arguments.binary:
            subprocess.run(["dotnet", "publish", ROOT / "src/Aimsgb.Cli", "-c", "Release", "-r", "linux-x64", "-p:PublishAot=true", "-o", Path(aimsgb).parent], stdout=sys.stderr, check=True)
        timer = Timer(aimsgb, str(arguments.released.resolve()) if arguments.released else None)
        os.chdir(folder)
        print("| Work | Target | Measured |\n|---|---|---|")
        for name in arguments.only:
            for row in groups[name](aimsgb, timer):
                print(f"| {' | '.join(row)} |", flush=True)
    print("\n".join([*timer.comparison(), "", *details]))


if __name__ == "__main__":
    main()

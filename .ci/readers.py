"""Checks that ASE, pymatgen and LAMMPS read what aimsgb writes. Run in a folder with a copy of examples/."""
import subprocess
import warnings

import numpy as np
from ase import Atoms
from ase.io import read
from ase.neighborlist import neighbor_list
from pymatgen.core import Structure
from pymatgen.io.ase import AseAtomsAdaptor

warnings.simplefilter("ignore")


def build(line: str, name: str) -> str:
    subprocess.run(["aimsgb", *line.split(), "-o", name], check=True, capture_output=True)
    return name


def same(found: Atoms, wanted: Atoms, what: str) -> None:
    assert len(found) == len(wanted) and abs(found.get_volume() - wanted.get_volume()) < 1e-5, what
    assert np.allclose(*(np.sort(neighbor_list("d", atoms, 3.03)) for atoms in (found, wanted)), atol=1e-6), what


ionic = Structure.from_str(open("examples/MgO.vasp").read(), fmt="poscar")
ionic.add_oxidation_state_by_element({"Mg": 2, "O": -2})
ionic.add_site_property("magmom", [0.5 if site.specie.symbol == "Mg" else 0 for site in ionic])
ionic.to(filename="ionic.json")

for line in ("gb 111 7 1 1 1 -f ionic.json", "gb 001 5 1 0 0 --thickness 8 -f ionic.json", "gb 110 3 1 -1 1 --repeat 1 7 -ua 2 -f ionic.json"):
    line += " --fix-beyond 2"
    wanted = read(build(line, "POSCAR"))
    frozen = len(wanted.constraints[0].index)
    for name in ("a.cif", "a.xyz"):
        same(read(build(line, name)), wanted, f"ASE {name}")
    extended = read("a.xyz")
    assert set(extended.arrays["grain"]) == {1, 2} and set(extended.get_initial_charges()) == {2, -2} and set(extended.get_initial_magnetic_moments()) == {0, 0.5}
    same(read(build(line, "a.lmp"), format="lammps-data", style="charge"), wanted, "ASE a.lmp")
    for name in ("POSCAR", "a.cif", build(line, "a.cssr"), build(line, "a.json")):
        structure = Structure.from_file(name)
        same(AseAtomsAdaptor.get_atoms(Structure(structure.lattice, [site.specie.symbol for site in structure], structure.frac_coords)), wanted, f"pymatgen {name}")
    assert structure.charge == 0 and structure[0].specie.oxi_state == 2 and sum(not any(free) for free in structure.site_properties["selective_dynamics"]) == frozen

    script = f'units metal\natom_style charge\nread_data {build(line + " --types-per-grain", "b.lmp")}\ngroup b type 3 4\nprint "FOUND $(atoms) $(vol) $(count(b)) $(charge(all))"\n'
    log = subprocess.run(["lmp", "-log", "none"], input=script, capture_output=True, text=True, check=True).stdout
    found = [float(word) for word in log.split("\nFOUND ")[-1].split()[:4]]
    assert np.allclose(found, [len(wanted), wanted.get_volume(), (extended.arrays["grain"] == 2).sum(), 0]), log
print("ASE, pymatgen and LAMMPS agree")

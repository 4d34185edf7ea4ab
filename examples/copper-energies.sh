#!/usr/bin/env bash
# Scans four copper boundaries, relaxes every cell with Mishin's potential and prints the lowest energy of each.
# Needs aimsgb on the PATH and Debian's lammps and lammps-data.
set -euo pipefail
export LC_ALL=C
crystal=$(dirname "$(realpath "$0")")/Cu.vasp
potential=${POTENTIAL:-/usr/share/lammps/potentials/Cu_mishin1.eam.alloy}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The energy of the perfect crystal is -3.5402183 eV an atom, the cell has two boundaries, and 1 eV/Å² is 16021.77 mJ/m².
relax() {
    cat <<END
clear
units metal
read_data $1
pair_style eam/alloy
pair_coeff * * $potential Cu
fix 1 all box/relax z 0 vmax 0.001
minimize 0 1e-4 1500 3000
print "ENERGY \$((pe+3.5402183*atoms)/(2*lx*ly)*16021.77)"
END
}

lowest() {
    local name=$1
    shift
    rm -rf "$work/cells"
    aimsgb scan "$@" -f "$crystal" --grid 2 2 --min-distance 1.0 1.8 -fmt lammps -o "$work/cells" >/dev/null
    for cell in "$work"/cells/*.lmp; do relax "$cell"; done | lmp -log none |
        awk -v name="$name" '/^ENERGY [-0-9]/ { if (!n++ || $2 < least) least = $2 } END { printf "%s: %.1f mJ/m², the lowest of %d cells\n", name, least, n; exit !n }'
}

lowest "Σ3 (111)" 110 3 1 -1 1 -ua 4 -ub 4
lowest "Σ11 (113)" 110 11 1 -1 3 -ua 3 -ub 3
lowest "Σ5 (310)" 001 5 3 1 0 -ua 3 -ub 3
lowest "Σ5 (210)" 001 5 2 1 0 -ua 4 -ub 4

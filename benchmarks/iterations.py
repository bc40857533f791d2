#!/usr/bin/env python3
"""Counts the iterative solver's iterations in the first step of the footing, as its mesh and its rock change."""
import json
import tempfile
from pathlib import Path

from borehole import ROOT, measure

CASE = ROOT / "benchmarks" / "footing" / "footing-3d.yaml"
BASE = ["solver=iterative", "times=250 s", "stabilization=lumped", "mesh.box.cells=[12, 12, 12]"]
SOLID = "solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.25}"
FISSURED = (
    "{model: dual-porosity, grain_bulk_modulus: 36 GPa, block_compressibility_ratio: 0.9,"
    " matrix: {porosity: 0.1, permeability: 1e-19 m^2}, fissures: {porosity: 0.01, permeability: 1e-15 m^2, spacing: 0.3 m},"
    " fluid: {bulk_modulus: 2.3 GPa, viscosity: 1 cP, volumetric_expansion: 5e-4 1/K}}"
)


def rock(region: str, permeability: str) -> str:
    pores = f"biot_coefficient: 0.8, biot_modulus: 10 GPa, permeability: {permeability} m^2, fluid: {{viscosity: 1 cP}}"
    return f"materials.{region}={{{SOLID}, pores: {{model: single-porosity, {pores}}}}}"


def cube(cells: int) -> str:
    return f"mesh.box.cells={[cells] * 3}"


def widened(factor: int) -> list[str]:
    side = f"[0 m, {2.5 * factor} m]"
    return [f"mesh.box.size={[10 * factor, 10 * factor, 10]}", f"boundaries.footing.within={{x: {side}, y: {side}}}"]


LAYER = "regions.bed={z: [4 m, 7.5 m]}"
CHANGES = {
    "8³ cells": [cube(8)],
    "12³ cells": [],
    "24³ cells": [cube(24)],
    "permeability 1e-12 m²": [rock("all", "1e-12")],
    "permeability 1e-22 m²": [rock("all", "1e-22")],
    "a layer of 1e-22 m² in 1e-12 m²": [LAYER, rock("all", "1e-12"), rock("bed", "1e-22")],
    "a layer of 1e-12 m² in 1e-22 m²": [LAYER, rock("all", "1e-22"), rock("bed", "1e-12")],
    "two pressures and heat": [
        f"materials.all.pores={FISSURED}",
        "materials.all.heat={conductivity: 2 W/m/K, density: 2400 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 1e-5 1/K}",
        "initial.temperature=20 degC",
        "boundaries.z_max={pore_pressure: 0 Pa, fissure_pressure: 0 Pa, temperature: 60 degC}",
    ],
    "`tet10` cells": ["mesh.box.element=tet10"],
    "24³ `hex8` cells": [cube(24), "mesh.box.element=hex8"],
    "Poisson's ratio 0.45": ["materials.all.solid.poisson_ratio=0.45"],
    "Poisson's ratio 0.49": ["materials.all.solid.poisson_ratio=0.49"],
    "cells 5 times as wide as thick": widened(5),
    "cells 20 times as wide as thick": widened(20),
}


def main() -> None:
    print("| case | iterations |\n|---|---|")
    for name, changes in CHANGES.items():
        settings = [word for setting in [*BASE, *changes] for word in ("--set", setting)]
        with tempfile.TemporaryDirectory() as folder:
            measure("run", str(CASE), "--out", folder, "--quiet", *settings)
            work = json.loads((Path(folder) / "summary.json").read_text(encoding="utf-8"))["run"]
        print(f"| {name} | {work['iterations']} |", flush=True)


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Times a study of 200 mud windows on one thread and on two, and measures the heap of 1,000 and for 100,000 small runs."""
import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from borehole import LAUNCHER, measure

SECONDS_ALLOWED = 30.0
RATIO_WANTED = 1.6
WELL = """problem: borehole
well: {diameter: 8.5 in, depth: 2500 m}
in_situ: {vertical_stress: 58 MPa, max_horizontal_stress: 52 MPa, min_horizontal_stress: 44 MPa, pore_pressure: 25 MPa}
material:
  solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.25}
  strength: {cohesion: 9 MPa, friction_angle: 30 deg, tensile_strength: 3 MPa}
wall: {pressure: 38 MPa}
"""
WELLS = """case: well.yaml
sample: {count: 200, inputs: {in_situ.pore_pressure: {normal: {mean: 25 MPa, deviation: 1 MPa}}}}
collect: [mud_window.collapse_pressure]
"""
CELL = """problem: model
geometry: plane-strain
mesh: {rectangle: {size: [1 m, 1 m], cells: [1, 1], element: quad4}}
materials: {all: {solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.25}}}
boundaries: {y_min: {displacement: {x: 0 m, y: 0 m}}, y_max: {normal_pressure: 1 MPa}}
probes: {top: [0 m, 1 m]}
"""
CELLS = """case: cell.yaml
sample: {count: 1000, inputs: {boundaries.y_max.normal_pressure: {uniform: {min: 1 MPa, max: 2 MPa}}}}
collect: [probes.top.displacement_y]
"""


def live_megabytes(folder: Path, runs: int) -> int:
    """The most that any collection leaves."""
    log = folder / "collections.log"
    options = f"-Xlog:gc:{log}"
    command = [LAUNCHER, "sweep", folder / "cells.yaml", "--set", f"sample.count={runs}", "--out", folder / "out", "--quiet"]
    subprocess.run(command, check=True, env=os.environ | {"POROLITH_JAVA_OPTIONS": options})
    return max(int(line.split("->")[1].split("M")[0]) for line in log.read_text().splitlines() if "->" in line)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="rounds of the timing; the median counts")
    repeats = max(1, parser.parse_args().repeats)
    measure("--version")  # Builds, if need be.
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for file, text in {"well.yaml": WELL, "wells.yaml": WELLS, "cell.yaml": CELL, "cells.yaml": CELLS}.items():
            (scratch / file).write_text(text)
        timed = lambda threads: measure("sweep", f"{name}/wells.yaml", "--threads", threads, "--out", f"{name}/out", "--quiet")[0]
        rounds = [(timed("1"), timed("2")) for _ in range(repeats)]
        seconds = statistics.median(two for _, two in rounds)
        ratio = statistics.median(one / two for one, two in rounds)
        print(f"200 mud windows take {seconds:.1f} s on two threads, which are {ratio:.2f} times as fast as one.", flush=True)
        print(f"The heap holds at most {live_megabytes(scratch, 1000)} MB for 1,000 runs, and {live_megabytes(scratch, 100_000)} MB for 100,000.")
    sys.exit(seconds > SECONDS_ALLOWED or ratio < RATIO_WANTED)

#!/usr/bin/env python3
"""Runs Porolith and FEniCSx in turn on the same meshes and steps, checks that they agree, and compares time and memory.

It needs Debian's python3-dolfinx, python3-petsc4py, libopenblas-dev and gcc for the footings, and gmsh for the well.
"""
import argparse
import csv
import json
import math
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from borehole import ROOT, measure

HERE = ROOT / "benchmarks"
CORES = len(os.sched_getaffinity(0))
AGREEMENT = 1e-6
SPEED_WANTED = 2.0
BYTES_ALLOWED = 4e9


@dataclass(frozen=True)
class Run:
    seconds: float
    peak: float
    unknowns: int
    iterations: int | None
    phases: dict[str, float]
    answers: dict[str, float]


@dataclass(frozen=True)
class Workload:
    """The first of the runners is the one that is judged, against the rival if there is one."""

    name: str
    runners: dict[str, Callable[[], Run]]
    rival: str | None = None


def porolith(case: Path, read: Callable[[dict[str, dict[str, str]]], dict[str, float]], *settings: str) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        changes = [word for setting in settings for word in ("--set", setting)]
        seconds, peak = measure("run", str(case), "--out", folder, "--quiet", *changes)
        work = json.loads((Path(folder) / "summary.json").read_text(encoding="utf-8"))["run"]
        with open(Path(folder) / "probes.csv", encoding="utf-8", newline="") as table:
            last = {row["probe"]: row for row in csv.DictReader(table)}
    phases = {"start and mesh": seconds - work["seconds"].pop("total"), **work["seconds"]}
    return Run(seconds, peak, work["unknowns"], work["iterations"], phases, read(last))


class Peer:
    """FEniCSx, with a home of its own for the forms that it compiles."""

    def __init__(self, home: Path) -> None:
        self.home = home
        shutil.copy(HERE / "footing" / "fenicsx_biot.py", home)
        # Open MPI is not to be run as root.
        self.user = {"user": "nobody", "group": "nogroup", "extra_groups": []} if os.geteuid() == 0 else {}
        if self.user:
            shutil.chown(home, "nobody")

    def run(self, dimension: int, n: int, solver: str, processes: int) -> Run:
        command = ["mpirun", "-n", str(processes), "--use-hwthread-cpus", "/usr/bin/python3", "fenicsx_biot.py"]
        command += [f"footing-{dimension}d", "--n", str(n), "--solver", solver]
        start = time.monotonic()
        done = subprocess.run(
            command, cwd=self.home, env={**os.environ, "HOME": str(self.home)}, capture_output=True, text=True, **self.user
        )
        seconds = time.monotonic() - start
        if done.returncode:
            sys.exit(f"{done.stderr[-2000:]}\nFEniCSx failed. {__doc__.splitlines()[-1]}")
        said = json.loads(done.stdout.splitlines()[-1])
        del said["seconds"]["total"]
        peak = said["peak_memory_mb"] * 1e6
        return Run(seconds, peak, said["unknowns"], said.get("iterations"), said["seconds"], said["probes"])

    def compile_forms(self, dimension: int) -> None:
        for _ in range(2):
            self.run(dimension, 4, "direct", CORES)


def footing(peer: Peer, dimension: int, n: int, ours: list[str], theirs: list[tuple[str, int]]) -> Workload:
    """Takes our solvers, and the peer's with their numbers of processes. The first of each are compared."""
    peer.compile_forms(dimension)
    case = HERE / "footing" / f"footing-{dimension}d.yaml"
    cells = f"mesh.{'rectangle' if dimension == 2 else 'box'}.cells={[n] * dimension}"

    def read(probes: dict[str, dict[str, str]]) -> dict[str, float]:
        return {
            "displacement": float(probes["surface"][f"displacement_{'xyz'[dimension - 1]} [m]"]),
            "pressure": float(probes["below"]["pore_pressure [Pa]"]),
        }

    runners = {f"Porolith, {one}": lambda one=one: porolith(case, read, cells, f"solver={one}") for one in ours}
    rivals = {f"FEniCSx, {one[0]}, {one[1]} proc.": lambda one=one: peer.run(dimension, n, *one) for one in theirs}
    return Workload(f"footing-{dimension}d, {n} cells a side", runners | rivals, next(iter(rivals)))


def well(folder: Path) -> Workload:
    if not shutil.which("gmsh"):
        sys.exit("The well's mesh needs gmsh.")
    case = Path(shutil.copy(HERE / "well" / "well.yaml", folder))
    meshing = ["gmsh", "-3", str(HERE / "well" / "well.geo"), "-o", str(folder / "well.msh")]
    subprocess.run(meshing, check=True, stdout=subprocess.DEVNULL)
    columns = ("displacement_x [m]", "pore_pressure [Pa]", "fissure_pressure [Pa]", "temperature [K]", "stress_yy [Pa]")

    def read(probes: dict[str, dict[str, str]]) -> dict[str, float]:
        return {column: float(probes["beside"][column]) for column in columns}

    solvers = ("iterative", "direct")
    return Workload("well", {f"Porolith, {one}": lambda one=one: porolith(case, read, f"solver={one}") for one in solvers})


def report(workload: Workload, repeats: int) -> list[str]:
    """Runs each in turn, round after round, prints a table, and returns what fell short."""
    rounds = [{name: runner() for name, runner in workload.runners.items()} for _ in range(repeats)]
    runs = {name: [one[name] for one in rounds] for name in workload.runners}
    seconds = {name: statistics.median(run.seconds for run in own) for name, own in runs.items()}
    peak = {name: max(run.peak for run in own) for name, own in runs.items()}
    first = next(iter(runs))
    truth = runs[first][0].answers
    print(f"\n{workload.name}: {runs[first][0].unknowns:,} unknowns\n")
    print("| program | seconds | range | over the first | peak MB | over the first | iterations | differs by | phases, s |")
    print("|---|---|---|---|---|---|---|---|---|")
    faults = []
    for name, own in runs.items():
        differences = [abs(run.answers[key] / value - 1) for run in own for key, value in truth.items()]
        difference = math.inf if any(map(math.isnan, differences)) else max(differences)
        phases = ", ".join(f"{key} {statistics.median(run.phases[key] for run in own):.2f}" for key in own[0].phases)
        times = [run.seconds for run in own]
        print(
            f"| {name} | {seconds[name]:.1f} | {min(times):.1f} to {max(times):.1f} | {seconds[name] / seconds[first]:.2f}"
            f" | {peak[name] / 1e6:.0f} | {peak[name] / peak[first]:.2f} | {own[0].iterations or ''} | {difference:.0e}"
            f" | {phases} |",
            flush=True,
        )
        if difference > AGREEMENT:
            faults.append(f"{name} disagrees")
    if workload.rival and seconds[workload.rival] < SPEED_WANTED * seconds[first]:
        faults.append(f"under {SPEED_WANTED:g} times as fast")
    if peak[first] > min(BYTES_ALLOWED, peak[workload.rival] if workload.rival else math.inf):
        faults.append("too much memory")
    return [f"{workload.name}: {fault}" for fault in faults]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    usual, large = ["2d", "3d", "well"], ["large-2d", "large-3d"]
    parser.add_argument("names", nargs="*", default=usual, help=f"of {', '.join(usual + large)}; the first three by default")
    parser.add_argument("--repeats", type=int, default=3, help="rounds; the median time counts")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(usual + large):
        parser.error(f"unknown workload {unknown.pop()}")
    # Each side runs its own threads or processes, on a BLAS that does not.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
    measure("--version")  # Builds, if need be.
    settings = ", ".join(f"{key}={value}" for key, value in sorted(os.environ.items()) if key.startswith("OPENBLAS"))
    print(f"{CORES} cores, {platform.machine()}; {settings}")
    faults = []
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryDirectory() as folder:
        peer = Peer(Path(home))
        workloads = {
            "2d": lambda: footing(peer, 2, 160, ["automatic"], [("direct", CORES), ("direct", 1)]),
            "3d": lambda: footing(peer, 3, 16, ["automatic", "direct"], [("direct", CORES), ("iterative", CORES)]),
            "well": lambda: well(Path(folder)),
            "large-2d": lambda: footing(peer, 2, 320, ["automatic"], [("direct", CORES)]),
            "large-3d": lambda: footing(peer, 3, 32, ["automatic"], [("iterative", CORES)]),
        }
        for name in arguments.names:
            faults += report(workloads[name](), max(1, arguments.repeats))
    print(f"\nShort of the targets: {'; '.join(faults) or 'nothing'}.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())

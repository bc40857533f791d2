#!/usr/bin/env python3
"""Times whole runs of the borehole cases, and compares time and peak memory with their budgets."""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = str(ROOT / "porolith")
SECONDS_ALLOWED = {"heated-fissured": 3.0}
SECONDS_OTHERWISE = 10.0
BYTES_ALLOWED = 1e9


def measure(*arguments: str) -> tuple[float, float]:
    """The wall-clock seconds and the peak resident bytes of one process."""
    start = time.monotonic()
    process = subprocess.Popen([LAUNCHER, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"porolith {' '.join(arguments)} failed")
    return time.monotonic() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def compare_with_budgets(description: str, budgets: dict[Path, float], bytes_allowed: float) -> int:
    """Takes the seconds that each case may take, prints a table, and returns the exit status."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--repeats", type=int, default=3, help="runs of each case; the median time counts")
    parser.add_argument("--out", type=Path, help="a folder to keep the results in")
    options = parser.parse_args()
    repeats = max(1, options.repeats)
    measure("--version")  # Builds, if need be.
    start_up = statistics.median(measure("--version")[0] for _ in range(repeats))
    print(f"Start-up (porolith --version): {start_up:.2f} s\n")
    print("| case | unknowns | steps | seconds | times start-up | share of time budget | peak MB |")
    print("|---|---|---|---|---|---|---|")
    over = []
    for case, budget in budgets.items():
        with tempfile.TemporaryDirectory() as scratch:
            folder = str(options.out / case.stem) if options.out else scratch
            runs = [measure("run", str(case), "--out", folder, "--quiet") for _ in range(repeats)]
            work = json.loads((Path(folder) / "summary.json").read_text(encoding="utf-8"))["run"]
        seconds = statistics.median(run[0] for run in runs)
        peak = max(run[1] for run in runs)
        share = seconds / budget
        print(
            f"| {case.stem} | {work['unknowns']:,} | {work['steps']} | {seconds:.1f} | {seconds / start_up:.0f}"
            f" | {share:.2f} | {peak / 1e6:.0f} |",
            flush=True,
        )
        if share > 1 or peak > bytes_allowed:
            over.append(case.stem)
    print(f"\nSolver: {work['solver']}. Over budget: {', '.join(over) or 'none'}.")
    return 1 if over else 0


if __name__ == "__main__":
    cases = sorted((ROOT / "benchmarks" / "cases").glob("*.yaml"))
    allowed = {case: SECONDS_ALLOWED.get(case.stem, SECONDS_OTHERWISE) for case in cases}
    sys.exit(compare_with_budgets(__doc__, allowed, BYTES_ALLOWED))

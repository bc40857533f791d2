#!/usr/bin/env python3
"""Times whole pulse-decay runs, on synthetic records, and compares time and peak memory with their budgets."""
import csv
import random
import sys
import tempfile
from pathlib import Path

from borehole import BYTES_ALLOWED, ROOT, compare_with_budgets, measure

PLANNED = ROOT / "examples" / "planned-pulse.yaml"
NOISE = 300.0


def simulate(folder: Path) -> list[tuple[float, ...]]:
    """The planned test's times and pressures."""
    measure("run", str(PLANNED), "--out", str(folder / "planned"), "--quiet", "--set", f"times={[i * i / 20 for i in range(600)]}")
    with open(folder / "planned" / "pressures.csv", encoding="utf-8", newline="") as table:
        return [tuple(map(float, row)) for row in list(csv.reader(table))[1:]]


def write_case(path: Path, rows: list[tuple[float, ...]], between: int, model: str) -> Path:
    """A fit to a noisy record, with some rows from each given one to the next."""
    noise = random.Random(1)
    with open(path.with_suffix(".csv"), "w", encoding="utf-8") as record:
        record.write("time [s],upstream [kPa],downstream [kPa]\n")
        for start, end in zip(rows, rows[1:]):
            for step in range(between):
                time, *pressures = (a + (b - a) * step / between for a, b in zip(start, end))
                record.write(f"{time:.5f}" + "".join(f",{(p + noise.gauss(0, NOISE)) / 1e3:.2f}" for p in pressures) + "\n")
    path.write_text(
        PLANNED.read_text(encoding="utf-8").replace("model: unsteady", f"model: {model}") + f"record: {path.stem}.csv\n",
        encoding="utf-8",
    )
    return path


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        test = simulate(scratch)
        budgets = {
            PLANNED: 1.5,
            ROOT / "examples" / "pulse-decay.yaml": 4.0,
            write_case(scratch / "auto.yaml", test, 1, "auto"): 20.0,
            write_case(scratch / "million-rows.yaml", test, 1670, "unsteady"): 15.0,
        }
        sys.exit(compare_with_budgets(__doc__, budgets, BYTES_ALLOWED))

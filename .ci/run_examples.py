"""Runs the examples and their studies, but for the few that take minutes, and checks that every problem has one that was run."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "porolith"
# The tests check these, and the benchmarks run them.
SLOW = {"shale-well", "ring-heated-inside", "ring-heated-outside", "footing"}


def main() -> None:
    keys = subprocess.run([LAUNCHER, "keys"], check=True, capture_output=True, text=True).stdout
    lacking = set(re.findall(r"^## `problem: (\S+)`", keys, re.MULTILINE))
    with tempfile.TemporaryDirectory() as scratch:
        for example in sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("examples/studies/*.yaml")]):
            text = example.read_text(encoding="utf-8")
            if not text.startswith("#"):
                sys.exit(f"{example.name} does not start by saying what it shows")
            if example.stem not in SLOW:
                problem = re.findall(r"^problem: (\S+)", text, re.MULTILINE)
                subprocess.run([LAUNCHER, "run" if problem else "sweep", example, "--quiet"], cwd=scratch, check=True)
                lacking -= set(problem)
    if lacking:
        sys.exit(f"no example was run of {', '.join(sorted(lacking))}")
    print("Every problem has an example that runs")


if __name__ == "__main__":
    main()

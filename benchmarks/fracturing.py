#!/usr/bin/env python3
"""Times whole fracturing runs, training included, and compares time and peak memory with their budgets."""
import json
import sys
import tempfile
from pathlib import Path

from borehole import BYTES_ALLOWED, ROOT, compare_with_budgets, measure

SECONDS_ALLOWED = 30.0

if __name__ == "__main__":
    example = (ROOT / "examples" / "fracturing-control.yaml").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        cases = [Path(folder) / f"{method}.yaml" for method in ("mpc", "adp")]
        for case in cases:
            case.write_text(example.replace("method: mpc", f"method: {case.stem}"), encoding="utf-8")
            measure("run", str(case), "--out", f"{folder}/results", "--quiet")
            control = json.loads((Path(folder) / "results" / "summary.json").read_text(encoding="utf-8"))["control"]
            print(f"One {case.stem} decision takes {1e3 * control['decision_seconds']:.2f} ms.")
        sys.exit(compare_with_budgets(__doc__, dict.fromkeys(cases, SECONDS_ALLOWED), BYTES_ALLOWED))

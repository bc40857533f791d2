#!/usr/bin/env python3
"""Reduces the cooled, inclined well in fissured shale, and compares the model's error and speed with their targets."""
import json
import sys
import tempfile
from pathlib import Path

from borehole import ROOT, measure

ERROR_ALLOWED = 0.01
SPEED_UP_WANTED = 1000

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure("run", str(ROOT / "benchmarks" / "reduced-well.yaml"), "--out", folder, "--quiet")
        summary = json.loads((Path(folder) / "summary.json").read_text(encoding="utf-8"))
    model = summary["design_model"]
    print(f"{summary['run']['unknowns']} unknowns to order {model['order']}, in {summary['run']['seconds']['total']:.0f} s")
    print(f"error after a step {100 * model['step_error']:.2g} %, and with the inputs held {100 * model['free_error']:.2g} %")
    print(f"a sample is {model['speed_up']:.0f} times as fast")
    sys.exit(max(model["step_error"], model["free_error"]) > ERROR_ALLOWED or model["speed_up"] < SPEED_UP_WANTED)

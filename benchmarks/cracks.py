#!/usr/bin/env python3
"""Times the boundary-element examples as whole processes, and compares time and peak memory with their budgets."""
import sys

from borehole import BYTES_ALLOWED, ROOT, compare_with_budgets

SECONDS_ALLOWED = {"containment": 3.0, "plane-fracture": 3.0, "lng-cavern": 30.0, "lng-cavern-weak-lining": 30.0}

if __name__ == "__main__":
    budgets = {ROOT / "examples" / f"{name}.yaml": seconds for name, seconds in SECONDS_ALLOWED.items()}
    sys.exit(compare_with_budgets(__doc__, budgets, BYTES_ALLOWED))

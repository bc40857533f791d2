#!/usr/bin/env python3
"""Times whole runs with solids that yield, and compares time and peak memory with their budgets."""
import sys

from borehole import BYTES_ALLOWED, ROOT, compare_with_budgets

SECONDS_ALLOWED = {ROOT / "examples" / "plastic-tunnel.yaml": 10.0, ROOT / "examples" / "shale-well.yaml": 180.0}

if __name__ == "__main__":
    sys.exit(compare_with_budgets(__doc__, SECONDS_ALLOWED, BYTES_ALLOWED))

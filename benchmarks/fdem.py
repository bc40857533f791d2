#!/usr/bin/env python3
"""Times the finite-discrete examples as whole processes, and compares time and peak memory with their budgets."""
import sys

from borehole import BYTES_ALLOWED, ROOT, compare_with_budgets

SECONDS_ALLOWED = 600.0

if __name__ == "__main__":
    cases = [ROOT / "examples" / f"{name}.yaml" for name in ("uniaxial-compression", "ring-heated-outside", "ring-heated-inside")]
    sys.exit(compare_with_budgets(__doc__, dict.fromkeys(cases, SECONDS_ALLOWED), BYTES_ALLOWED))

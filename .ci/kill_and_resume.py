"""Kills a run again and again with SIGKILL, checks that its files are whole, and compares its end with an unbroken run's."""
import random
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OUTPUTS = 40
TIMES = ", ".join(f"{0.1 * i * i:.1f} d" for i in range(1, OUTPUTS + 1))


def start(folder: Path) -> subprocess.Popen:
    command = [ROOT / "porolith", "run", ROOT / "examples" / "tunnel.yaml", f"--set=times=[{TIMES}]"]
    return subprocess.Popen(command + ["--resume", "--quiet", "--out", folder], stderr=subprocess.DEVNULL)


def contents(folder: Path) -> dict[str, bytes]:
    files = (path for pattern in ("*.csv", "*.pvd", "fields/[!.]*") for path in folder.glob(pattern))
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


def check_whole(folder: Path, unbroken: dict[str, bytes]) -> None:
    for name, content in contents(folder).items():
        if name.endswith(".pvd"):
            whole = all((folder / entry.attrib["file"]).exists() for entry in ElementTree.XML(content).iter("DataSet"))
        elif name.endswith(".csv"):
            whole = content.endswith(b"\n") and unbroken[name].startswith(content)
        else:
            whole = content == unbroken[name]
        if not whole:
            sys.exit(f"{name} is not whole after a kill")


def main() -> None:
    pause = random.Random(1).uniform
    with tempfile.TemporaryDirectory() as scratch:
        first, second = Path(scratch) / "unbroken", Path(scratch) / "killed"
        if start(first).wait():
            sys.exit("the unbroken run failed")
        unbroken = contents(first)
        kills = 0
        for output in (1, 4, 13, 25, 39):
            process = start(second)
            while process.poll() is None and not (second / "fields" / f"{output:04}.vtu").exists():
                time.sleep(0.002)
            time.sleep(pause(0, 0.06))
            process.kill()
            kills += process.wait() == -9
            check_whole(second, unbroken)
        if start(second).wait() or not kills or contents(second) != unbroken or list(second.rglob("*.partial")):
            sys.exit("the resumed run differs from the unbroken one")
    print(f"After {kills} kills the results equal the unbroken run's, byte for byte")


if __name__ == "__main__":
    main()

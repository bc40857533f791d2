#!/usr/bin/env python3
"""Times `porolith mesh FILE --to OUT.vtu` on a million hexahedra and on a tenth of that, in each format."""
import argparse
import itertools
import random
import statistics
import struct
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from borehole import measure

SIDE = 100
SECONDS_ALLOWED = 10.0
RATIO_ALLOWED = 12.0

Node = tuple[int, float, float, float]


def nodes(layers: int) -> Iterator[Node]:
    """Shaken a little, so that every coordinate has all its digits."""
    shake = random.Random(1).uniform
    places = itertools.product(range(layers + 1), range(SIDE + 1), range(SIDE + 1))
    for tag, (k, j, i) in enumerate(places, 1):
        yield tag, i + shake(-0.1, 0.1), j + shake(-0.1, 0.1), k + shake(-0.1, 0.1)


def cells(layers: int) -> Iterator[tuple[int, ...]]:
    row, plane = SIDE + 1, (SIDE + 1) ** 2
    for tag, (k, j, i) in enumerate(itertools.product(range(layers), range(SIDE), range(SIDE)), 1):
        first = 1 + i + row * j + plane * k
        base = (first, first + 1, first + 1 + row, first + row)
        yield tag, *base, *(node + plane for node in base)


def gmsh_22_text(layers: int) -> Iterator[bytes]:
    yield b"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%d\n" % ((layers + 1) * (SIDE + 1) ** 2)
    yield from (b"%d %r %r %r\n" % node for node in nodes(layers))
    yield b"$EndNodes\n$Elements\n%d\n" % (layers * SIDE**2)
    yield from (b"%d 5 2 1 1 %d %d %d %d %d %d %d %d\n" % cell for cell in cells(layers))
    yield b"$EndElements\n"


def gmsh_41_binary(layers: int) -> Iterator[bytes]:
    node_count, cell_count = (layers + 1) * (SIDE + 1) ** 2, layers * SIDE**2
    yield b"$MeshFormat\n4.1 1 8\n" + struct.pack("<i", 1) + b"\n$EndMeshFormat\n$Nodes\n"
    yield struct.pack("<4Q3iQ", 1, node_count, 1, node_count, 3, 1, 0, node_count)
    yield from (struct.pack("<Q", tag) for tag in range(1, node_count + 1))
    yield from (struct.pack("<3d", *node[1:]) for node in nodes(layers))
    yield b"\n$EndNodes\n$Elements\n" + struct.pack("<4Q3iQ", 1, cell_count, 1, cell_count, 3, 1, 5, cell_count)
    yield from (struct.pack("<9Q", *cell) for cell in cells(layers))
    yield b"\n$EndElements\n"


def abaqus(layers: int) -> Iterator[bytes]:
    yield b"*Node\n"
    yield from (b"%d, %r, %r, %r\n" % node for node in nodes(layers))
    yield b"*Element, type=C3D8, elset=rock\n"
    yield from (b"%d, %d, %d, %d, %d, %d, %d, %d, %d\n" % cell for cell in cells(layers))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of each file; the median time counts")
    repeats = max(1, parser.parse_args().repeats)
    measure("--version")  # Builds, if need be.
    start_up = statistics.median(measure("--version")[0] for _ in range(repeats))
    print(f"Start-up (porolith --version): {start_up:.2f} s\n")
    print("| format | MB | seconds | seconds for a tenth | ratio, less start-up | peak MB |\n|---|---|---|---|---|---|")
    over = []
    writers = {"Gmsh 2.2 text": gmsh_22_text, "Gmsh 4.1 binary": gmsh_41_binary, "Abaqus": abaqus, "VTU, zlib": None}
    with tempfile.TemporaryDirectory() as folder:
        for name, writer in writers.items():
            seconds = []
            for layers in (SIDE // 10, SIDE):
                source, target = Path(folder) / "in.mesh", Path(folder) / f"{layers}.vtu"
                if writer:
                    with open(source, "wb") as file:
                        file.writelines(writer(layers))
                else:
                    target.replace(source)
                runs = [measure("mesh", str(source), "--to", str(target)) for _ in range(repeats)]
                seconds.append(statistics.median(run[0] for run in runs))
            ratio = (seconds[1] - start_up) / (seconds[0] - start_up)
            print(
                f"| {name} | {source.stat().st_size / 1e6:.0f} | {seconds[1]:.1f} | {seconds[0]:.1f} | {ratio:.1f}"
                f" | {max(run[1] for run in runs) / 1e6:.0f} |",
                flush=True,
            )
            if seconds[1] > SECONDS_ALLOWED or ratio > RATIO_ALLOWED:
                over.append(name)
    print(f"\nOver budget: {', '.join(over) or 'none'}.")
    return 1 if over else 0


if __name__ == "__main__":
    sys.exit(main())

"""Runs a well, and reads its fields with VTK's own reader, as ParaView does."""
import csv
import math
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from vtkmodules.vtkCommonDataModel import VTK_BIQUADRATIC_QUAD, vtkUnstructuredGrid
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

ROOT = Path(__file__).resolve().parent.parent
RADIUS = 8.5 * 0.0254 / 2
OUTER = 50.0


def expect(what: str, actual: float, expected: float, tolerance: float) -> None:
    if not abs(actual - expected) <= tolerance:
        sys.exit(f"{what} is {actual}, expected {expected}")


def in_situ_stress() -> list[float]:
    """That of examples/borehole.yaml in the well's axes, in ParaView's order. All six components differ."""
    a, i = math.radians(30), math.radians(55)
    x = (math.cos(a) * math.cos(i), math.sin(a) * math.cos(i), -math.sin(i))
    y = (-math.sin(a), math.cos(a), 0)
    z = (math.cos(a) * math.sin(i), math.sin(a) * math.sin(i), math.cos(i))
    pairs = ((x, x), (y, y), (z, z), (x, y), (y, z), (x, z))
    return [sum(s * p * q for s, p, q in zip((-54e6, -47e6, -58e6), u, v)) for u, v in pairs]


def read(file: Path) -> vtkUnstructuredGrid:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(file))
    reader.Update()
    return reader.GetOutput()


def measures(grid: vtkUnstructuredGrid) -> list[float]:
    """The area or the volume of each cell."""
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    array = sizes.GetOutput().GetCellData().GetArray("Area" if grid.GetCell(0).GetCellDimension() == 2 else "Volume")
    return [array.GetValue(cell) for cell in range(grid.GetNumberOfCells())]


def check_geometry(grid: vtkUnstructuredGrid) -> None:
    cells = range(grid.GetNumberOfCells())
    expect("cells of another type", sum(grid.GetCellType(c) != VTK_BIQUADRATIC_QUAD for c in cells), 0, 0)
    expect("the area", sum(measures(grid)), math.pi * OUTER**2, 0.01 * math.pi * OUTER**2)


def check_values(grid: vtkUnstructuredGrid, probe: dict[str, float]) -> None:
    def at(name: str, x: float, y: float) -> tuple[float, ...]:
        nodes = range(grid.GetNumberOfPoints())
        node = min(nodes, key=lambda n: math.dist(grid.GetPoint(n), (x, y, 0)))
        return grid.GetPointData().GetArray(name).GetTuple(node)

    for actual, expected in zip(at("stress", 0, OUTER), in_situ_stress(), strict=True):
        expect("a far-field stress", actual, expected, 1e4)
    # At 270 degrees the radial direction is -y and the tangential one is x.
    stress = at("stress", 0, -RADIUS)
    expect("the hoop stress", stress[0], probe["stress_tt"], 1)
    expect("the radial stress", stress[1], probe["stress_rr"], 1)
    expect("the axial shear", stress[5], probe["stress_tz"], 1)
    expect("the shear strain", at("strain", 0, -RADIUS)[5], (stress[5] - in_situ_stress()[5]) * 1.25 / 12e9, 1e-12)
    displacement = at("displacement", 0, -RADIUS)
    expect("the radial displacement", -displacement[1], probe["displacement_r"], 1e-12)
    expect("the axial displacement", displacement[2], probe["displacement_z"], 1e-12)
    for name in ("pore_pressure", "fissure_pressure", "temperature", "failure_index"):
        expect(name, at(name, 0, -RADIUS)[0], probe[name], 1e-6 * probe[name])


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        settings = (f"mesh.outer_radius={OUTER}", f"probes.wall={{radius: {RADIUS}, angle: 270 deg}}")
        command = [ROOT / "porolith", "run", ROOT / "examples" / "borehole.yaml", "--quiet", "--out", folder]
        subprocess.run(command + [f"--set={setting}" for setting in settings], check=True)
        with open(folder / "probes.csv", encoding="utf-8", newline="") as table:
            rows = [{k.split()[0]: float(v) for k, v in row.items() if k != "probe"} for row in csv.DictReader(table)]
        for entry, probe in zip(ElementTree.parse(folder / "fields.pvd").iter("DataSet"), rows, strict=True):
            grid = read(folder / entry.attrib["file"])
            expect("the time", float(entry.attrib["timestep"]), probe["time"], 0)
            check_geometry(grid)
            check_values(grid, probe)
        print(f"VTK read {len(rows)} files, and they agree with probes.csv")


if __name__ == "__main__":
    main()

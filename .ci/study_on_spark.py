"""Runs one study locally, on Spark's local mode, and on a standalone cluster on loopback that loses a worker. The tables must be equal. Build examples/java first."""
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SPARK = ROOT / "spark" / "target" / "launcher"
LOOPBACK = "127.0.0.1"
CASE = """problem: model
mesh: {file: ../meshes/bloc é.vtu}
materials: {all: {solid: {model: cracked-rock, bulk_modulus: 10 GPa, shear_modulus: 6 GPa, stiffening: 1}}}
boundaries: {z_min: {displacement: {x: 0 m, y: 0 m, z: 0 m}}, z_max: {normal_pressure: 1 MPa}}
probes: {top: [0 m, 0 m, 1 m]}
"""
STUDY = """case: cases/block.yaml
grid: {materials.all.solid.stiffening: [0.001, 0.002, -1]}
sample: {count: 60, inputs: {materials.all.solid.bulk_modulus: {log_uniform: {min: 1 GPa, max: 50 GPa}}}}
collect: [probes.top.displacement_z]
"""
BLOCK = "*NODE\n{}\n*ELEMENT, TYPE=C3D8\n{}\n"


def write_study(folder: Path) -> Path:
    side = range(9)
    number = lambda i, j, k: 1 + i + 9 * j + 81 * k
    nodes = (f"{number(i, j, k)}, {i / 8}, {j / 8}, {k / 8}" for k in side for j in side for i in side)
    corners = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
    cells = (
        ", ".join(map(str, [number(i, j, k), *(number(i + a, j + b, k + c) for a, b, c in corners)]))
        for k in side[:-1] for j in side[:-1] for i in side[:-1]
    )
    (folder / "cases").mkdir(parents=True)
    (folder / "meshes").mkdir()
    (folder / "block.inp").write_text(BLOCK.format("\n".join(nodes), "\n".join(cells)))
    subprocess.run([ROOT / "porolith", "mesh", folder / "block.inp", "--to", folder / "meshes" / "bloc é.vtu"], check=True, stdout=subprocess.DEVNULL)
    (folder / "cases" / "block.yaml").write_text(CASE, encoding="utf-8")
    (folder / "study.yaml").write_text(STUDY)
    return folder / "study.yaml"


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return probe.getsockname()[1]


def wait_for(what: str, condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 180
    while not condition():
        if time.monotonic() > deadline:
            sys.exit(f"timed out waiting for {what}")
        time.sleep(0.05)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        study = write_study(scratch / "in put")
        sweep = lambda out, *more: ["sweep", study, "--plugins", ROOT / "examples/java/target", "--quiet", "--out", scratch / out, *more]
        subprocess.run([ROOT / "porolith", *sweep("local")], check=True)
        subprocess.run([ROOT / "porolith", *sweep("spark", "--engine", "spark")], check=True)

        # Spark's jars and a RELEASE file are all that its own programs need of an installation.
        home = scratch / "home"
        home.mkdir()
        (home / "RELEASE").touch()
        (home / "jars").symlink_to(SPARK / "jars")
        environment = os.environ | {"SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": LOOPBACK, "LC_ALL": "C.UTF-8"}
        started: list[subprocess.Popen] = []

        def start(log: str, main_class: str, *arguments: object) -> subprocess.Popen:
            command = ["java", "-Dspark.master.rest.enabled=false", "-cp", f"{home}/jars/*", f"org.apache.spark.deploy.{main_class}", *map(str, arguments)]
            with open(scratch / log, "w") as out:
                started.append(subprocess.Popen(command, env=environment, stdout=out, stderr=out, start_new_session=True))
            return started[-1]

        try:
            port = free_port()
            master = f"spark://{LOOPBACK}:{port}"
            start("master.log", "master.Master", "--host", LOOPBACK, "--port", port, "--webui-port", 0)
            wait_for("the master", lambda: "ALIVE" in (scratch / "master.log").read_text())
            workers = [
                start(f"{worker}.log", "worker.Worker", "--host", LOOPBACK, "--webui-port", 0, "--cores", 1, "--memory", "1g", "--work-dir", scratch / worker, master)
                for worker in ("first", "second")
            ]
            wait_for("the workers", lambda: (scratch / "master.log").read_text().count("Registering worker") >= 2)

            submitted = start("submit.log", "SparkSubmit", "--master", master, SPARK / "porolith-spark.jar", *sweep("submitted", "--engine", "spark"))
            if submitted.wait(300):
                sys.exit((scratch / "submit.log").read_text()[-4000:])

            driver = subprocess.Popen([ROOT / "porolith", *sweep("cluster", "--engine", "spark", "--master", master)], start_new_session=True)
            started.append(driver)
            journal = scratch / "cluster" / "sweep.journal"
            wait_for("the first rows", journal.exists)
            # From here on the workers can have the mesh only from the job.
            (study.parent / "meshes").rename(study.parent / "gone")
            wait_for("more rows", lambda: journal.read_text().count("\n") > 10)
            os.killpg(workers[0].pid, signal.SIGKILL)
            if journal.read_text().count("\n") > 120 or driver.wait(300):
                sys.exit("the study ended before its worker was killed, or did not outlive it")
        finally:
            for process in started:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGKILL)

        expected = (scratch / "local" / "sweep.csv").read_text()
        if (expected.count(",done,"), expected.count(",failed,")) != (120, 60):
            sys.exit("the local study should have 120 runs done and 60 failed")
        for other in ("spark", "submitted", "cluster"):
            if (scratch / other / "sweep.csv").read_text() != expected:
                sys.exit(f"the table of '{other}' differs from the local engine's")
    print("Local mode, spark-submit and a cluster that lost a worker all give the local engine's table, byte for byte")


if __name__ == "__main__":
    main()

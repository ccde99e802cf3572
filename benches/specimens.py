"""Measured against predicted twist for Melnyk's eight cracked boxes, by `solid-nonlinear`.

    python benches/specimens.py

It prints the mean and the scatter of test over prediction, and redraws docs/images/specimens.png.
"""

import csv
import statistics
import tempfile
import time
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from compare import ROOT, build, run

MODEL = """
[concretes.c]
strength = {prism_strength_MPa}
tensile_strength = {fctd_MPa}
modulus = {concrete_modulus_MPa}
[sections.box]
shape = "box"
width = 200
height = 200
top_flange = {top_flange_mm}
bottom_flange = 40
web = {web_mm}
concrete = "c"
steel = "A500"
bars = [{{ count = 1, diameter = {bar_diameter_mm}, bottom = 20 }}]
[torsion]
section = "box"
torque = 0.2
crack_depth = {slit_depth_mm}
crack_spacing = 200
method = "solid-nonlinear"
"""


def rows(path: Path) -> list[dict[str, str]]:
    with path.open() as file:
        return list(csv.DictReader(file))


def predicted(command: str, specimen: dict[str, str]) -> tuple[list[float], list[float]]:
    """Torques, and the readings of a gauge 180 mm from the axis."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "m.toml").write_text(MODEL.format(**specimen))
        run([command, "run", f"{folder}/m.toml", "--out", folder, "--no-plots"])
        curve = rows(Path(folder, "m/torsion.csv"))
    return [float(r["torque_knm"]) for r in curve], [180 * float(r["twist_rad"]) for r in curve]


def main() -> None:
    command, data = build("build", "--release")["ferrospan"], ROOT / "tests/data/melnyk"
    cracked = [row for row in rows(data / "specimens.csv") if row["slit_count"] != "0"]
    figure, panels = plt.subplots(2, 4, figsize=(12, 6), sharey=True, layout="constrained")
    ratios: list[float] = []
    beyond, start = 0, time.perf_counter()
    for specimen, panel in zip(cracked, panels.flat, strict=True):
        torques, readings = predicted(command, specimen)
        steps = [
            (float(row["torque_kNm"]), (float(row["gauge1_mm"]) + float(row["gauge2_mm"])) / 2)
            for row in rows(data / "twist.csv")
            if row["id"] == specimen["id"] and row["step"] != "0" and row["note"] != "failed"
        ]
        reached = [(torque, reading) for torque, reading in steps if torque <= torques[-1]]
        for torque, measured in reached:
            ratios.append(measured / float(np.interp(torque, torques, readings)))
        beyond += len(steps) - len(reached)
        panel.plot(readings, torques, label="predicted")
        panel.plot([step[1] for step in steps], [step[0] for step in steps], "o", label="Melnyk")
        panel.set(title=specimen["id"], xlim=(0, 0.5))
    panels[0, 0].legend()
    figure.supxlabel("Gauge reading at 180 mm from the axis, mm")
    figure.supylabel("Torque, kN m")
    figure.savefig(ROOT / "docs/images/specimens.png", dpi=100)
    mean = statistics.mean(ratios)
    print(f"{len(ratios)} steps: mean {mean:.2f}, scatter {statistics.stdev(ratios) / mean:.0%}")
    print(f"{beyond} beyond the curves; {(time.perf_counter() - start) / 8:.1f} s a specimen")


if __name__ == "__main__":
    main()

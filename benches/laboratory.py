"""Test over resistance for laboratory beams in shear and in pure torsion, by both codes.

    python benches/laboratory.py SHEAR.csv TORSION.csv [--command PATH]

The tests are not in this repository: docs/validation.md credits them. SHEAR.csv has the columns
bw_mm, a_mm, d_mm, As_mm2, fc_mpa and Vu_kn. TORSION.csv has b_mm, h_mm, stirrup_b_mm, fc_mpa,
Atfyt_per_s_n_per_mm, Alfyl_kn and Tu_knm. Each beam is loaded as it failed, so its utilisation is
its ratio.
"""

import argparse
import csv
import json
import math
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from compare import build

Test = dict[str, float]
YIELD_STRENGTH = 500
# Close enough for every rule on spacing, which the tests do not record.
STIRRUP_SPACING = 25


@dataclass(frozen=True)
class Strengths:
    """Measured strengths count as characteristic ones. For design they take the code's factors."""

    code: str
    is_design: bool

    def tables(self, fc: float) -> str:
        if self.code == "en1992":
            gamma_c = 1.5 if self.is_design else 1
            concrete = f'class = "C90/105"\nstrength = {fc + 8}\npartial_factor = {gamma_c}'
        else:
            concrete = f'class = "B60"\nstrength = {fc}' if self.is_design else f"strength = {fc}"
        design = YIELD_STRENGTH / (1.15 if self.is_design else 1)
        # SP 63's cap of 300 MPa is left out, since the tests give only the stirrups' force.
        stirrups = design * (0.8 if self.is_design and self.code == "sp63" else 1)
        return (
            f'code = "{self.code}"\n[concretes.c]\n{concrete}\n[steels.s]\n'
            f"strength = {YIELD_STRENGTH}\ndesign_strength = {design}\n"
            f"stirrup_strength = {stirrups}\n"
        )


def beam(width: float, height: float, section: str, keys: str) -> str:
    return (
        f'[sections.s]\nshape = "rectangle"\nwidth = "{width} mm"\nheight = "{height} mm"\n'
        f'concrete = "c"\nsteel = "s"\n{section}\n[beam]\nsection = "s"\n{keys}\n'
        'combinations = [{ name = "test", state = "strength" }]'
    )


def in_shear(test: Test) -> str:
    shear_span = test["a_mm"] / 1000
    bars = f'bars = [{{ area = "{test["As_mm2"]} mm2", top = "{test["d_mm"]} mm" }}]'
    load = f"loads = [{{ at = {shear_span}, force = {2 * test['Vu_kn']} }}]"
    keys = f'spans = ["{2 * shear_span} m"]\n{load}\nstirrups = []'
    return beam(test["bw_mm"], test["d_mm"] / 0.9, bars, keys)


def in_torsion(test: Test) -> str:
    """Four equal corner bars, which touch the stirrups' mid-line."""
    bar = math.sqrt(test["Alfyl_kn"] * 1e3 / YIELD_STRENGTH / math.pi)
    leg = test["Atfyt_per_s_n_per_mm"] * STIRRUP_SPACING / YIELD_STRENGTH
    from_face = (test["b_mm"] - test["stirrup_b_mm"] + bar) / 2
    rows = ", ".join(
        f'{{ count = 2, diameter = "{bar} mm", {face} = "{from_face} mm" }}'
        for face in ("bottom", "top")
    )
    keys = (
        'spans = [3]\nsupports = ["fixed", "free"]\n'
        f"loads = [{{ at = 3, torque = {test['Tu_knm']} }}]\n"
        f'stirrups = [{{ diameter = "{math.sqrt(4 * leg / math.pi)} mm", '
        f'spacing = "{STIRRUP_SPACING} mm", steel = "s" }}]'
    )
    return beam(test["b_mm"], test["h_mm"], f"bars = [{rows}]\ntorsional_stiffness = 1e4", keys)


def utilisation(command: str, model: str, kind: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "m.toml").write_text(model)
        arguments = [command, "run", f"{folder}/m.toml", "--out", folder, "--no-plots"]
        subprocess.run(arguments, check=True, stdout=subprocess.DEVNULL)
        checks = json.loads(Path(folder, "m/summary.json").read_text())["checks"]
    return float(next(check["utilisation"] for check in checks if check["kind"] == kind))


def describe(label: str, ratios: list[float]) -> None:
    mean = statistics.mean(ratios)
    print(
        f"{label}: {len(ratios)} tests, mean {mean:.2f}, "
        f"scatter {statistics.stdev(ratios) / mean:.0%}, "
        f"{sum(ratio < 1 for ratio in ratios)} below 1, least {min(ratios):.2f}"
    )


def compare(command: str, path: Path, kind: str, model: Callable[[Test], str]) -> None:
    with path.open() as file:
        tests = [
            {key: float(cell or 0) for key, cell in row.items()} for row in csv.DictReader(file)
        ]
    group, limit = ("d_mm", 600) if kind == "shear" else ("fc_mpa", 50)
    for code in ("en1992", "sp63"):
        for is_design in (False, True):
            strengths = Strengths(code, is_design)
            ratios = [
                utilisation(command, strengths.tables(test["fc_mpa"]) + model(test), kind)
                for test in tests
            ]
            label = f"{kind}, {code}, {'design' if is_design else 'measured'}"
            describe(label, ratios)
            pairs = zip(ratios, tests, strict=True)
            describe(f"  {group} from {limit}", [r for r, test in pairs if test[group] >= limit])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shear", type=Path)
    parser.add_argument("torsion", type=Path)
    parser.add_argument("--command", help="in place of a release build")
    arguments = parser.parse_args()
    command = arguments.command or build("build", "--release")["ferrospan"]
    compare(command, arguments.shear, "shear", in_shear)
    compare(command, arguments.torsion, "torsion", in_torsion)


if __name__ == "__main__":
    main()

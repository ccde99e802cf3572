"""Times `ferrospan design` beside mento (job W7), and gives what trimming saves on the examples.

    python benches/floors.py

Times are CPU times on one thread. The exit status is 1 if the required areas disagree.
"""

import csv
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from compare import ROOT, ROUNDS, build

SPANS = [round(5 + 0.03 * index, 2) for index in range(100)]
# mento takes over a second a beam, so it designs ten of them, from the shortest to the longest.
SAMPLE = slice(None, None, 11)
TARGET = 50
# mento works at the depth of its own bars, and ferrospan at a nominal one.
TOLERANCE = 0.05


@dataclass(frozen=True)
class Designed:
    seconds: float
    rows: list[dict[str, str]]


def design(command: str, model: str, table: Path) -> Designed:
    """The whole command without plots: reading, design, proof, trimming and all its files."""
    with tempfile.TemporaryDirectory() as folder:
        arguments = [model, str(table), "--out", folder, "--jobs", "1", "--no-plots"]
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([command, "design", *arguments], cwd=ROOT, check=True, capture_output=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        with Path(folder, table.stem, "results.csv").open(encoding="utf-8-sig") as results:
            rows = list(csv.DictReader(results))
    return Designed(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, rows)


def beside_mento(command: str) -> bool:
    from peers import mento_beams

    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "beams.csv")
        table.write_text("id,spans\n" + "".join(f"B{span},{span}\n" for span in SPANS))
        rounds = [design(command, "benches/simple_beam.toml", table) for _ in range(ROUNDS)]
    ours = statistics.median(designed.seconds for designed in rounds) / len(SPANS)
    start = time.process_time()
    areas = mento_beams.required_areas(SPANS[SAMPLE])
    theirs = (time.process_time() - start) / len(areas)

    pairs = zip(areas, rounds[0].rows[SAMPLE], strict=True)
    difference = max(
        abs(area / float(row["design_bottom_required_mm2"]) - 1) for area, row in pairs
    )
    agrees = difference <= TOLERANCE and all(row["verdict"] == "pass" for row in rounds[0].rows)
    print("| Job | Peer | Peer, ms a beam | ferrospan | Ratio | Target | Areas differ by |")
    print("|---|---|---|---|---|---|---|")
    print(
        f"| W7 | mento | {1e3 * theirs:.3g} | {1e3 * ours:.3g} "
        f"| {theirs / ours:.0f}{'' if theirs / ours >= TARGET else ' (short)'} | {TARGET} "
        f"| {100 * difference:.1f} %{'' if agrees else ' DISAGREES'} |"
    )
    return agrees


def savings(command: str) -> None:
    print("\n| Floor | Members | s | Steel, kg | Saved by trimming |\n|---|---|---|---|---|")
    for name in ("floor_en1992", "floor_sp63"):
        designed = design(command, "models/floor.toml", ROOT / "models" / f"{name}.csv")
        mass = sum(float(row["design_steel_mass_kg"]) for row in designed.rows)
        saved = sum(float(row["design_steel_saved_kg"]) for row in designed.rows)
        print(
            f"| {name} | {len(designed.rows)} | {designed.seconds:.2g} | {mass:.0f} "
            f"| {100 * saved / (mass + saved):.1f} % |"
        )


def main() -> int:
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[variable] = "1"
    command = build("build", "--release")["ferrospan"]
    agrees = beside_mento(command)
    savings(command)
    return 0 if agrees else 1


if __name__ == "__main__":
    sys.exit(main())

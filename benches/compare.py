"""Times ferrospan beside other programs in one run, on one thread, and checks that they agree.

    pip install -r benches/requirements.txt
    python benches/compare.py [JOB ...]

OpenSeesPy also needs the BLAS, LAPACK and Fortran run-time libraries. The exit status is 1 if an
answer disagrees; a ratio below its target is marked, since timings vary between machines.
"""

import importlib
import json
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 3


@dataclass(frozen=True)
class Comparison:
    job: str
    peer: str
    function: str
    target: float
    tolerance: float = 0.005


@dataclass(frozen=True)
class Timing:
    seconds: float
    answers: list[float]
    megabytes: float = 0.0


COMPARISONS = [
    Comparison("W1", "OpenSeesPy", "opensees.moment_curvature", 20),
    Comparison("W2", "OpenSeesPy, for plots", "opensees.three_spans_for_plots", 100),
    Comparison("W2", "OpenSeesPy, peaks only", "opensees.three_spans_peaks_only", 10),
    Comparison("W3", "PyCBA", "pycba_truck.envelope", 1000),
    Comparison("W4", "OpenSeesPy, 2520 shells", "opensees.box_girder", 500, tolerance=0.01),
    Comparison("W5", "scikit-fem", "skfem_solid.stiffness_ratio", 20, tolerance=0.01),
    Comparison("W6", "ospgrillage", "ospgrillage_deck.envelope", 100),
]


def build(*arguments: str) -> dict[str, str]:
    """Builds with cargo, and returns the path of each executable by its name."""
    command = ["cargo", *arguments, "--message-format=json"]
    output = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True)
    messages = [json.loads(line) for line in output.stdout.splitlines()]
    return {m["target"]["name"]: m["executable"] for m in messages if m.get("executable")}


def run(command: list[str]) -> tuple[str, float]:
    """Runs a command, and returns its output and its peak memory in MB (on Linux, else 0)."""
    peak = 0.0
    # A pipe would fill up while the memory is watched.
    with (
        tempfile.TemporaryFile("w+") as printed,
        subprocess.Popen(command, cwd=ROOT, stdout=printed) as child,
    ):
        # The usage that the system reports at exit would include this script's own memory.
        status = Path(f"/proc/{child.pid}/status")
        while child.poll() is None:
            try:
                peak = int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024
            except (OSError, IndexError):
                pass
            time.sleep(0.02)
        printed.seek(0)
        output = printed.read()
    if child.returncode != 0:
        raise RuntimeError(f"{command} failed")
    return output, peak


def children_seconds() -> float:
    """The CPU time of all the commands that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def time_ours(jobs: str, job: str) -> Timing:
    start = children_seconds()
    output, megabytes = run([jobs, job])
    result = json.loads(output)
    return Timing((children_seconds() - start) / result["runs"], result["answers"], megabytes)


def time_peer(function: str) -> Timing:
    module, name = function.split(".")
    job: Callable[[], list[float]] = getattr(importlib.import_module(f"peers.{module}"), name)
    answers = job()
    seconds: list[float] = []
    while sum(seconds) < 1.0:
        start = time.process_time()
        job()
        seconds.append(time.process_time() - start)
    return Timing(statistics.mean(seconds), answers)


def compare(jobs: str, comparison: Comparison) -> bool:
    """Prints one row, from rounds that alternate between the two programs."""
    rounds = [
        (time_ours(jobs, comparison.job), time_peer(comparison.function)) for _ in range(ROUNDS)
    ]
    ours, theirs = (statistics.median(pair[side].seconds for pair in rounds) for side in (0, 1))
    answers = zip(rounds[0][0].answers, rounds[0][1].answers, strict=True)
    difference = max(abs(peer / answer - 1) for answer, peer in answers)
    agrees = difference <= comparison.tolerance
    print(
        f"| {comparison.job} | {comparison.peer} | {1e3 * theirs:.3g} | {1e3 * ours:.3g} "
        f"| {theirs / ours:.0f}{'' if theirs / ours >= comparison.target else ' (short)'} "
        f"| {comparison.target:.0f} | {100 * difference:.2f} %{'' if agrees else ' DISAGREES'} |"
    )
    return agrees


def scaling(jobs: str) -> None:
    print("\n| Cells a span | ms | ns a cell | Peak MB |\n|---|---|---|---|")
    for cells in (1000, 10_000, 100_000):
        timing = time_ours(jobs, f"cells-{cells}")
        each = 1e9 * timing.seconds / (3 * cells)
        print(f"| {cells} | {1e3 * timing.seconds:.3g} | {each:.0f} | {timing.megabytes:.0f} |")


def decks(jobs: str) -> None:
    """Five cracked girders, rated: one span under LM1, and then more spans under N11."""
    print("\n| Job | s | Peak MB |\n|---|---|---|")
    for job in ("bridge", "deck-2", "deck-4", "deck-8"):
        timing = time_ours(jobs, job)
        print(f"| {job} | {timing.seconds:.3g} | {timing.megabytes:.0f} |")


def write_schedule(path: Path, members: int) -> None:
    """Members like W2, each with its own spans, depth, steel and loads."""
    draw = random.Random(members).uniform
    with path.open("w") as table:
        print("id,spans,depth,diameter,outer,inner", file=table)
        for member in range(members):
            spans = "; ".join(f"{draw(5, 6.5):.2f}" for _ in range(3))
            values = (draw(550, 700), draw(22, 28), draw(50, 80), draw(80, 130))
            print(f"M{member},{spans}," + ",".join(f"{v:.1f}" for v in values), file=table)


def batches() -> None:
    """The whole command, with both states and the limit factors of every member."""
    command = build("build", "--release")["ferrospan"]
    print("\n| Members | Threads | s | ms a member | Times OpenSeesPy's W2 for plots | Peak MB |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for members, threads in ((10_000, 1), (10_000, 2), (100_000, 2)):
            table = Path(folder, "schedule.csv")
            write_schedule(table, members)
            peer = time_peer("opensees.three_spans_for_plots").seconds
            start = time.perf_counter()
            arguments = [str(table), "--out", folder, "--jobs", str(threads)]
            _, megabytes = run([command, "batch", "benches/member.toml", *arguments])
            each = (time.perf_counter() - start) / members
            print(
                f"| {members} | {threads} | {each * members:.3g} | {1e3 * each:.3g} "
                f"| {peer / each:.0f} | {megabytes:.0f} |"
            )


def reports() -> None:
    """A member's whole folder against one figure of PyCBA, and a book, on one thread."""
    command = build("build", "--release")["ferrospan"]
    peer = time_peer("pycba_figure.draw_and_save").seconds
    print("\n| Option | Members | ms a member | Times PyCBA's figure | MB a member | Peak MB |")
    print("|---|---|---|---|---|---|")
    for option, members in (("--details", 40), ("--pdf", 500)):
        with tempfile.TemporaryDirectory() as folder:
            table = Path(folder, "schedule.csv")
            write_schedule(table, members)
            start = time.perf_counter()
            arguments = [str(table), option, "--out", folder, "--jobs", "1"]
            _, megabytes = run([command, "batch", "benches/member.toml", *arguments])
            each = (time.perf_counter() - start) / members
            size = sum(file.stat().st_size for file in Path(folder).rglob("*")) / members
            print(
                f"| {option} | {members} | {1e3 * each:.3g} | {peer / each:.1f} "
                f"| {size / 1e6:.2g} | {megabytes:.0f} |"
            )


def time_batch(command: str, model: Path, rows: list[str]) -> float:
    """The seconds that a row takes on one thread. The first row is the headings."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "schedule.csv")
        table.write_text("\n".join(rows))
        start = time.perf_counter()
        run([command, "batch", str(model), str(table), "--out", folder, "--jobs", "1"])
        return (time.perf_counter() - start) / (len(rows) - 1)


def prestress() -> None:
    """A slab's whole history with every check, and a post-tensioned beam as its spans multiply."""
    command = build("build", "--release")["ferrospan"]
    draw = random.Random(0).uniform
    slabs = [f"S{row},{draw(8, 11):.2f},{draw(3, 7):.1f}" for row in range(300)]
    peer = time_peer("opensees.three_spans_for_plots").seconds
    each = time_batch(command, ROOT / "benches/topped_slab.toml", ["id,span,live", *slabs])
    print("\n| Member | ms | Over OpenSeesPy's W2 for plots | At most |\n|---|---|---|---|")
    mark = "" if each <= 10 * peer else " (short)"
    print(f"| A slab under a topping | {1e3 * each:.3g} | {each / peer:.2g}{mark} | 10 |")
    print("\n| Post-tensioned spans | ms | ms a span |\n|---|---|---|")
    for spans in (2, 8, 32):
        heights = [550, *[200, 850] * (spans - 1), 200, 550]
        points = [[10 * index, height] for index, height in enumerate(heights)]
        model = (ROOT / "benches/grouted_beam.toml").read_text()
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "beam.toml")
            path.write_text(f"{model}spans = {[20] * spans}\npoints = {points}\n")
            each = time_batch(command, path, ["id,live", *[f"B{row},15" for row in range(8)]])
        print(f"| {spans} | {1e3 * each:.3g} | {1e3 * each / spans:.3g} |")


def main(wanted: list[str]) -> int:
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[variable] = "1"
    jobs = build("bench", "--no-run", "--bench", "jobs")["jobs"]
    print("| Job | Peer | Peer, ms | ferrospan, ms | Ratio | Target | Answers differ by |")
    print("|---|---|---|---|---|---|---|")
    chosen = [comparison for comparison in COMPARISONS if not wanted or comparison.job in wanted]
    agreed = [compare(jobs, comparison) for comparison in chosen]
    if not wanted or "scaling" in wanted:
        scaling(jobs)
    if not wanted or "decks" in wanted:
        decks(jobs)
    if not wanted or "whole" in wanted:
        importlib.import_module("whole_jobs").report()
    if not wanted or "batch" in wanted:
        batches()
    if not wanted or "reports" in wanted:
        reports()
    if not wanted or "prestress" in wanted:
        prestress()
    return 0 if all(agreed) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

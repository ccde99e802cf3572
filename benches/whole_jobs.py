"""Whole commands, from the model to the last file, as CPU time on one thread.

Each is set beside one solve of W2 by OpenSeesPy with enough nodes to plot, in rounds that
alternate. `python benches/compare.py whole` runs them.
"""

import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path

from compare import ROOT, ROUNDS, build, children_seconds, run, time_peer, write_schedule

RELEASED = ROOT / "tests/release/examples"
UNDER_TRAFFIC = """
loads = [{ self_weight = 25 }, { uniform = 10 }]
traffic = [{ name = "LM1", vehicle = "LM1" }]
combinations = [{ name = "uls", state = "strength", factors = { dead = 1.35, LM1 = 1.35 } }]
"""
PATTERNED = """
loads = [{ self_weight = 25 }, { uniform = 60, case = "live" }]
combinations = [
  { name = "uls", state = "strength", factors = { dead = 1.35, live = 1.5 }, patterned = ["live"] },
]
"""


@dataclass(frozen=True)
class Job:
    name: str
    arguments: list[str | Path]
    members: int
    most_solves: float


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def measure(command: str, arguments: list[str | Path]) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        start = children_seconds()
        _, megabytes = run([command, *map(str, arguments), "--out", folder, "--jobs", "1"])
        return Cost(children_seconds() - start, megabytes)


def marked(value: float, most: float) -> str:
    return f"{value:.3g}{'' if value <= most else ' (short)'} | {most:.3g}"


def plain_members(folder: Path) -> Job:
    table = folder / "members.csv"
    write_schedule(table, 2000)
    return Job("A plain member", ["batch", "benches/member.toml", table], 2000, 1 / 20)


def tee_beams(folder: Path) -> Job:
    """The released tee beam, with a live load of its own in each row."""
    released = (RELEASED / "tee_beam.toml").read_text()
    model = folder / "tee_beam.toml"
    model.write_text(
        released.replace("uniform = 16,", 'uniform = "$live",') + "[parameters]\nlive = 16\n"
    )
    table = folder / "tees.csv"
    table.write_text("id,live\n" + "".join(f"T{row},{12 + row / 50}\n" for row in range(200)))
    return Job("tee_beam as a row", ["batch", model, table], 200, 1 / 4)


def beside_one_solve(command: str, folder: Path) -> None:
    bridge = Job("box_bridge", ["run", RELEASED / "box_bridge.toml", "--no-plots"], 1, 80)
    print("\n| Job | ms | One solve, ms | Solves | At most | Peak MB |\n|---|---|---|---|---|---|")
    for job in (plain_members(folder), tee_beams(folder), bridge):
        costs, solves = [], []
        for _ in range(ROUNDS):
            costs.append(measure(command, job.arguments))
            solves.append(time_peer("opensees.three_spans_for_plots").seconds)
        ours = statistics.median(cost.seconds for cost in costs) / job.members
        solve = statistics.median(solves)
        print(
            f"| {job.name} | {1e3 * ours:.3g} | {1e3 * solve:.3g} "
            f"| {marked(ours / solve, job.most_solves)} | {costs[0].megabytes:.0f} |"
        )


def long_bridge(command: str, folder: Path, count: int, loading: str) -> Cost:
    """Spans of 11 to 12 m."""
    spans = [11 + 7 * span % 5 / 4 for span in range(count)]
    model = folder / "bridge.toml"
    model.write_text(f"{(ROOT / 'benches/long_bridge.toml').read_text()}spans = {spans}{loading}")
    return measure(command, ["run", model, "--no-plots"])


def growth(command: str, folder: Path) -> None:
    few, many = (long_bridge(command, folder, count, UNDER_TRAFFIC) for count in (3, 30))
    print("\n| Under traffic | 3 spans, s | 30 spans, s | Ratio | At most | Peak MB | At most |")
    print("|---|---|---|---|---|---|---|")
    print(
        f"| LM1 | {few.seconds:.3g} | {many.seconds:.3g} "
        f"| {marked(many.seconds / few.seconds, 40)} | {marked(many.megabytes, 200)} |"
    )
    print("\n| Patterned spans | s | Peak MB |\n|---|---|---|")
    for count in (8, 80):
        cost = long_bridge(command, folder, count, PATTERNED)
        print(f"| {count} | {cost.seconds:.3g} | {cost.megabytes:.0f} |")


def report() -> None:
    command = build("build", "--release")["ferrospan"]
    with tempfile.TemporaryDirectory() as folder:
        beside_one_solve(command, Path(folder))
        growth(command, Path(folder))

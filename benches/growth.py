"""The CPU time and the peak memory of each size of a model, at a usual value and at ten times that.

    python benches/growth.py [PATH OF THE COMMAND]

It needs no other program. Each figure is one run on one thread, without plots.
"""

import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from math import cos, sin, tau
from pathlib import Path

from compare import ROOT, build
from whole_jobs import PATTERNED, Cost, measure

BRIDGE = (ROOT / "benches/long_bridge.toml").read_text()
GIRDER = BRIDGE[: BRIDGE.index("[beam]")]
FLOOR = (ROOT / "models/floor.toml").read_text()
WEIGHT = "loads = [{ self_weight = 25 }, { uniform = 30 }]\n"
MOVING = (
    "combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1.35, t = 1.35 } }]\n"
)
AGEING = """combinations = [{ name = 'sls', state = 'service' },
  { name = 'sustained', state = 'long-term' }, { name = 'uls', state = 'strength' }]
"""
POST = "[beam.prestressing]\nmethod = 'post'\ntransfer_age = 7\n"


def listed(key: str, count: int, item: Callable[[int], str]) -> str:
    return f"{key} = [{', '.join(map(item, range(count)))}]\n"


def spans(count: int) -> str:
    """Of 11 to 12 m."""
    return listed("spans", count, lambda span: str(11 + 7 * span % 5 / 4))


def beam(span_count: int, rest: str) -> str:
    return f"{GIRDER}[beam]\nsection = 'girder'\n{spans(span_count)}{rest}"


def point_loads(count: int) -> str:
    def load(index: int) -> str:
        return f"{{ at = {33 * index / count}, force = {2000 / count} }}"

    return beam(3, listed("loads", count, load))


def corners(count: int) -> str:
    def corner(index: int) -> str:
        return f"[{400 * cos(tau * index / count)}, {600 * sin(tau * index / count)}]"

    return (
        "[sections.s]\nshape = 'polygon'\nconcrete = 'B25'\nsteel = 'A500'\n"
        f"bars = [{{ area = 2000, bottom = 150 }}]\n{listed('outline', count, corner)}"
    )


def plates(count: int) -> str:
    """A folded slab."""
    joints = "".join(f"joints.j{j} = [{500 * j}, {400 * (j % 2)}]\n" for j in range(count + 1))
    return (
        f"[girder]\nlength = 12\nconcrete = 'B40'\nloads = [{{ self_weight = 25 }}]\n{joints}"
        + listed("plates", count, lambda j: f"{{ from = 'j{j}', to = 'j{j + 1}', thickness = 80 }}")
    )


def stirrup_zones(count: int) -> str:
    def zone(index: int) -> str:
        place = f"from = {33 * index / count}, to = {33 * (index + 1) / count}"
        return f"{{ {place}, diameter = 12, spacing = {100 + 50 * (index % 3)}, steel = 'B500B' }}"

    return beam(3, WEIGHT + listed("stirrups", count, zone))


def traffic(axles: int) -> str:
    train = f"axles = {[600 / axles] * axles}, gaps = {[1.3] * (axles - 1)}"
    return f"traffic = [{{ name = 't', {train} }}]\n"


def draped(points: int, length: float, keys: str) -> str:
    """A tendon that is high at every fourth point and low between."""
    heights = [800, 500, 350, 500]
    path = [[length * point / (points - 1), heights[point % 4]] for point in range(points)]
    tendon = f"steel = 'Y1860', area = 1500, profile = 'harped', points = {path}, {keys}"
    return f"tendons = [{{ {tendon} }}]\n"


def prestressed_spans(count: int, keys: str) -> str:
    path = draped(4 * count + 1, 11 * count, keys)
    return f"{GIRDER}[beam]\nsection = 'girder'\nspans = {[11] * count}\n{WEIGHT}{AGEING}{path}"


def with_losses(count: int) -> str:
    return prestressed_spans(count, "duct = 80, jacking_stress = 1400, friction = 0.02") + POST


def tendon_points(count: int) -> str:
    path = draped(count, 11, "duct = 80, jacking_stress = 1400, friction = 0.02")
    return beam(1, WEIGHT + AGEING + path + POST)


def debonded_rows(count: int) -> str:
    def row(index: int) -> str:
        place = f"bottom = {120 + 200 * index / count}, debonded = {2 * index / count}"
        steel = f"steel = 'Y1860', area = {1600 / count}, diameter = 12.5, jacking_stress = 1300"
        return f"{{ {steel}, {place} }}"

    works = "[beam.prestressing]\nmethod = 'pre'\nbed_length = 100\ntransfer_age = 7\n"
    return beam(1, WEIGHT + AGEING + listed("tendons", count, row) + works)


def deck(members: int = 4, span_count: int = 1, more_loads: str = "", rest: str = "") -> str:
    """G J is given, since working it out takes the same time at any size."""
    return (
        f"{GIRDER}torsional_stiffness = [[600, 500000], [1200, 150000]]\n"
        f"[deck]\nsection = 'girder'\nspacing = 2000\nmembers = {members}\n{spans(span_count)}"
        "stirrups = [{ legs = 4, diameter = 12, spacing = 150, steel = 'B500B' }]\n"
        f"loads = [{{ self_weight = 25 }}, {{ uniform = 60, member = 1 }}, {more_loads}]\n{rest}"
    )


def deck_loads(count: int) -> str:
    places = (f"at = {11 * index / count}, member = {1 + index % 4}" for index in range(count))
    return deck(more_loads=", ".join(f"{{ {place}, force = {500 / count} }}" for place in places))


def cross_beams(count: int) -> str:
    places = [11 * index / (count - 1) for index in range(count)]
    return deck(rest=f"cross_beams = [{{ at = {places}, section = 'girder' }}]")


def floor_beam(count: int, bars: str = "") -> str:
    lengths = listed("spans", count, lambda span: str(6 + 7 * span % 5 / 4))
    return f"""[sections.s]
shape = 'tee'\nheight = 600\nweb = 300\ntop_flange = 160\ncover = 30
concrete = 'C30/37'\nsteel = 'B500B'
[beam]\nsection = 's'\nsupport_width = 400\ntributary_width = 5\n{lengths}{bars}
loads = [{{ self_weight = 25, of = 'web' }}, {{ area = 6 }}, {{ area = 3, case = 'live' }}]
cases = {{ live = 'office' }}
"""


def parameters(count: int) -> str:
    defaults = "".join(f"p{index} = {30 / count}\n" for index in range(count))
    loads = listed("loads", count, lambda index: f"{{ uniform = '$p{index}' }}")
    return f"{beam(3, loads)}[parameters]\n{defaults}"


def design_rows(count: int) -> str:
    rows = (f"S{row},slab,{4 + row / count}; 5,200,2.5\n" for row in range(count))
    return "id,shape,spans,height,imposed\n" + "".join(rows)


@dataclass(frozen=True)
class Growing:
    name: str
    usual: int
    model: Callable[[int], str]
    command: str = "run"
    table: Callable[[int], str] | None = None


TYPED_BARS = "bottom_bars = '4H25'\ntop_bars = '4H25'\nhanger_bars = '2H12'\nstirrups = 'H10@150'"
SIZES = [
    Growing("Spans", 100, lambda count: beam(count, WEIGHT)),
    Growing("Patterned spans", 8, lambda count: BRIDGE + spans(count) + PATTERNED),
    Growing("Point loads", 1000, point_loads),
    Growing("Parameters, each of a load", 100, parameters),
    Growing("Zones of stirrups", 20, stirrup_zones),
    Growing("Corners of a polygon", 200, corners),
    Growing("Plates of a girder", 8, plates),
    Growing("Spans under an elastic envelope", 3, lambda count: beam(count, WEIGHT + traffic(2))),
    Growing(
        "Axles in a combination", 4, lambda n: BRIDGE + spans(2) + WEIGHT + MOVING + traffic(n)
    ),
    Growing("Spans with a harped tendon", 3, lambda n: prestressed_spans(n, "force = 1500")),
    Growing("The same with its losses", 3, with_losses),
    Growing("Points of that tendon in one span", 5, tendon_points),
    Growing("Pretensioned rows, each with its own sleeves", 4, debonded_rows),
    Growing("Members of a deck", 4, lambda count: deck(members=count)),
    Growing("Spans of a deck", 2, lambda count: deck(span_count=count)),
    Growing("Cross-beams", 3, cross_beams),
    Growing("Point loads on a deck", 20, deck_loads),
    Growing("Axles on a deck, in a combination", 2, lambda n: deck(rest=MOVING + traffic(n))),
    Growing("Spans with `cover`", 3, lambda count: floor_beam(count, TYPED_BARS)),
    Growing("Spans in `design`", 2, floor_beam, "design"),
    Growing("Rows of a table in `design`", 10, lambda _: FLOOR, "design", design_rows),
]


def cost_at(command: str, size: Growing, count: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, "model.toml")]
        files[0].write_text(size.model(count))
        if size.table:
            files.append(Path(folder, "table.csv"))
            files[1].write_text(size.table(count))
        return measure(command, [size.command, *files, "--no-plots"])


def main() -> None:
    command = sys.argv[1] if sys.argv[1:] else build("build", "--release")["ferrospan"]
    print("| What grows | From, to | s | MB |\n|---|---|---|---|")
    for size in SIZES:
        few, many = (cost_at(command, size, times * size.usual) for times in (1, 10))
        seconds = f"{few.seconds:.2f}, {many.seconds:.2f}"
        megabytes = f"{few.megabytes:.0f}, {many.megabytes:.0f}"
        print(f"| {size.name} | {size.usual}, {10 * size.usual} | {seconds} | {megabytes} |")


if __name__ == "__main__":
    main()

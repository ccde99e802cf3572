"""OpenSeesPy, at the coarsest settings that stay within 0.5 % of its converged answers."""

from math import pi

import openseespy.opensees as ops

BAR_25 = pi / 4 * 0.025**2
BAR_16 = pi / 4 * 0.016**2


def _start(top_area: float, layers: int) -> None:
    """A plane model with fibre section 1: 300 x 600 mm, trilinear concrete without tension."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    strains = (-1.0, -0.002, -0.6 * 18.5 / 30000, 0.0, 1.0)
    stresses = (-18500.0, -18500.0, -0.6 * 18500, 0.0, 0.0)
    ops.uniaxialMaterial("ElasticMultiLinear", 1, 0.0, "-strain", *strains, "-stress", *stresses)
    ops.uniaxialMaterial("ElasticPP", 2, 2e8, 0.0025)
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", 1, layers, 1, -0.3, -0.15, 0.3, 0.15)
    ops.fiber(-0.25, 0.0, 4 * BAR_25, 2)
    ops.fiber(0.25, 0.0, top_area, 2)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)


def _prepare(*integrator: str | float) -> None:
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1e-6, 50)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis("Static")


def _analyse(steps: int) -> None:
    if ops.analyze(steps) != 0:
        raise RuntimeError("OpenSees did not converge")


def moment_curvature() -> list[float]:
    """W1: a zero-length fibre section in 100 steps. It is told the last curvature."""
    _start(2 * BAR_16, layers=12)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.load(2, 0.0, 0.0, 1.0)
    _prepare("DisplacementControl", 2, 3, 0.0206536 / 100)
    rows = []
    for _ in range(100):
        _analyse(1)
        rows.append([ops.getLoadFactor(1), ops.nodeDisp(2, 3)])
    return rows[-1]


def _three_spans(elements: int, points: int, layers: int, steps: int) -> list[float]:
    _start(4 * BAR_25, layers)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Lobatto", 1, 1, points)
    for node in range(3 * elements + 1):
        ops.node(node, 6.0 * node / elements, 0.0)
        if node % elements == 0:
            ops.fix(node, int(node == 0), 1, 0)
    for element in range(3 * elements):
        ops.element("forceBeamColumn", element, element, element + 1, 1, 1)
        load = 150.0 if element // elements == 1 else 80.0
        ops.eleLoad("-ele", element, "-type", "-beamUniform", -load)
    _prepare("LoadControl", 1 / steps)
    _analyse(steps)
    deflections = [-1e3 * ops.nodeDisp(node, 2) for node in range(3 * elements + 1)]
    moments = [ops.eleForce(element, 6) for element in range(3 * elements)]
    return [max(deflections), min(moments)]


def three_spans_for_plots() -> list[float]:
    """W2 with enough nodes to plot."""
    return _three_spans(elements=12, points=3, layers=20, steps=10)


def three_spans_peaks_only() -> list[float]:
    """W2 with just enough to get the peak values."""
    return _three_spans(elements=2, points=5, layers=8, steps=2)


def box_girder() -> list[float]:
    """W4: a single cell with cantilevers in thin shells of 0.5 m. Largest deflection and stress."""
    modulus, size, steps = 3.2e7, 0.5, 60
    # Each plate runs between two points counted in elements, and has a thickness.
    plates = [
        ((-11, 0), (11, 0), 0.25),
        ((6, 0), (6, -4), 0.35),
        ((-6, 0), (-6, -4), 0.35),
        ((-6, -4), (6, -4), 0.2),
    ]
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    tags: dict[tuple[int, int, int], int] = {}

    def node(x: int, y: int, z: int) -> int:
        if (x, y, z) not in tags:
            tag = tags[x, y, z] = len(tags) + 1
            ops.node(tag, size * x, size * y, size * z)
            if x in (0, steps):
                ops.fix(tag, int(tag == 1), 1, 1, 1, 0, 0)
        return tags[x, y, z]

    element = 0
    for section, ((y0, z0), (y1, z1), thickness) in enumerate(plates, 1):
        ops.section("ElasticMembranePlateSection", section, modulus, 0.2, thickness, 0.0)
        count = abs(y1 - y0) + abs(z1 - z0)
        dy, dz = (y1 - y0) // count, (z1 - z0) // count
        for x in range(steps):
            for k in range(count):
                ring = [(x, k), (x + 1, k), (x + 1, k + 1), (x, k + 1)]
                element += 1
                corners = [node(i, y0 + j * dy, z0 + j * dz) for i, j in ring]
                ops.element("ShellDKGQ", element, *corners, section)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for x in range(28, 32):
        for end in (x, x + 1):
            ops.load(tags[end, 6, 0], 0.0, 0.0, -1000 / 8, 0.0, 0.0, 0.0)
    for x in range(24, 36):
        for y in range(6, 11):
            for i, j in ((x, y), (x + 1, y), (x, y + 1), (x + 1, y + 1)):
                ops.load(tags[i, j, 0], 0.0, 0.0, -150 / 240, 0.0, 0.0, 0.0)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    _analyse(1)
    # The strains at the foot of the loaded web, by differences of second order or better.
    u = [ops.nodeDisp(tags[30 + step, 6, -4], 1) for step in (-2, -1, 1, 2)]
    w = [ops.nodeDisp(tags[30, 6, level], 3) for level in (-4, -3, -2)]
    along = (u[0] - 8 * u[1] + 8 * u[2] - u[3]) / (12 * size)
    up = (-3 * w[0] + 4 * w[1] - w[2]) / (2 * size)
    stress = modulus / (1 - 0.2**2) * (along + 0.2 * up)
    return [-1e3 * ops.nodeDisp(tags[30, 11, 0], 3), stress / 1e3]


def references() -> dict[str, float]:
    """For tests/suite/beam_references.rs (W2 on a fine mesh) and tests/suite/girder.rs (W4)."""
    beam_deflection, beam_moment = _three_spans(elements=96, points=5, layers=600, steps=10)
    girder_deflection, girder_stress = box_girder()
    return {
        "three spans, greatest deflection, mm": beam_deflection,
        "three spans, least moment, kN m": beam_moment,
        "box girder, greatest deflection, mm": girder_deflection,
        "box girder, greatest stress, MPa": girder_stress,
    }

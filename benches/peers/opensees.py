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

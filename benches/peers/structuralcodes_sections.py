"""Bending resistances to Eurocode 2 by structuralcodes, in N and mm."""

from math import cos, pi, sin, sqrt
from typing import Any

from shapely import Polygon, box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import ElasticPlastic
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

B500B = ReinforcementEC2_2004(
    fyk=500, Es=200_000, ftk=500, epsuk=0.05, constitutive_law="elasticperfectlyplastic"
)


def _concrete(outline: Any, fck: float) -> Any:
    """The outline is moved to its centroid, about which ferrospan takes moments."""
    geometry = SurfaceGeometry(outline, ConcreteEC2_2004(fck=fck, alpha_cc=1.0))
    return geometry.translate(-outline.centroid.x, -outline.centroid.y)


def _with_row(geometry: Any, count: int, diameter: float, z: float) -> Any:
    for bar in range(count):
        geometry = add_reinforcement(geometry, (50 * (bar - (count - 1) / 2), z), diameter, B500B)
    return geometry


def _resistances(name: str, geometry: Any, axial_force: float = 0.0) -> dict[str, float]:
    calculator = BeamSection(geometry).section_calculator
    return {
        f"{name}, {bending}, kN m": abs(
            calculator.calculate_bending_strength(theta, axial_force).m_y / 1e6
        )
        for bending, theta in (("sagging", 0.0), ("hogging", pi))
    }


def _tee() -> Any:
    outline = box(-125, 0, 125, 430).union(box(-600, 430, 600, 550))
    soffit = -outline.centroid.y
    geometry = _with_row(_concrete(outline, fck=30), count=3, diameter=32, z=soffit + 50)
    return _with_row(geometry, count=4, diameter=20, z=soffit + 500)


def _box() -> Any:
    outline = box(-600, -400, 600, 400).difference(box(-400, -250, 400, 250))
    geometry = _with_row(_concrete(outline, fck=60), count=4, diameter=32, z=-340)
    return _with_row(geometry, count=2, diameter=20, z=340)


def _circle() -> Any:
    def ring(radius: float, count: int) -> list[tuple[float, float]]:
        angles = [2 * pi * index / count for index in range(count)]
        return [(radius * sin(angle), -radius * cos(angle)) for angle in angles]

    geometry = _concrete(Polygon(ring(300, count=720)), fck=40)
    for position in ring(245, count=8):
        geometry = add_reinforcement(geometry, position, 25, B500B)
    return geometry


def _prestressed(area: float, force: float) -> Any:
    """400 x 800 mm of C40/50, with a Y1860 tendon 250 mm below the centroid."""
    eccentricity, tendon_modulus = 250, 195_000
    concrete_stress = force / (400 * 800) + force * eccentricity**2 / (400 * 800**3 / 12)
    shortening = concrete_stress / ConcreteEC2_2004(fck=40).Ecm
    law = ElasticPlastic(E=tendon_modulus, fy=0.86 * 1860 / 1.15, eps_su=0.02)
    initial_strain = force / (tendon_modulus * area) + shortening
    steel = GenericMaterial(density=7850, constitutive_law=law, initial_strain=initial_strain)
    geometry = _concrete(box(-200, -400, 200, 400), fck=40)
    return add_reinforcement(geometry, (0, -eccentricity), sqrt(4 * area / pi), steel)


def references() -> dict[str, float]:
    """For tests/suite/eurocode.rs and tests/suite/prestress.rs, as magnitudes."""
    return {
        **_resistances("tee", _tee()),
        **_resistances("box", _box(), axial_force=-4000e3),
        **_resistances("circle", _circle(), axial_force=-2000e3),
        **_resistances("tendon of 1000 mm2", _prestressed(area=1000, force=1100e3)),
        **_resistances("tendon of 2400 mm2", _prestressed(area=2400, force=2600e3)),
    }

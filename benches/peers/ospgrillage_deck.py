"""W6 by ospgrillage: a tandem over five girders, in steps of 0.6 m and on 21 lines across."""

import contextlib
import io
import tempfile
from typing import Any

import ospgrillage as og

SPAN = 18.0
LINES = 21
MODULUS = 34e9
SHEAR_MODULUS = MODULUS / 2.4
# The z of the first three girders, from the edge.
GIRDERS = (1.0, 3.0, 5.0)


def _member(inertia: float, torsion_constant: float) -> Any:
    material = og.create_material(E=MODULUS, G=SHEAR_MODULUS, v=0.2, rho=0.0)
    section = og.create_section(A=1.0, Iz=inertia, Iy=1.0, J=torsion_constant, Ay=1.0, Az=1.0)
    return og.create_member(section=section, material=material)


def _deck() -> Any:
    deck = og.create_grillage(
        bridge_name="deck",
        long_dim=SPAN,
        width=10.0,
        skew=0,
        num_long_grid=7,
        num_trans_grid=LINES,
        edge_beam_dist=1.0,
        mesh_type="Oblique",
    )
    girder = _member(5.6e9 / MODULUS, 3.7e8 / SHEAR_MODULUS)
    strip = SPAN / (LINES - 1) * 0.18**3 / 12
    for group in ("exterior_main_beam_1", "interior_main_beam", "exterior_main_beam_2"):
        deck.set_member(girder, member=group)
    deck.set_member(_member(1e-9, 1e-9), member="edge_beam")
    deck.set_member(_member(strip, 1e-9), member="transverse_slab")
    for group in ("start_edge", "end_edge"):
        deck.set_member(_member(strip / 2, 1e-9), member=group)
    deck.create_osp_model(pyfile=False)
    return deck


def _tandem() -> Any:
    vehicle = og.create_compound_load(name="tandem")
    for x in (0.0, 1.2):
        for z in GIRDERS[:2]:
            wheel = og.create_load_vertex(x=x, z=z, p=150e3)
            vehicle.add_load(og.create_load(loadtype="point", name="wheel", point1=wheel))
    start, end = (og.create_point(x=x, y=0, z=0) for x in (-1.2, SPAN))
    moving = og.create_moving_load(name="crossing")
    moving.set_path(og.create_moving_path(start_point=start, end_point=end, increments=33))
    moving.add_load(vehicle)
    return moving


def envelope() -> list[float]:
    """The greatest moment in kN m and the largest deflection in mm, of each of those girders."""
    # It writes a library of materials where it runs, and prints its progress.
    with (
        tempfile.TemporaryDirectory() as folder,
        contextlib.chdir(folder),
        contextlib.redirect_stdout(io.StringIO()),
    ):
        deck = _deck()
        deck.add_load_case(_tandem())
        deck.analyze()
        results = deck.get_results()
    moments = abs(results.forces.sel(Component="Mz_i")).max("Loadcase")
    deflections = abs(results.displacements.sel(Component="y")).max("Loadcase")
    across = {tag: node["coordinate"][2] for tag, node in deck.get_nodes().items()}
    answers = []
    for z in GIRDERS:
        nodes = [tag for tag, place in across.items() if abs(place - z) < 1e-6]
        is_along = results.ele_nodes.isin(nodes).all("Nodes")
        answers.append(float(moments.where(is_along).max()) / 1e3)
        answers.append(float(deflections.sel(Node=nodes).max()) * 1e3)
    return answers

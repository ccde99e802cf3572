"""W5 in scikit-fem: the half block of specimen B-2-3 in 20-node bricks. Units are N and mm."""

from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu
from skfem import Basis, ElementHexS2, ElementVector, FacetBasis, LinearForm, MeshHex
from skfem.models.elasticity import lame_parameters, linear_elasticity

MODULUS = 24057.2


def _planes(required: list[float], foci: list[tuple[float, float]]) -> Any:
    """Cells grow from each focus's own size, as in ferrospan's default mesh."""
    planes = [required[0]]
    for start, end in pairwise(required):
        at = np.linspace(start, end, 400)
        size = np.min([cell + abs(at - focus) for focus, cell in foci] + [0 * at + 50], axis=0)
        count = np.concatenate([[0], np.cumsum(np.diff(at) / size[1:])])
        planes += list(np.interp(np.linspace(0, count[-1], int(count[-1]) + 2)[1:], count, at))
    return np.array(planes)


def _flexibility(depth: float) -> Any:
    """For the torque and the sideways force of the bar, over one spacing of 200."""
    tip = [(depth, 1.0)] if depth else []
    along = _planes([0, 100], [(0, 1)]) if depth else np.array([0.0, 100.0])
    across = _planes([0, 20, 70, 100], [(70, 4), (0, 20)])
    up = _planes([0, 40, 150, 200], [(40, 4), (150, 4), *tip])
    mesh = MeshHex.init_tensor(along, across, up)

    mesh = mesh.remove_elements(
        mesh.elements_satisfying(lambda p: (p[1] < 70) & (abs(p[2] - 95) < 55))
    )
    element = ElementVector(ElementHexS2())
    basis = Basis(mesh, element, intorder=5)
    stiffness = linear_elasticity(*lame_parameters(MODULUS, 0.2)).assemble(basis)

    (x, y, z), axis = basis.doflocs, np.arange(basis.N) % 3
    middle = np.isclose(x, 100) & (axis > 0)
    ligament = np.isclose(x, 0) & (z > depth - 1e-6) & (axis > 0)
    free = np.flatnonzero(~(middle | ligament | (np.isclose(y, 0) & (axis != 1))))
    turned = np.flatnonzero(middle)
    rows = np.concatenate([turned, free])
    columns = np.concatenate([0 * turned, 1 + np.arange(len(free))])
    weights = np.concatenate([np.where(axis == 1, z, -y)[turned], np.ones(len(free))])
    reduce = coo_matrix((weights, (rows, columns)), shape=(basis.N, len(free) + 1)).tocsc()

    patch = mesh.facets_satisfying(lambda p: np.isclose(p[0], 0) & (p[1] < 20) & (p[2] < 40))
    force = LinearForm(lambda v, _: -v[1] / 800).assemble(FacetBasis(mesh, element, facets=patch))
    loads = np.column_stack([np.eye(len(free) + 1, 1), reduce.T @ force])
    matrix = (reduce.T @ stiffness @ reduce).tocsc()
    factor = splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
    return loads.T @ factor.solve(loads)


def stiffness_ratio() -> list[float]:
    torque, diameter, cracked = 0.5e6, 10, _flexibility(150)
    linear = cracked[1, 1] + 2 / (diameter * MODULUS)
    slip = cracked[0, 1] * torque
    force = 2 * slip / (linear + np.sqrt(linear**2 + 8000 * slip / (diameter**3 * MODULUS**2)))
    twist = cracked[0, 0] * torque - cracked[0, 1] * force
    return [float(twist / (_flexibility(0)[0, 0] * torque))]

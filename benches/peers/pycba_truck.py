"""W3 by PyCBA: a truck over three spans, in steps of 0.1 m and at 100 stations a span."""

from typing import Any

import numpy as np
import pycba


def _run_truck() -> Any:
    beam = pycba.BeamAnalysis([20, 30, 20], 1e7, [-1, 0] * 4)
    truck = pycba.Vehicle(np.array([4.3, 4.3]), np.array([35, 145, 145]))
    return pycba.BridgeAnalysis(beam, truck).run_vehicle(0.1)


def envelope() -> list[float]:
    """The greatest and the least moment in kN m."""
    result = _run_truck()
    return [float(result.Mmax.max()), float(result.Mmin.min())]


def references() -> dict[str, float]:
    """For tests/suite/traffic/vehicles.rs."""
    result = _run_truck()
    return {
        "greatest moment, kN m": float(result.Mmax.max()),
        "least moment, kN m": float(result.Mmin.min()),
        "greatest reaction of support 2, kN": float(result.Rmaxval[1]),
        "least reaction of support 1, kN": float(result.Rminval[0]),
    }

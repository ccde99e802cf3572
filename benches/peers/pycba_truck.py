"""W3 by PyCBA."""

import numpy as np
import pycba


def envelope() -> list[float]:
    """The greatest and the least moment in kN m, in steps of 0.1 m and at 100 stations a span."""
    beam = pycba.BeamAnalysis([20, 30, 20], 1e7, [-1, 0] * 4)
    truck = pycba.Vehicle(np.array([4.3, 4.3]), np.array([35, 145, 145]))
    result = pycba.BridgeAnalysis(beam, truck).run_vehicle(0.1)
    return [float(result.Mmax.max()), float(result.Mmin.min())]

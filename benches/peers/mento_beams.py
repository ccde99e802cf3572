"""Bending and shear design of simple rectangles by mento, which is handed each moment and shear."""

import mento
from mento import MPa, kN, kNm, mm

# 1.35 x (20 + 25 x 0.3 x 0.6) + 1.5 x 12, in kN/m.
DESIGN_LOAD = 51.075


def required_areas(spans: list[float]) -> list[float]:
    """The bottom steel of each beam in mm2, at the depth of the bars that mento chooses."""
    areas = []
    for span in spans:
        beam = mento.RectangularBeam(
            label="beam",
            concrete=mento.Concrete_EN_1992_2004(name="C30/37", f_c=30 * MPa),
            steel_bar=mento.SteelBar(name="B500B", f_y=500 * MPa),
            width=300 * mm,
            height=600 * mm,
            c_c=30 * mm,
        )
        forces = mento.Forces(M_y=DESIGN_LOAD * span**2 / 8 * kNm, V_z=DESIGN_LOAD * span / 2 * kN)
        mento.Node(section=beam, forces=forces).design()
        areas.append(float(beam.flexure_design.bottom.A_s_req.to("mm**2").magnitude))
    return areas

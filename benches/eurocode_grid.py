"""Writes tests/data/eurocode_grid.csv: Eurocode 2 formulas by structuralcodes over a grid."""

from itertools import product
from math import atan, degrees
from pathlib import Path

from structuralcodes.codes import ec2_2004 as ec2

HEADER = "fck,d,humidity,Ecm,fctm,eps_c2,eps_cu2,eps_c1,creep,shrinkage,VRdc,VRds,VRdmax,wk"


def row(fck: float, depth: float, humidity: float) -> list[float]:
    fcm, size, ratio, theta = fck + 8, depth / 2, humidity / 2000, degrees(atan(0.5))
    modulus, tensile, area = ec2.Ecm(fcm), ec2.fctm(fck), 300 * depth
    by_humidity = ec2.phi_RH(size, fcm, humidity, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
    drying = ec2.eps_cd_0(ec2.alpha_ds1("N"), ec2.alpha_ds2("N"), fcm, ec2.beta_RH(humidity))
    spacing = ec2.sr_max_close(37.5, 25, ratio, 0.8, 0.5)
    strain = ec2.eps_sm_eps_cm(250, 200000 / modulus, ratio, 0.4, tensile, 200000)
    return [
        *(fck, depth, humidity, modulus, tensile),
        *(ec2.eps_c2(fck), ec2.eps_cu2(fck), ec2.eps_c1(fcm)),
        ec2.phi_0(by_humidity, ec2.beta_fcm(fcm), ec2.beta_t0(28)),
        ec2.k_h(size) * drying + ec2.eps_ca_inf(fck),
        ec2.VRdc(fck, depth, 1473, 300, 0, area, fck / 1.5),
        ec2.VRds(100.5, 150, 0.9 * depth, theta, 500),
        ec2.VRdmax(300, 0.9 * depth, fck, theta, 0, area, fck / 1.5),
        ec2.wk(spacing, strain),
    ]


if __name__ == "__main__":
    grid = product((12, 25, 35, 50, 70, 90), (150, 450, 900), (20, 50, 90))
    lines = [",".join(f"{float(value):.9g}" for value in row(*inputs)) for inputs in grid]
    table = Path(__file__).parent.parent / "tests/data/eurocode_grid.csv"
    table.write_text("\n".join([HEADER, *lines, ""]))

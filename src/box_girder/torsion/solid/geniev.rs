//! Geniev's deformation plasticity, in its usual form after Geniev, Kissyuk and Tyupin (1974). The
//! form was not checked against that book.

use super::brick::{Tensor, tensor};

/// The law for one concrete. There is no dilatancy, and the shear strength is √(Rc Rt/3), so that
/// both uniaxial strengths are met and the law is explicit.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Geniev {
    /// The compressive strength Rc, in Pa.
    pub compressive: f64,
    /// The tensile strength Rt, in Pa.
    pub tensile: f64,
    /// Whether the largest principal stress is held to Rt. Without that, shear carries about 1.9 Rt.
    pub capped: bool,
}

impl Geniev {
    /// The true stress over the elastic one: 1 - ρ/4 up to the peak at ρ = 2, and 1/ρ beyond, with
    /// ρ = p + √(p² + 3 J2/(Rc Rt)) and p = (Rc - Rt) I1/(2 Rc Rt). Tension is positive.
    pub(super) fn secant_factor(&self, stress: Tensor) -> f64 {
        let mean = (stress[0][0] + stress[1][1] + stress[2][2]) / 3.0;
        let deviator = tensor(|i, j| stress[i][j] - if i == j { mean } else { 0.0 });
        let j2 = deviator.iter().flatten().map(|part| part * part).sum::<f64>() / 2.0;
        let rc_rt = self.compressive * self.tensile;
        let p = 1.5 * (self.compressive - self.tensile) * mean / rc_rt;
        let mut rho = p + (p * p + 3.0 * j2 / rc_rt).sqrt();
        if self.capped && j2 > 0.0 {
            let largest_principal = mean + largest_eigenvalue(&deviator, j2);
            rho = rho.max(largest_principal / self.tensile);
        }
        if rho <= 2.0 { 1.0 - rho / 4.0 } else { 1.0 / rho }
    }
}

/// The largest principal value of a deviator whose second invariant is J2, by Lode's angle.
fn largest_eigenvalue(deviator: &Tensor, j2: f64) -> f64 {
    let j3 = determinant(deviator);
    let lode_angle = (1.5 * 3_f64.sqrt() * j3 / j2.powf(1.5)).clamp(-1.0, 1.0).acos() / 3.0;
    2.0 * (j2 / 3.0).sqrt() * lode_angle.cos()
}

fn determinant([a, b, c]: &Tensor) -> f64 {
    a[0] * (b[1] * c[2] - b[2] * c[1])
        + a[1] * (b[2] * c[0] - b[0] * c[2])
        + a[2] * (b[0] * c[1] - b[1] * c[0])
}

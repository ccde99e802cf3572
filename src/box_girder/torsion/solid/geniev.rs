//! Geniev's deformation plasticity, in its usual form after Geniev, Kissyuk and Tyupin (1974). The
//! form was not checked against that book.

use super::brick::Tensor;

/// Strengths in Pa. There is no dilatancy, and the shear strength is √(Rc Rt/3), so that both
/// uniaxial strengths are met and the law is explicit.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Geniev {
    pub compressive: f64,
    pub tensile: f64,
    /// Whether the largest principal stress is held to Rt. Without that, shear carries about 1.9 Rt.
    pub capped: bool,
}

impl Geniev {
    /// The true stress over the elastic one: 1 - ρ/4 up to the peak at ρ = 2, and 1/ρ beyond, with
    /// ρ = p + √(p² + 3 J2/(Rc Rt)) and p = (Rc - Rt) I1/(2 Rc Rt).
    pub(super) fn secant_factor(&self, stress: Tensor) -> f64 {
        let mean = (stress[0][0] + stress[1][1] + stress[2][2]) / 3.0;
        let s: Tensor = std::array::from_fn(|i| {
            std::array::from_fn(|j| stress[i][j] - if i == j { mean } else { 0.0 })
        });
        let (second, product) = (
            s.iter().flatten().map(|own| own * own).sum::<f64>() / 2.0,
            self.compressive * self.tensile,
        );
        let p = 1.5 * (self.compressive - self.tensile) * mean / product;
        let mut ratio = p + (p * p + 3.0 * second / product).sqrt();
        if self.capped && second > 0.0 {
            let third: f64 = (0..3)
                .map(|i| {
                    s[0][i]
                        * (s[1][(i + 1) % 3] * s[2][(i + 2) % 3]
                            - s[1][(i + 2) % 3] * s[2][(i + 1) % 3])
                })
                .sum();
            let angle =
                (1.5 * 3_f64.sqrt() * third / second.powf(1.5)).clamp(-1.0, 1.0).acos() / 3.0;
            ratio = ratio.max((mean + 2.0 * (second / 3.0).sqrt() * angle.cos()) / self.tensile);
        }
        if ratio <= 2.0 { 1.0 - ratio / 4.0 } else { 1.0 / ratio }
    }
}

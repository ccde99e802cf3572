//! Saint-Venant's torsion of a solid rectangle.

use std::f64::consts::PI;

/// The odd terms of the series that are summed.
const TERMS: i32 = 40;

/// The factors of a rectangle with the long side a and the short side t.
#[derive(Debug, Clone, Copy)]
pub(super) struct SaintVenant {
    /// J = β a t³.
    pub beta: f64,
    /// The peak shear stress is the torque over κ a t².
    pub kappa: f64,
}

impl SaintVenant {
    /// The series of Timoshenko and Goodier, Theory of Elasticity, for a `ratio` a/t of 1 or more.
    pub(super) fn of_rectangle(ratio: f64) -> Self {
        let odd = || (0..TERMS).map(|term| f64::from(2 * term + 1));
        let tanh_sum: f64 = odd().map(|n| (n * PI * ratio / 2.0).tanh() / n.powi(5)).sum();
        let sech_sum: f64 = odd().map(|n| 1.0 / (n * n * (n * PI * ratio / 2.0).cosh())).sum();
        let beta = (1.0 - 192.0 / (PI.powi(5) * ratio) * tanh_sum) / 3.0;
        let kappa = beta / (1.0 - 8.0 / (PI * PI) * sech_sum);
        Self { beta, kappa }
    }
}

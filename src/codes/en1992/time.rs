//! Creep and shrinkage (3.1.4 and annex B) at 20 °C. Ages are in days.

use crate::codes::{Cement, Exposure, MPA};

/// The notional creep coefficient φ0 (B.2), for a humidity from 40 to 100 %.
pub(crate) fn creep(exposure: &Exposure) -> f64 {
    let fcm = exposure.strength / MPA;
    let h0 = exposure.notional_size * 1e3;
    // B.8c. Up to 35 MPa both are 1, and B.3b is B.3a.
    let alpha_1 = (35.0 / fcm).min(1.0).powf(0.7);
    let alpha_2 = (35.0 / fcm).min(1.0).powf(0.2);
    let phi_rh = (1.0 + alpha_1 * (1.0 - exposure.humidity / 100.0) / (0.1 * h0.cbrt())) * alpha_2;
    let beta_fcm = 16.8 / fcm.sqrt();
    let beta_t0 = 1.0 / (0.1 + exposure.loading_age.powf(0.2));
    phi_rh * beta_fcm * beta_t0
}

/// βc: the share of its creep that a concrete has reached after some days under load (B.7 and B.8).
pub(crate) fn creep_share(exposure: &Exposure, days: f64) -> f64 {
    let alpha_3 = (35.0 * MPA / exposure.strength).min(1.0).sqrt();
    let by_size = 1.5 * (1.0 + (0.012 * exposure.humidity).powi(18)) * exposure.notional_size * 1e3;
    let beta_h = (by_size + 250.0 * alpha_3).min(1500.0 * alpha_3);
    (days / (beta_h + days)).powf(0.3)
}

/// The age at loading, as the class of cement changes it (B.9).
pub(super) fn age_by_cement(age: f64, cement: Cement) -> f64 {
    let alpha = match cement {
        Cement::Slow => -1,
        Cement::Normal => 0,
        Cement::Rapid => 1,
    };
    (age * (9.0 / (2.0 + age.powf(1.2)) + 1.0).powi(alpha)).max(0.5)
}

/// The final shrinkage strain, with cement of class N.
pub(crate) fn shrinkage(exposure: &Exposure) -> f64 {
    shrinkage_at(exposure, Cement::Normal, 0.0, f64::INFINITY)
}

/// εcs = βds kh εcd,0 + βas εca at an age, which may be infinite (3.8 to 3.13, B.11 and B.12).
pub(crate) fn shrinkage_at(exposure: &Exposure, cement: Cement, drying_from: f64, age: f64) -> f64 {
    let fcm = exposure.strength / MPA;
    let fck = exposure.characteristic_strength / MPA;
    let (alpha_ds1, alpha_ds2) = match cement {
        Cement::Slow => (3.0, 0.13),
        Cement::Normal => (4.0, 0.12),
        Cement::Rapid => (6.0, 0.11),
    };
    let beta_rh = 1.55 * (1.0 - (exposure.humidity / 100.0).powi(3));
    let eps_cd0 = 0.85e-6 * (220.0 + 110.0 * alpha_ds1) * (-alpha_ds2 * fcm / 10.0).exp() * beta_rh;
    let eps_ca = 2.5e-6 * (fck - 10.0).max(0.0);
    let beta_ds =
        1.0 / (1.0 + 0.04 * (exposure.notional_size * 1e3).powf(1.5) / (age - drying_from));
    let beta_as = 1.0 - (-0.2 * age.sqrt()).exp();
    beta_ds * size_factor(exposure.notional_size) * eps_cd0 + beta_as * eps_ca
}

/// kh of table 3.3, straight between its rows, for a notional size in m.
fn size_factor(h0: f64) -> f64 {
    match h0 {
        ..0.1 => 1.0,
        ..0.2 => 1.0 - 0.15 * (h0 - 0.1) / 0.1,
        ..0.3 => 0.85 - 0.10 * (h0 - 0.2) / 0.1,
        ..0.5 => 0.75 - 0.05 * (h0 - 0.3) / 0.2,
        _ => 0.70,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// SOFiSTiK's verification example DCE-EN18, as the tests of XC have it. It divides φ by 1.05.
    #[test]
    fn creep_and_shrinkage_at_an_age_meet_a_published_example() {
        let exposure = Exposure {
            strength: 43.0 * MPA,
            characteristic_strength: 35.0 * MPA,
            humidity: 80.0,
            loading_age: 28.0,
            notional_size: 0.5,
        };
        let phi = creep(&exposure) * creep_share(&exposure, 1e6 - 28.0) / 1.05;
        let shrinkage = shrinkage_at(&exposure, Cement::Normal, 0.0, 1e6)
            - shrinkage_at(&exposure, Cement::Normal, 0.0, 28.0);
        assert!((phi - 1.393).abs() < 5e-4, "{phi}");
        assert!((shrinkage - 188.5e-6).abs() < 5e-8, "{shrinkage}");
    }
}

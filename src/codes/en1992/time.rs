//! Final creep and shrinkage (3.1.4 and annex B), at 20 °C, with cement of class N.

use crate::codes::{Exposure, MPA};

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

/// The final shrinkage strain εcs = kh εcd,0 + εca (3.8 to 3.12, B.11 and B.12).
pub(crate) fn shrinkage(exposure: &Exposure) -> f64 {
    let fcm = exposure.strength / MPA;
    let fck = exposure.characteristic_strength / MPA;
    let alpha_ds1 = 4.0;
    let alpha_ds2 = 0.12;
    let beta_rh = 1.55 * (1.0 - (exposure.humidity / 100.0).powi(3));
    let eps_cd0 = 0.85e-6 * (220.0 + 110.0 * alpha_ds1) * (-alpha_ds2 * fcm / 10.0).exp() * beta_rh;
    let eps_ca = 2.5e-6 * (fck - 10.0).max(0.0);
    size_factor(exposure.notional_size) * eps_cd0 + eps_ca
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

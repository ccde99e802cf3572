//! Final creep and shrinkage (3.1.4 and annex B), at 20 °C.

use crate::codes::MPA;

/// What they depend on. Strengths are in Pa, the size in m and the humidity in percent.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Exposure {
    pub mean_strength: f64,
    pub characteristic_strength: f64,
    pub humidity: f64,
    /// h0 = 2 Ac/u.
    pub notional_size: f64,
}

impl Exposure {
    /// φ0 (B.2) for loading at an age in days, with cement of class N.
    pub(crate) fn creep(&self, age: f64) -> f64 {
        let (fcm, size) = (self.mean_strength / MPA, self.notional_size * 1e3);
        let ratio = (35.0 / fcm).min(1.0);
        let drying = (1.0 + ratio.powf(0.7) * (1.0 - self.humidity / 100.0) / (0.1 * size.cbrt()))
            * ratio.powf(0.2);
        drying * 16.8 / fcm.sqrt() / (0.1 + age.powf(0.2))
    }

    /// kh εcd,0 + εca (3.8 to 3.12 and B.11), with cement of class N.
    pub(crate) fn shrinkage(&self) -> f64 {
        let drying = 0.85e-6
            * 660.0
            * (-0.012 * self.mean_strength / MPA).exp()
            * 1.55
            * (1.0 - (self.humidity / 100.0).powi(3));
        // Table 3.3, as the drops between its sizes.
        let drops = [(0.1, 0.2, 0.15), (0.2, 0.3, 0.1), (0.3, 0.5, 0.05)];
        let factor = 1.0
            - drops
                .iter()
                .map(|(from, to, drop)| {
                    drop * ((self.notional_size - from) / (to - from)).clamp(0.0, 1.0)
                })
                .sum::<f64>();
        factor * drying + 2.5e-6 * (self.characteristic_strength / MPA - 10.0).max(0.0)
    }
}

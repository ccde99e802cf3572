//! Shear resistance (6.2.2 and 6.2.3), with vertical stirrups.

use crate::codes::MPA;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Web {
    pub width: f64,
    /// d.
    pub depth: f64,
    /// fck and fcd.
    pub strengths: [f64; 2],
    /// The area of the tension bars.
    pub bars: f64,
    /// N/Ac, positive in compression.
    pub prestress: f64,
}

impl Web {
    /// VRd,c = (max(0.12 k (100 ρ fck)^(1/3), 0.035 k^1.5 √fck) + 0.15 σcp) bw d (6.2), for γc = 1.5.
    pub(crate) fn without_stirrups(&self) -> f64 {
        let ([fck, fcd], k) =
            (self.strengths.map(|own| own / MPA), (1.0 + (0.2 / self.depth).sqrt()).min(2.0));
        let ratio = (self.bars / (self.width * self.depth)).min(0.02);
        let stress =
            (0.12 * k * (100.0 * ratio * fck).cbrt()).max(0.035 * k.powf(1.5) * fck.sqrt());
        (stress + 0.15 * (self.prestress / MPA).min(0.2 * fcd)).max(0.0)
            * MPA
            * self.width
            * self.depth
    }

    /// VRd,s (6.8) and VRd,max (6.9) with z = 0.9 d, for stirrups of Asw fywd/s in N/m. αcw is not
    /// taken above 1, as that is meant for prestress.
    pub(crate) fn with_stirrups(&self, intensity: f64, cotangent: f64) -> [f64; 2] {
        let ([fck, fcd], lever) = (self.strengths, 0.9 * self.depth);
        let crushing = (2.5 * (1.0 - self.prestress / fcd)).clamp(0.0, 1.0)
            * self.width
            * 0.6
            * (1.0 - fck / (250.0 * MPA))
            * fcd;
        [intensity * lever * cotangent, crushing * lever / (cotangent + 1.0 / cotangent)]
    }

    /// The better of the two models, with cot θ at its best from 1 to 2.5. They are never added.
    pub(crate) fn resistance(&self, intensity: f64) -> f64 {
        let [tie, strut] = self.with_stirrups(intensity, 1.0);
        let [tie, strut] =
            self.with_stirrups(intensity, (2.0 * strut / tie - 1.0).clamp(1.0, 6.25).sqrt());
        self.without_stirrups().max(if intensity > 0.0 { tie.min(strut) } else { 0.0 })
    }
}

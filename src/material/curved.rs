//! Smooth branches of a concrete's diagram, in magnitudes.

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Law {
    /// σ = Eb ν ε (Karpenko, General models of reinforced-concrete mechanics, 1996), with the
    /// secant ratio ν = R/(Eb εp) at the peak, which lies between 0 and 1.
    Karpenko { peak_ratio: f64 },
    /// σ = R (1 - (1 - ε/εp)^n), then level (EN 1992-1-1:2004, 3.17).
    Parabola { exponent: f64 },
    /// σ = R (k η - η²)/(1 + (k - 2) η) with η = ε/εp and k above 1 (EN 1992-1-1:2004, 3.14).
    Sargin { k: f64 },
}

/// A curve through the origin and a peak, held level beyond its end.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Curved {
    pub law: Law,
    pub strength: f64,
    pub peak: f64,
    pub end: f64,
}

impl Curved {
    pub(super) fn is_valid(&self) -> bool {
        self.end > 0.0
            && match self.law {
                Law::Karpenko { peak_ratio } => 0.0 < peak_ratio && peak_ratio < 1.0,
                Law::Parabola { .. } => true,
                Law::Sargin { k } => k > 1.0 && self.end < k * self.peak,
            }
    }

    /// Stress and tangent modulus.
    pub(crate) fn at(&self, strain: f64) -> (f64, f64) {
        let d = strain.min(self.end) / self.peak;
        let (share, slope) = match self.law {
            Law::Parabola { .. } if d >= 1.0 => (1.0, 0.0),
            Law::Parabola { exponent } => {
                let power = if exponent == 2.0 { 1.0 - d } else { (1.0 - d).powf(exponent - 1.0) };
                (1.0 - power * (1.0 - d), exponent * power)
            }
            Law::Sargin { k } => {
                let below = 1.0 + (k - 2.0) * d;
                (d * (k - d) / below, (k - 2.0 * d - (k - 2.0) * d * d) / (below * below))
            }
            Law::Karpenko { peak_ratio } => {
                let (ratio, rate) = karpenko_ratio(d, peak_ratio);
                (ratio * d / peak_ratio, (ratio + rate * d) / peak_ratio)
            }
        };
        (
            self.strength * share,
            if strain < self.end { self.strength * slope / self.peak } else { 0.0 },
        )
    }
}

/// ν and its derivative at the strain d εp. It is a root of A ν² - 2 B ν + C = 0, taken in the form
/// that stays on the right branch when A is negative, as it is for ordinary design strengths.
fn karpenko_ratio(d: f64, peak_ratio: f64) -> (f64, f64) {
    let n = peak_ratio;
    let (g, w) = if d <= 1.0 {
        ((1.0 - n).powi(2), 2.0 - 2.5 * n)
    } else {
        ((1.05 * n).powi(2), 1.95 * n - 0.138)
    };
    let (a, b, c) =
        (n * n + (1.0 - w) * g * d * d, n * (n * n - w * g * d / 2.0), n * n * (n * n - g));
    let root = (b * b - a * c).max(0.0).sqrt();
    let ratio = if b >= 0.0 { (b + root) / a } else { c / (b - root) };
    (ratio, -((1.0 - w) * g * d * ratio * ratio + n * w * g * ratio / 2.0) / root)
}

/// The strain over the peak's at which Karpenko's falling branch is down to `share` of the strength.
pub(crate) fn karpenko_fall(share: f64, peak_ratio: f64) -> f64 {
    let w = 1.95 * peak_ratio - 0.138;
    share / (1.0 - 1.05 * (1.0 - w * share - (1.0 - w) * share * share).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first two ratios are printed by Anisimova (2017); the rest come from an independent program.
    #[test]
    fn karpenkos_curve() {
        for (d, peak_ratio, expected) in
            [(0.180862464, 0.5, 0.9246153), (0.212129809, 0.625, 0.9599376), (0.9, 0.25, 0.2771942)]
        {
            assert!((karpenko_ratio(d, peak_ratio).0 - expected).abs() < 1e-7);
        }
        let curve = Curved {
            law: Law::Karpenko { peak_ratio: 0.5 },
            strength: 30.0,
            peak: 0.002,
            end: 1.0,
        };
        for (strain, stress) in [
            (0.5e-3, 13.38462),
            (1e-3, 22.94118),
            (2e-3, 30.0),
            (3e-3, 25.52350),
            (0.002 * karpenko_fall(0.85, 0.5), 25.5),
        ] {
            assert!((curve.at(strain).0 - stress).abs() < 1e-5, "{strain}");
        }
        for law in [curve.law, Law::Sargin { k: 2.3 }, Law::Parabola { exponent: 1.6 }] {
            for strain in [0.4e-3, 1.7e-3, 2.8e-3] {
                let at = |strain| Curved { law, ..curve }.at(strain);
                assert!(
                    (at(strain).1 - (at(strain + 1e-9).0 - at(strain - 1e-9).0) / 2e-9).abs()
                        < 1e-2
                );
            }
        }
    }
}

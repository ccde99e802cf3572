//! Smooth branches of a concrete's diagram, in magnitudes.

use super::DiagramValue;

/// The formula of a curve.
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
    /// R, in Pa.
    pub strength: f64,
    /// The strain εp at the strength.
    pub peak: f64,
    /// The limit strain.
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

    pub(crate) fn at(&self, strain: f64) -> DiagramValue {
        let relative = self.law.at(strain.min(self.end) / self.peak);
        DiagramValue {
            stress: self.strength * relative.value,
            tangent: if strain < self.end {
                self.strength * relative.slope / self.peak
            } else {
                0.0
            },
        }
    }
}

/// A dimensionless function of η = ε/εp, with its derivative.
struct RelativeValue {
    value: f64,
    slope: f64,
}

impl Law {
    /// σ/R at η = ε/εp.
    fn at(self, eta: f64) -> RelativeValue {
        match self {
            Self::Parabola { .. } if eta >= 1.0 => RelativeValue { value: 1.0, slope: 0.0 },
            Self::Parabola { exponent } => {
                let power =
                    if exponent == 2.0 { 1.0 - eta } else { (1.0 - eta).powf(exponent - 1.0) };
                RelativeValue { value: 1.0 - power * (1.0 - eta), slope: exponent * power }
            }
            Self::Sargin { k } => {
                let denominator = 1.0 + (k - 2.0) * eta;
                RelativeValue {
                    value: eta * (k - eta) / denominator,
                    slope: (k - 2.0 * eta - (k - 2.0) * eta * eta) / (denominator * denominator),
                }
            }
            Self::Karpenko { peak_ratio } => {
                let nu = karpenko_ratio(eta, peak_ratio);
                RelativeValue {
                    value: nu.value * eta / peak_ratio,
                    slope: (nu.value + nu.slope * eta) / peak_ratio,
                }
            }
        }
    }
}

/// Karpenko's secant ratio ν at η = ε/εp. It is a root of A ν² - 2 B ν + C = 0, taken in the form
/// that stays on the right branch when A is negative, as it is for ordinary design strengths.
fn karpenko_ratio(eta: f64, peak_ratio: f64) -> RelativeValue {
    let n = peak_ratio;
    let is_rising = eta <= 1.0;
    let g = if is_rising { (1.0 - n).powi(2) } else { (1.05 * n).powi(2) };
    let w = if is_rising { 2.0 - 2.5 * n } else { 1.95 * n - 0.138 };
    let a = n * n + (1.0 - w) * g * eta * eta;
    let b = n * (n * n - w * g * eta / 2.0);
    let c = n * n * (n * n - g);
    let root = (b * b - a * c).max(0.0).sqrt();
    let nu = if b >= 0.0 { (b + root) / a } else { c / (b - root) };
    RelativeValue {
        value: nu,
        slope: -((1.0 - w) * g * eta * nu * nu + n * w * g * nu / 2.0) / root,
    }
}

/// The strain over the peak's at which Karpenko's falling branch is down to `share` of the strength.
pub(crate) fn karpenko_fall(share: f64, peak_ratio: f64) -> f64 {
    let w = 1.95 * peak_ratio - 0.138;
    share / (1.0 - 1.05 * (1.0 - w * share - (1.0 - w) * share * share).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first two ratios are printed by Anisimova (2017); the stresses at the peak and at 0.85 of
    /// it follow from the definition. The rest are regression values.
    #[test]
    fn karpenkos_curve() {
        for (eta, peak_ratio, expected) in
            [(0.180862464, 0.5, 0.9246153), (0.212129809, 0.625, 0.9599376), (0.9, 0.25, 0.2771942)]
        {
            assert!((karpenko_ratio(eta, peak_ratio).value - expected).abs() < 1e-7);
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
            assert!((curve.at(strain).stress - stress).abs() < 1e-5, "{strain}");
        }
        for law in [curve.law, Law::Sargin { k: 2.3 }, Law::Parabola { exponent: 1.6 }] {
            for strain in [0.4e-3, 1.7e-3, 2.8e-3] {
                let at = |strain| Curved { law, ..curve }.at(strain);
                assert!(
                    (at(strain).tangent
                        - (at(strain + 1e-9).stress - at(strain - 1e-9).stress) / 2e-9)
                        .abs()
                        < 1e-2
                );
            }
        }
    }
}

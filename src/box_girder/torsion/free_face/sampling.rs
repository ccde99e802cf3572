//! Σ f(n)/n² over many harmonics, from a few values of an f that is smooth in ln n.
//!
//! The harmonics are taken in blocks of growing length, each by Gauss's rule of two points for the
//! weights 1/n². That is exact for a cubic in ln n, and so for the constant part of f, which nearly
//! cancels against the stiffness of the frame.

use std::ops::Range;

/// A block ends before this multiple of its first order.
const GROWTH: f64 = 1.5;

/// An order n, which need not be whole, and what f(n) counts for in the sum.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sample {
    pub order: f64,
    pub weight: f64,
}

impl Sample {
    fn of_harmonic(order: usize) -> Self {
        Self { order: order as f64, weight: 1.0 / (order * order) as f64 }
    }
}

/// For the orders from 1 to `harmonics`.
pub(super) fn samples(harmonics: usize) -> Vec<Sample> {
    let mut samples = Vec::new();
    let mut first = 1;
    while first <= harmonics {
        let block = first..((GROWTH * first as f64).ceil() as usize).min(harmonics + 1);
        first = block.end;
        if block.len() <= 2 {
            samples.extend(block.map(Sample::of_harmonic));
        } else {
            samples.extend(gauss_pair(block));
        }
    }
    samples
}

/// The two samples with the weight, mean, variance and skew of a block's ln n.
fn gauss_pair(block: Range<usize>) -> [Sample; 2] {
    let sum = |of_log: &dyn Fn(f64) -> f64| -> f64 {
        let terms = block.clone().map(Sample::of_harmonic);
        terms.map(|term| term.weight * of_log(term.order.ln())).sum()
    };
    let total = sum(&|_| 1.0);
    let mean = sum(&|log| log) / total;
    let variance = sum(&|log| (log - mean).powi(2)) / total;
    let shift = sum(&|log| (log - mean).powi(3)) / (2.0 * total * variance);
    let spread = (variance + shift * shift).sqrt();
    [-1.0, 1.0].map(|side| Sample {
        order: (mean + shift + side * spread).exp(),
        weight: total * (1.0 - side * shift / spread) / 2.0,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Against the sum term by term.
    fn error(harmonics: usize, f: impl Fn(f64) -> f64) -> f64 {
        let term = |sample: Sample| sample.weight * f(sample.order);
        let exact: f64 = (1..=harmonics).map(Sample::of_harmonic).map(term).sum();
        (samples(harmonics).into_iter().map(term).sum::<f64>() / exact - 1.0).abs()
    }

    #[test]
    fn a_cubic_in_the_logarithm_is_summed_exactly() {
        for harmonics in [1, 2, 7, 48, 1000] {
            assert!(error(harmonics, |n| 1.0 + n.ln().powi(3)) < 1e-13);
        }
    }

    /// The share of its stiffness that a mode keeps rises like this, around some order.
    #[test]
    fn a_step_in_the_fourth_power_is_summed_closely_wherever_it_lies() {
        for step in [2.0, 5.0, 9.0, 20.0, 70.0, 300.0] {
            assert!(error(1000, |n| 1.0 / (1.0 + (step / n).powi(4))) < 1e-4, "{step}");
        }
    }
}

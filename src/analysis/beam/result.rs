//! What is known of the beam under one combination.

use super::envelope;
use super::rating::Rating;
use crate::analysis::{ShearSpan, TwistResult};
use crate::beam::{Limits, LineLoad, PathPoint, Solution, Station};

#[derive(Debug, Clone, Default)]
pub(crate) struct CombinationResult {
    /// One for each arrangement; none if any is beyond the limit.
    pub solutions: Vec<Solution>,
    /// The arrangement that is nearest to the strain limit or, with none, to that of deflection.
    pub governing: usize,
    /// The least of each over the arrangements.
    pub limits: Limits,
    /// Why the beam carries nothing at all, if so.
    pub incapable: Option<String>,
    /// Empty unless there are several arrangements, or something more than bending is checked along it.
    pub envelope: Vec<envelope::Point>,
    /// Whether crack widths were found all along.
    pub has_crack_widths: bool,
    pub rating: Option<Rating>,
    /// The least margin against decompression, and its position.
    pub decompression: Option<[f64; 2]>,
    pub twist: Option<TwistResult>,
    /// These three are of the governing arrangement.
    pub halving: Option<Halving>,
    pub shear_spans: Option<Vec<ShearSpan>>,
    pub details: Option<Details>,
}

/// What only plots and the report need.
#[derive(Debug, Clone)]
pub(crate) struct Details {
    /// What a linear analysis would give; `None` beyond the limit.
    pub elastic: Option<Solution>,
    pub limits: Limits,
    /// The load-deflection path, up to the strain limit.
    pub path: Vec<PathPoint>,
    pub line_loads: Vec<LineLoad>,
    pub collapse_factor: Option<f64>,
}

/// The relative change of results when the step of the grid is halved.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Halving {
    pub deflection: Option<f64>,
    pub limit_factor: Option<f64>,
}

/// The stations at which a solution peaks.
pub(crate) struct Extremes<'a> {
    pub lowest: &'a Station,
    pub highest: &'a Station,
    pub sagging: &'a Station,
    pub hogging: &'a Station,
    pub greatest_shear: &'a Station,
    pub least_shear: &'a Station,
}

impl CombinationResult {
    /// That of the governing arrangement; `None` beyond the limit.
    pub(crate) fn solution(&self) -> Option<&Solution> {
        self.solutions.get(self.governing)
    }

    /// The station at which `value` is greatest over all arrangements, and that arrangement.
    pub(crate) fn peak(&self, value: impl Fn(&Station) -> f64) -> Option<(&Station, usize)> {
        self.solutions
            .iter()
            .map(|solution| solution.peak(&value))
            .zip(0..)
            .min_by(|a, b| value(b.0).total_cmp(&value(a.0)))
    }

    pub(crate) fn extremes(&self) -> Option<Extremes<'_>> {
        let peak = |value: fn(&Station) -> f64| self.peak(value).map(|own| own.0);
        Some(Extremes {
            lowest: peak(|s| s.deflection)?,
            highest: peak(|s| -s.deflection)?,
            sagging: peak(|s| s.moment)?,
            hogging: peak(|s| -s.moment)?,
            greatest_shear: peak(|s| s.shear)?,
            least_shear: peak(|s| -s.shear)?,
        })
    }

    /// One of each support's reactions over the arrangements, such as the greatest.
    pub(crate) fn reactions(&self, pick: fn(f64, f64) -> f64) -> Option<Vec<f64>> {
        let each = self.solutions.iter().map(|solution| solution.reactions().to_vec());
        each.reduce(|kept, next| kept.into_iter().zip(next).map(|(a, b)| pick(a, b)).collect())
    }

    /// With the short-term loads on top, downwards.
    pub(crate) fn total_deflection(&self) -> Option<f64> {
        self.envelope.iter().filter_map(|point| Some(point.total?[0].0[1].0)).reduce(f64::max)
    }

    pub(crate) fn crack_width(&self, width: fn(&envelope::Opening) -> Option<f64>) -> Option<f64> {
        self.has_crack_widths.then(|| {
            self.envelope
                .iter()
                .flat_map(|point| &point.cracks)
                .flatten()
                .filter_map(width)
                .fold(0.0, f64::max)
        })
    }

    pub(crate) fn status(&self) -> &'static str {
        if self.solutions.is_empty() { "beyond-limit" } else { "ok" }
    }

    pub(crate) fn limit_factor(&self) -> Option<f64> {
        if self.incapable.is_some() {
            Some(0.0)
        } else {
            self.limits.strain.map(|reached| reached.factor)
        }
    }
}

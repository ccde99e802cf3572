//! What is known of the beam under one combination.

use super::curves::Incapacity;
use super::envelope::{EnvelopePoint, ShortTerm};
use super::prestress::Decompression;
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::inclined::ShearSpan;
use crate::beam::{Beam, Limits, LineLoad, PathPoint, Solution, Station};
use crate::notes::Notes;

/// The beam under one combination.
#[derive(Debug, Clone)]
pub(crate) struct CombinationResponse {
    /// At least one. With traffic, the first is without it.
    pub arrangements: Vec<Arrangement>,
    pub state: BeamResponse,
    /// The beam in the combination's state, unless a section carries nothing.
    pub beam: Option<Beam>,
    /// The arrangement that is nearest to the strain limit or, with none, to that of deflection.
    pub governing: usize,
    /// The least of each limit over the arrangements.
    pub limits: Limits,
    /// The effect of the grid on the governing arrangement.
    pub halving: Option<Halving>,
    pub plot_data: Option<PlotData>,
    pub notes: Notes,
}

/// Whether the beam carries a combination.
#[derive(Debug, Clone)]
pub(crate) enum BeamResponse {
    Solved(Box<SolvedBeam>),
    /// Some arrangement takes a section past its strain limit.
    BeyondLimit,
    /// A section carries nothing at all.
    Incapable(Incapacity),
}

/// A beam that carries every arrangement of a combination.
#[derive(Debug, Clone, Default)]
pub(crate) struct SolvedBeam {
    /// One for each arrangement.
    pub solutions: Vec<Solution>,
    /// Likewise if loads act briefly on top, until the envelope has taken them in.
    pub(super) short_term: Vec<ShortTerm<Solution>>,
    /// Empty unless there are several arrangements, or more than bending is checked along the beam.
    pub envelope: Vec<EnvelopePoint>,
    pub decompression: Option<Decompression>,
    /// The inclined cracks of the governing arrangement.
    pub shear_spans: Option<Vec<ShearSpan>>,
}

/// What only plots and the report need, for the governing arrangement.
#[derive(Debug, Clone)]
pub(crate) struct PlotData {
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

/// The stations at which a beam's solutions peak.
pub(crate) struct Extremes<'a> {
    pub lowest: &'a Station,
    pub highest: &'a Station,
    pub sagging: &'a Station,
    pub hogging: &'a Station,
    pub greatest_shear: &'a Station,
    pub least_shear: &'a Station,
}

impl CombinationResponse {
    pub(super) fn unsolved(arrangements: Vec<Arrangement>, notes: Notes) -> Self {
        Self {
            arrangements,
            state: BeamResponse::BeyondLimit,
            beam: None,
            governing: 0,
            limits: Limits::default(),
            halving: None,
            plot_data: None,
            notes,
        }
    }

    /// Whether the results are the extremes over several arrangements.
    pub(crate) fn is_envelope(&self) -> bool {
        self.arrangements.len() > 1
    }

    /// What tells an arrangement from the others, if there are others.
    pub(crate) fn placement(&self, arrangement: usize) -> Option<&Placement> {
        self.is_envelope().then(|| &self.arrangements[arrangement].placement)
    }

    pub(crate) fn solved(&self) -> Option<&SolvedBeam> {
        match &self.state {
            BeamResponse::Solved(solved) => Some(solved),
            BeamResponse::BeyondLimit | BeamResponse::Incapable(_) => None,
        }
    }

    /// The solution of the governing arrangement; `None` beyond the limit.
    pub(crate) fn solution(&self) -> Option<&Solution> {
        self.solved().map(|solved| &solved.solutions[self.governing])
    }

    /// Empty beyond the limit, too.
    pub(crate) fn envelope(&self) -> &[EnvelopePoint] {
        self.solved().map_or(&[], |solved| &solved.envelope)
    }

    /// The factor on the loads that reaches the strain limit, if any does.
    pub(crate) fn limit_factor(&self) -> Option<f64> {
        match self.state {
            BeamResponse::Incapable(_) => Some(0.0),
            _ => self.limits.strain.map(|reached| reached.factor),
        }
    }
}

impl SolvedBeam {
    /// The first station at which `value` is greatest over all arrangements.
    pub(crate) fn peak(&self, value: impl Fn(&Station) -> f64) -> &Station {
        let peaks = self.solutions.iter().map(|solution| solution.peak(&value));
        peaks
            .min_by(|a, b| value(b).total_cmp(&value(a)))
            .expect("a combination has an arrangement")
    }

    pub(crate) fn extremes(&self) -> Extremes<'_> {
        Extremes {
            lowest: self.peak(|station| station.deflection),
            highest: self.peak(|station| -station.deflection),
            sagging: self.peak(|station| station.moment),
            hogging: self.peak(|station| -station.moment),
            greatest_shear: self.peak(|station| station.shear),
            least_shear: self.peak(|station| -station.shear),
        }
    }

    /// One of each support's reactions over the arrangements, such as the greatest.
    pub(crate) fn reactions(&self, pick: fn(f64, f64) -> f64) -> Vec<f64> {
        let each = self.solutions.iter().map(|solution| solution.reactions().to_vec());
        let picked =
            each.reduce(|kept, next| kept.into_iter().zip(next).map(|(a, b)| pick(a, b)).collect());
        picked.unwrap_or_default()
    }

    /// The greatest downward deflection with the short-term loads on top, if there are any.
    pub(crate) fn total_deflection(&self) -> Option<f64> {
        self.envelope
            .iter()
            .filter_map(|point| Some(point.total?.deflection.greatest.value))
            .reduce(f64::max)
    }
}

//! What is known of the beam under one combination.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::curves::Incapacity;
use super::elastic::ElasticPeak;
use super::envelope::{EnvelopePoint, ShortTerm};
use super::history::History;
use super::law::SectionLaw;
use super::prestress::Decompression;
use super::stresses::ServiceStresses;
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::inclined::ShearSpan;
use crate::basics::{Extent, Position};
use crate::beam::{Beam, Limits, PathPoint, Reached, Solution, Station};

/// The beam under one combination.
#[derive(Debug, Clone)]
pub(crate) struct CombinationResponse {
    /// At least one. With traffic, the first is without it.
    pub arrangements: Vec<Arrangement>,
    pub state: BeamResponse,
    pub forces: BeamForces,
    /// The beam in the combination's state, unless a section carries nothing.
    pub beam: Option<Beam>,
    /// The arrangement that is nearest to the strain limit or, with none, to that of deflection.
    pub governing: usize,
    /// The least of each limit over the arrangements.
    pub limits: Limits,
    /// The effect of the grid on the governing arrangement.
    pub halving: Option<Halving>,
    pub plot_data: Option<PlotData>,
    /// Mk, where crack widths are asked for or the combination is long-term.
    pub history: Option<Arc<History>>,
    /// For each of the model's sections that bends by a code's formulas here.
    pub laws: Vec<Option<Arc<SectionLaw>>>,
    /// In service and in the long term, if the beam has tendons and carries the loads.
    pub stresses: Option<ServiceStresses>,
    /// Those are at the end of its life. These have points only if its history has a loading age.
    pub stresses_at_loading: Option<ServiceStresses>,
}

/// Whether the beam carries a combination.
#[derive(Debug, Clone)]
pub(crate) enum BeamResponse {
    Solved(SolvedBeam),
    /// Some arrangement takes a section past its strain limit.
    BeyondLimit,
    /// A section carries nothing at all.
    Incapable(Incapacity),
}

/// The forces in a beam, whether it carries them or not.
#[derive(Debug, Clone, Default)]
pub(crate) struct BeamForces {
    /// One for each arrangement. Their deformations mean nothing unless the beam carries them all.
    pub solutions: Vec<Solution>,
    /// Whether all but the governing solution are outlines, which have the forces everywhere but
    /// the deformations only at their peaks. See [`CombinationResponse::whole_solution`].
    pub are_outlines: bool,
    /// Empty unless there are several arrangements, or more than bending is checked along the beam.
    pub envelope: Vec<EnvelopePoint>,
    /// Of an indeterminate beam in the strength state, over all arrangements.
    pub elastic_peaks: Vec<ElasticPeak>,
    /// Found when they are first asked for, which is after all the solutions are there.
    extremes: OnceLock<Extremes>,
}

/// What only a beam that carries every arrangement of a combination has.
#[derive(Debug, Clone, Default)]
pub(crate) struct SolvedBeam {
    /// For each arrangement, if loads act briefly on top.
    pub short_term: Vec<ShortTerm<Solution>>,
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
    pub collapse_factor: Option<f64>,
}

/// The relative change of results when the step of the grid is halved.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Halving {
    pub deflection: Option<f64>,
    pub limit_factor: Option<f64>,
}

/// The stations at which a beam's solutions peak.
#[derive(Debug, Clone)]
pub(crate) struct Extremes {
    pub lowest: Station,
    pub highest: Station,
    pub sagging: Station,
    pub hogging: Station,
    pub greatest_shear: Station,
    pub least_shear: Station,
    /// Of either sign.
    pub largest_shear: Station,
}

impl Extremes {
    fn of(solution: &Solution) -> Self {
        Self {
            lowest: *solution.peak(|station| station.deflection),
            highest: *solution.peak(|station| -station.deflection),
            sagging: *solution.peak(|station| station.moment),
            hogging: *solution.peak(|station| -station.moment),
            greatest_shear: *solution.peak(|station| station.shear),
            least_shear: *solution.peak(|station| -station.shear),
            largest_shear: *solution.peak(|station| station.shear.abs()),
        }
    }

    /// Of peaks that are equal, the first is kept.
    fn widened(self, other: Self) -> Self {
        let pick = |peak: fn(&Self) -> Station, value: fn(Station) -> f64| {
            if value(peak(&other)) > value(peak(&self)) { peak(&other) } else { peak(&self) }
        };
        Self {
            lowest: pick(|peaks| peaks.lowest, |station| station.deflection),
            highest: pick(|peaks| peaks.highest, |station| -station.deflection),
            sagging: pick(|peaks| peaks.sagging, |station| station.moment),
            hogging: pick(|peaks| peaks.hogging, |station| -station.moment),
            greatest_shear: pick(|peaks| peaks.greatest_shear, |station| station.shear),
            least_shear: pick(|peaks| peaks.least_shear, |station| -station.shear),
            largest_shear: pick(|peaks| peaks.largest_shear, |station| station.shear.abs()),
        }
    }
}

impl CombinationResponse {
    pub(crate) fn unsolved(arrangements: Vec<Arrangement>) -> Self {
        Self {
            arrangements,
            state: BeamResponse::BeyondLimit,
            beam: None,
            governing: 0,
            limits: Limits::default(),
            halving: None,
            plot_data: None,
            forces: BeamForces::default(),
            history: None,
            laws: Vec::new(),
            stresses: None,
            stresses_at_loading: None,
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
        self.solved().map(|_| &self.forces.solutions[self.governing])
    }

    /// The solution of an arrangement with all its stations. An outline is solved again, unless the
    /// beam does not carry it.
    pub(crate) fn whole_solution(&self, arrangement: usize) -> Cow<'_, Solution> {
        let beam = self.beam.as_ref().filter(|_| self.forces.are_outlines);
        let solved = beam.and_then(|beam| beam.solve(&self.arrangements[arrangement].loads).ok());
        solved.map_or(Cow::Borrowed(&self.forces.solutions[arrangement]), Cow::Owned)
    }

    /// The arrangements that may govern somewhere on a length, each with its solution.
    pub(crate) fn solutions_over(&self, over: Extent) -> impl Iterator<Item = (usize, &Solution)> {
        let each = self.forces.solutions.iter().enumerate();
        each.filter(move |(index, _)| self.arrangements[*index].focus.overlap(over).length() >= 0.0)
    }

    /// Where a limit is reached, on the side of the zone that reaches it.
    pub(crate) fn position_of(&self, reached: Reached) -> Position {
        let zone = self.beam.as_ref().and_then(|beam| beam.zone_extents().nth(reached.zone));
        if zone.is_some_and(|zone| reached.x > zone.middle()) {
            Position::left_of(reached.x)
        } else {
            Position::right_of(reached.x)
        }
    }

    /// The factor on the loads that reaches the strain limit, if any does.
    pub(crate) fn limit_factor(&self) -> Option<f64> {
        match self.state {
            BeamResponse::Incapable(_) => Some(0.0),
            _ => self.limits.strain.map(|reached| reached.factor),
        }
    }
}

impl BeamForces {
    pub(crate) fn extremes(&self) -> &Extremes {
        self.extremes.get_or_init(|| {
            let each = self.solutions.iter().map(Extremes::of);
            each.reduce(Extremes::widened).expect("a combination has an arrangement")
        })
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

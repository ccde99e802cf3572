//! The rows of a section's CSV files.

use serde::Serialize;

use super::action::ActionTables;
use super::summary::CrackingMomentSummary;
use crate::analysis::cracking::{CrackingMethod, CrackingMoments};
use crate::analysis::section::SectionResponse;
use crate::model::State;
use crate::results::ByName;
use crate::section::{Bending, Table, TablePoint};

/// The rows of every CSV file of a section.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SectionTables {
    /// `section-NAME.csv`; empty for an elastic section.
    pub moment_curvature: Vec<MomentCurvatureRow>,
    /// `section-NAME-cracking.csv`; empty without `compare_cracking`.
    pub cracking_moments: Vec<CrackingMomentRow>,
    /// `section-NAME-ACTION*.csv`.
    pub actions: ByName<ActionTables>,
}

/// A point of a moment-curvature curve. Each state runs from its hogging limit to its sagging one.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MomentCurvatureRow {
    /// The state of the materials.
    pub state: State,
    /// Positive in sagging.
    pub curvature_per_m: f64,
    /// Positive in sagging.
    pub moment_knm: f64,
    /// What happens at this point, if anything.
    pub event: Option<MomentCurvatureEvent>,
}

/// What happens at a point of a moment-curvature curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum MomentCurvatureEvent {
    /// The concrete cracks.
    Cracking,
    /// Bars first yield in tension.
    Yield,
    /// The curve ends.
    Limit,
}

/// The cracking moments by one method, as magnitudes; `None` where it does not apply.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CrackingMomentRow {
    /// How the moments are found.
    pub method: CrackingMethod,
    /// The moment that cracks the bottom face.
    pub sagging_knm: Option<f64>,
    /// The moment that cracks the top face.
    pub hogging_knm: Option<f64>,
}

impl SectionTables {
    pub(crate) fn new(response: &SectionResponse) -> Self {
        let actions =
            response.actions.iter().map(|action| (action.name.as_str(), ActionTables::new(action)));
        Self {
            moment_curvature: MomentCurvatureRow::all(response),
            cracking_moments: CrackingMomentRow::all(response),
            actions: ByName::new(actions),
        }
    }
}

impl MomentCurvatureRow {
    pub(crate) fn all(response: &SectionResponse) -> Vec<Self> {
        State::ALL.into_iter().flat_map(|state| Self::in_state(response, state)).collect()
    }

    pub(crate) fn in_state(response: &SectionResponse, state: State) -> Vec<Self> {
        let mut rows = Vec::new();
        for bending in [Bending::Hogging, Bending::Sagging] {
            let Some(table) = response.in_state(state).table(bending) else { continue };
            rows.extend(table.points().map(|point| Self {
                state,
                curvature_per_m: bending.sign() * point.curvature,
                moment_knm: bending.sign() * point.moment / 1e3,
                event: MomentCurvatureEvent::at(table, point),
            }));
            if bending == Bending::Hogging {
                rows.reverse();
            }
        }
        // The two tables share their first row.
        rows.dedup_by_key(|row| [row.curvature_per_m, row.moment_knm]);
        rows
    }
}

impl MomentCurvatureEvent {
    fn at(table: &Table, point: TablePoint) -> Option<Self> {
        let tolerance = 1e-8 * table.ultimate().curvature.abs();
        let is_here = |event: TablePoint| (event.curvature - point.curvature).abs() <= tolerance;
        if is_here(table.ultimate()) {
            Some(Self::Limit)
        } else if table.cracking().is_some_and(is_here) {
            Some(Self::Cracking)
        } else if table.yielding().is_some_and(is_here) {
            Some(Self::Yield)
        } else {
            None
        }
    }
}

impl CrackingMomentRow {
    pub(crate) fn all(response: &SectionResponse) -> Vec<Self> {
        let row = |cracking: &CrackingMoments| {
            let CrackingMomentSummary { sagging_knm, hogging_knm } =
                CrackingMomentSummary::new(cracking);
            Self { method: cracking.method, sagging_knm, hogging_knm }
        };
        response.cracking.iter().map(row).collect()
    }
}

//! A section's part of `summary.json`.

use serde::Serialize;

use super::action::ActionSummary;
use crate::analysis::cracking::CrackingMoments;
use crate::analysis::section::{SectionResponse, StateResponse};
use crate::model::{SectionModel, State};
use crate::results::ByName;
use crate::section::{Bending, Governs, Table};

/// The main results of a section by itself, without any tendons.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SectionSummary {
    /// The area of the gross concrete; `None` for a section without a shape.
    pub area_mm2: Option<f64>,
    /// The second moment of the gross concrete about its centroid.
    pub inertia_mm4: Option<f64>,
    /// The height of that centroid above the soffit.
    pub centroid_height_mm: Option<f64>,
    /// The cracking moments under the name of each method; empty without `compare_cracking`.
    #[serde(skip_serializing_if = "ByName::is_empty")]
    pub cracking_moments: ByName<CrackingMomentSummary>,
    /// The section under each of its `actions`.
    #[serde(skip_serializing_if = "ByName::is_empty")]
    pub actions: ByName<ActionSummary>,
    /// With service strengths.
    pub service: SectionStateSummary,
    /// With design strengths.
    pub strength: SectionStateSummary,
}

/// The cracking moments by one method, as magnitudes; `None` where it does not apply.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CrackingMomentSummary {
    /// The moment that cracks the bottom face.
    pub sagging_knm: Option<f64>,
    /// The moment that cracks the top face.
    pub hogging_knm: Option<f64>,
}

/// A section in one state of its materials.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SectionStateSummary {
    /// With tension at the bottom.
    pub sagging: BendingSummary,
    /// With tension at the top.
    pub hogging: BendingSummary,
}

/// The main points of one moment-curvature table, as magnitudes; `None` for any that it lacks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BendingSummary {
    /// The moment at which the section cracks.
    pub cracking_moment_knm: Option<f64>,
    /// The curvature at which it cracks.
    pub cracking_curvature_per_m: Option<f64>,
    /// The moment at the first yield of bars in tension.
    pub yield_moment_knm: Option<f64>,
    /// The curvature at that yield.
    pub yield_curvature_per_m: Option<f64>,
    /// The moment at the end of the table.
    pub ultimate_moment_knm: Option<f64>,
    /// The curvature at the end of the table.
    pub ultimate_curvature_per_m: Option<f64>,
    /// What ends the table.
    pub governs: Option<Governs>,
}

impl SectionSummary {
    pub(crate) fn new(model: &SectionModel, response: &SectionResponse) -> Self {
        let gross = model.reinforced().map(|reinforced| &reinforced.service);
        let cracking = response
            .cracking
            .iter()
            .map(|cracking| (cracking.method.name(), CrackingMomentSummary::new(cracking)));
        let actions = response
            .actions
            .iter()
            .map(|action| (action.name.as_str(), ActionSummary::new(action)));
        Self {
            area_mm2: gross.map(|section| section.area() * 1e6),
            inertia_mm4: gross.map(|section| section.inertia() * 1e12),
            centroid_height_mm: gross.map(|section| -section.profile.bottom * 1e3),
            cracking_moments: ByName::new(cracking),
            actions: ByName::new(actions),
            service: SectionStateSummary::new(response.in_state(State::Service)),
            strength: SectionStateSummary::new(response.in_state(State::Strength)),
        }
    }
}

impl CrackingMomentSummary {
    pub(super) fn new(cracking: &CrackingMoments) -> Self {
        let moments = cracking.moments.map(|moment| Some(moment? / 1e3));
        Self { sagging_knm: moments.bottom, hogging_knm: moments.top }
    }
}

impl SectionStateSummary {
    fn new(response: &StateResponse) -> Self {
        Self {
            sagging: BendingSummary::new(response.table(Bending::Sagging)),
            hogging: BendingSummary::new(response.table(Bending::Hogging)),
        }
    }
}

impl BendingSummary {
    pub(crate) fn new(table: Option<&Table>) -> Self {
        let cracking = table.and_then(Table::cracking);
        let yielding = table.and_then(Table::yielding);
        let ultimate = table.map(Table::ultimate);
        Self {
            cracking_moment_knm: cracking.map(|point| point.moment / 1e3),
            cracking_curvature_per_m: cracking.map(|point| point.curvature.abs()),
            yield_moment_knm: yielding.map(|point| point.moment / 1e3),
            yield_curvature_per_m: yielding.map(|point| point.curvature.abs()),
            ultimate_moment_knm: ultimate.map(|point| point.moment / 1e3),
            ultimate_curvature_per_m: ultimate.map(|point| point.curvature.abs()),
            governs: table.map(|table| table.governs),
        }
    }
}

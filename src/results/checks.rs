//! A check and its working.

use serde::Serialize;

use super::{CheckKind, Phrase, Text, Unit};
use crate::checks::Check;
use crate::codes::Step;
use crate::deck::Rib;

/// A demand against its limit, at the place where it governs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CheckSummary {
    /// What was checked.
    pub check: Text,
    /// The combination, for a check of the beam or the deck.
    pub combination: Option<String>,
    /// The arrangement, if the combination has several.
    pub arrangement: Option<Text>,
    /// From the left end of the beam.
    pub x_m: Option<f64>,
    /// In `unit`.
    pub demand: f64,
    /// In `unit`.
    pub limit: f64,
    /// The unit of the demand and the limit.
    pub unit: Unit,
    /// Above 1 the check fails; infinite if there is no capacity.
    pub utilisation: f64,
    /// Whether the utilisation is at most 1.
    pub passes: bool,
    /// What the check rests on.
    pub clause: Text,
    /// The kind of check, for programs.
    pub kind: CheckKind,
    /// The steps that lead to the result, in order.
    pub working: Vec<WorkingStep>,
    /// For a check of a deck: the member, counted from 1.
    pub member: Option<usize>,
    /// Or the cross-beam. `x_m` then counts from its start.
    pub cross_beam: Option<usize>,
}

/// One named term of a check.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WorkingStep {
    /// As the standard writes it.
    pub symbol: &'static str,
    /// In the symbols of earlier steps or, for a value that is looked up, where it comes from.
    pub formula: Text,
    /// In `unit`.
    pub value: f64,
    /// The unit of the value.
    pub unit: Unit,
    /// What the step rests on.
    pub clause: Text,
}

impl CheckSummary {
    pub(super) fn new(check: &Check) -> Self {
        Self {
            check: Text(Phrase::Subject(check.subject.clone())),
            combination: check.combination.clone(),
            arrangement: check.placement.as_ref().map(Text::from),
            x_m: check.x,
            demand: check.unit.express(check.demand),
            limit: check.unit.express(check.limit),
            unit: check.unit,
            utilisation: check.utilisation(),
            passes: check.passes(),
            clause: Text(Phrase::Basis(check.basis)),
            kind: check.subject.kind(),
            working: check.working.iter().map(WorkingStep::new).collect(),
            member: check.rib.and_then(Rib::member_number),
            cross_beam: check.rib.and_then(Rib::cross_beam_number),
        }
    }
}

impl WorkingStep {
    fn new(step: &Step) -> Self {
        Self {
            symbol: step.symbol,
            formula: Text(Phrase::Formula(*step)),
            value: step.unit.express(step.value),
            unit: step.unit,
            clause: Text(Phrase::Basis(step.basis)),
        }
    }
}

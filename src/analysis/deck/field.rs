//! A value over the whole plan of a deck, for a figure.

use crate::deck::DeckPlan;

const STEPS_A_SPAN: usize = 40;
const MOST_STEPS_ALONG: usize = 240;
const STEPS_A_GAP: usize = 8;
const MOST_STEPS_ACROSS: usize = 160;

/// Values at every x of every y.
#[derive(Debug, Clone)]
pub(crate) struct DeckField {
    pub along: Vec<f64>,
    pub across: Vec<f64>,
    /// A row for each y.
    pub values: Vec<Vec<f64>>,
}

impl DeckField {
    /// `row` gives the values along one y.
    pub(super) fn new(plan: &DeckPlan, row: impl Fn(f64, &[f64]) -> Vec<f64>) -> Self {
        let steps = (MOST_STEPS_ALONG / plan.spans().count()).min(STEPS_A_SPAN);
        let starts = plan.spans().flat_map(|span| {
            (0..steps).map(move |step| span.from + span.length() * step as f64 / steps as f64)
        });
        let along: Vec<f64> = starts.chain([plan.length()]).collect();
        let steps = (STEPS_A_GAP * plan.member_count).min(MOST_STEPS_ACROSS);
        let across: Vec<f64> =
            (0..=steps).map(|step| plan.width * (step as f64 / steps as f64 - 0.5)).collect();
        let values = across.iter().map(|&y| row(y, &along)).collect();
        Self { along, across, values }
    }
}

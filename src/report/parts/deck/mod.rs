//! A deck under each of its traffics and combinations.

mod combination;
mod contours;
mod cross_section;
mod envelopes;
mod figures;
mod listings;
mod plan;
mod shares;
mod traffic;

pub(crate) use plan::arrangement;

use super::Part;
use crate::results::Analysis;
pub(crate) use combination::rating_limits;

pub(super) fn all(analysis: &Analysis) -> Vec<Part<'_>> {
    let Some(model) = &analysis.model.deck else { return Vec::new() };
    let traffic = analysis
        .deck_traffic()
        .map(|(given, response)| traffic::part(&model.plan, given, response));
    traffic.chain(analysis.deck_cases().map(combination::part)).collect()
}

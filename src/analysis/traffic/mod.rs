//! Moving loads: their elastic envelopes, and their places in a combination.

mod envelope;
mod placing;
mod trains;
mod worst_places;

pub(crate) use envelope::{TrafficPoint, TrafficResponse, WorstEffect};

use super::arrangements::Arrangement;
use super::member::Member;
use crate::basics::Position;
use crate::beam::BeamError;
use crate::beam::influence::{ByEffect, Influence, InfluenceLine};
use crate::model::{BeamModel, Combination};

/// The lines of the reactions are reported for this many supports, from the left.
const MOST_REACTION_LINES: usize = 20;

/// The influence lines that are reported.
#[derive(Debug, Clone)]
pub(crate) struct InfluenceLines {
    pub sections: Vec<SectionLines>,
    pub reactions: Vec<ReactionLine>,
}

/// The influence lines of the section just right of x.
#[derive(Debug, Clone)]
pub(crate) struct SectionLines {
    pub x: f64,
    pub lines: ByEffect<InfluenceLine>,
}

/// The influence line of the reaction of the support at x.
#[derive(Debug, Clone)]
pub(crate) struct ReactionLine {
    pub x: f64,
    pub line: InfluenceLine,
}

/// Places traffic on a beam by its elastic influence lines.
pub(crate) struct TrafficPlacer {
    influence: Influence,
}

impl TrafficPlacer {
    /// `None` for a beam that has no traffic and asks for no influence lines.
    pub(super) fn new(member: Member) -> Result<Option<Self>, BeamError> {
        if member.model.traffic.is_empty() && member.model.influence_lines.is_empty() {
            return Ok(None);
        }
        Ok(Some(Self { influence: Influence::new(&member.elastic_beam())? }))
    }

    /// The elastic envelope of each traffic.
    pub(super) fn envelopes(&self, model: &BeamModel) -> Vec<TrafficResponse> {
        (0..model.traffic.len()).map(|index| self.envelope(model, index)).collect()
    }

    pub(super) fn envelope(&self, model: &BeamModel, traffic: usize) -> TrafficResponse {
        TrafficResponse::new(&model.layout, &self.influence, &model.traffic[traffic])
    }

    pub(super) fn reported_lines(&self, model: &BeamModel) -> Option<InfluenceLines> {
        reported_lines(model, &self.influence)
    }

    /// The `permanent` loads with a combination's traffic in every place that is worst somewhere.
    pub(super) fn arrangements(
        &self,
        member: Member,
        combination: &Combination,
        permanent: &Arrangement,
    ) -> Vec<Arrangement> {
        worst_places::arrangements(member, &self.influence, combination, permanent)
    }
}

fn reported_lines(model: &BeamModel, influence: &Influence) -> Option<InfluenceLines> {
    if model.influence_lines.is_empty() {
        return None;
    }
    let section = |&x: &f64| SectionLines { x, lines: influence.lines_at(Position::right_of(x)) };
    let reaction = |x: f64| ReactionLine { x, line: influence.reaction(x) };
    Some(InfluenceLines {
        sections: model.influence_lines.iter().map(section).collect(),
        reactions: model.layout.held_ends().take(MOST_REACTION_LINES).map(reaction).collect(),
    })
}

//! Moving loads: their elastic envelopes, and their places in a combination.

mod envelope;
mod placing;
mod worst_places;

pub(crate) use envelope::{TrafficPoint, TrafficResponse, WorstEffect};

use super::arrangements::Arrangement;
use super::member::Member;
use crate::basics::Position;
use crate::beam::influence::{ByEffect, Influence, InfluenceLine};
use crate::beam::{Beam, BeamError, Zone};
use crate::model::BeamModel;
use crate::notes::{Assumption, Notes};
use crate::section::Curve;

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

/// The elastic results of a beam's traffic.
#[derive(Default)]
pub(super) struct ElasticTraffic {
    pub envelopes: Vec<TrafficResponse>,
    pub influence_lines: Option<InfluenceLines>,
}

/// Finds the envelopes and the influence lines, and adds to the arrangements of each combination
/// every place of its traffic that is worst somewhere.
pub(super) fn analyse(
    member: Member,
    by_combination: &mut [Vec<Arrangement>],
    notes: &mut Notes,
) -> Result<ElasticTraffic, BeamError> {
    let model = member.model;
    if model.traffic.is_empty() && model.influence_lines.is_empty() {
        return Ok(ElasticTraffic::default());
    }
    let influence = Influence::new(&elastic_beam(member))?;
    for (combination, arrangements) in model.combinations.iter().zip(by_combination) {
        let permanent = &arrangements[0];
        arrangements.extend(worst_places::arrangements(member, &influence, combination, permanent));
        if combination.moving.is_some() {
            notes.assume(Assumption::TrafficPlacings {
                combination: combination.name.clone(),
                count: arrangements.len(),
            });
        }
    }
    let envelope = |traffic| TrafficResponse::new(&model.layout, &influence, traffic);
    Ok(ElasticTraffic {
        envelopes: model.traffic.iter().map(envelope).collect(),
        influence_lines: reported_lines(model, &influence),
    })
}

/// The member with the elastic stiffness of each of its sections.
fn elastic_beam(member: Member) -> Beam {
    let Member { model, sections, .. } = member;
    let zones = model.zones().map(|zone| Zone {
        end: zone.over.to,
        curve: Curve::elastic(sections[zone.section].elastic_stiffness()),
    });
    Beam { layout: model.layout.clone(), zones: zones.collect(), settings: model.settings.clone() }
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

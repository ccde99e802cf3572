//! What a model does not ask for, and what the program never checks.

use super::{Outcome, Topic};
use crate::analysis::Responses;
use crate::model::{Model, State};
use crate::notes::Reason;

const NEVER_CHECKED: [Topic; 5] =
    [Topic::Anchorage, Topic::Detailing, Topic::Stability, Topic::Fire, Topic::Fatigue];

pub(super) fn omissions(model: &Model, responses: &Responses) -> Vec<Outcome> {
    let mut outcomes =
        Vec::from(NEVER_CHECKED.map(|topic| Outcome::omitted(topic, Reason::NotCovered)));
    let mut omit = |topic: Topic, reason: Reason, is_omitted: bool| {
        outcomes.extend(is_omitted.then(|| Outcome::omitted(topic, reason)));
    };
    omit(Topic::TorsionResistance, Reason::NotCovered, model.torsion.is_some());
    omit(Topic::GirderPlates, Reason::NotCovered, model.girder.is_some());
    if let Some(beam) = &model.beam {
        let has_state =
            |state: State| beam.combinations.iter().any(|combination| combination.state == state);
        let has_envelope = responses.combinations.iter().any(|response| response.is_envelope());
        let uses_traffic = beam.combinations.iter().any(|combination| combination.moving.is_some());
        omit(Topic::BendingStrength, Reason::NotAsked, !has_state(State::Strength));
        omit(Topic::CreepAndShrinkage, Reason::NotAsked, !has_state(State::LongTerm));
        omit(Topic::PatternedLoading, Reason::NotAsked, !has_envelope);
        omit(Topic::Traffic, Reason::NotAsked, !beam.traffic.is_empty() && !uses_traffic);
        omit(Topic::PrestressLosses, Reason::NotCovered, !beam.tendons.is_empty());
        omit(Topic::TorsionResistance, Reason::NotCovered, !beam.twist_supports.is_empty());
    }
    outcomes
}

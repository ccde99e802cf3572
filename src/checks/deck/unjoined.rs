//! Keyed members before their keys are grouted. Each then carries its weight alone, whatever the
//! joined deck could shed to its neighbours.

use crate::analysis::deck::DeckCase;
use crate::beam::{BeamError, Load};
use crate::checks::{Omission, Outcome, Topic};
use crate::deck::{DeckLoad, Joints, Rib};
use crate::model::{DeckCaseLoad, State};
use crate::notes::Reason;

/// Withholds a pass if some member fails in bending under its factored `self_weight`.
pub(super) fn check(case: DeckCase) -> Result<Option<Outcome>, BeamError> {
    let DeckCase { deck, combination, .. } = case;
    let plan = &deck.model.plan;
    if combination.state != State::Strength || plan.connection.joints == Joints::Slab {
        return Ok(None);
    }
    let mut ribs = Vec::new();
    for span in case.spans().filter(|span| span.span.number == Some(0)) {
        let (Rib::Member(member), Some(beam)) = (span.rib, &span.case.response.beam) else {
            continue;
        };
        let weight = |entry: &DeckCaseLoad| match entry.load {
            DeckLoad::Line { over, y, intensity }
                if entry.unit_weight.is_some() && y == plan.axis(member) =>
            {
                Some(Load::uniform(
                    over.from,
                    over.to,
                    intensity * combination.factor(&entry.case)?,
                ))
            }
            _ => None,
        };
        let loads: Vec<Load> = deck.model.loads.iter().filter_map(weight).collect();
        if !loads.is_empty() && beam.limit_factor(&loads)?.is_some_and(|factor| factor < 1.0) {
            ribs.push(span.rib);
        }
    }
    Ok((!ribs.is_empty()).then(|| {
        Outcome::NotChecked(Omission {
            topic: Topic::Handling,
            reason: Reason::WeakBeforeJoining,
            combination: Some(combination.name.clone()),
            over: None,
            ribs,
            exceeded: None,
        })
    }))
}

//! A section after creep.

use crate::model::{BeamModel, LongTerm, Reinforced, State};
use crate::section::{Section, Stiffening};

/// β of EN 1992-1-1:2004, 7.4.3, under sustained load.
pub(super) const SUSTAINED_BETA: f64 = 0.5;

/// The section in service, with each of its concretes under sustained load.
pub(super) fn crept(section: &Reinforced, conditions: &LongTerm) -> Section {
    let creeps = section.recipes().map(|recipe| conditions.creep(section, recipe));
    crept_by(section, creeps, conditions.humidity)
}

/// `creeps` has the coefficient of each of its concretes.
fn crept_by(section: &Reinforced, creeps: impl IntoIterator<Item = f64>, humidity: f64) -> Section {
    let mut crept = section.service.clone();
    for ((concrete, recipe), creep) in crept.concretes_mut().zip(section.recipes()).zip(creeps) {
        *concrete = recipe
            .crept(creep, humidity)
            .concrete(State::LongTerm)
            .expect("the model checked that its long-term diagrams are valid");
    }
    if let Stiffening::Zeta { beta } = &mut crept.stiffening {
        *beta = SUSTAINED_BETA;
    }
    crept
}

/// The model's section of some `index` in a state, without tendons. A history has its own creep.
pub(super) fn in_state(
    beam: &BeamModel,
    index: usize,
    section: &Reinforced,
    state: State,
) -> Section {
    match (state, &beam.prestressing) {
        (State::LongTerm, Some(prestressing)) => {
            crept_by(section, prestressing.ageing(index).creeps(), beam.long_term.humidity)
        }
        (State::LongTerm, None) => crept(section, &beam.long_term),
        _ => section.in_state(state).clone(),
    }
}

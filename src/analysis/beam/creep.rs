//! A section after creep.

use crate::model::{LongTerm, Reinforced, State};
use crate::section::{Section, Stiffening};

/// β of EN 1992-1-1:2004, 7.4.3, under sustained load.
pub(super) const SUSTAINED_BETA: f64 = 0.5;

/// The section in service, with each of its concretes under sustained load.
pub(super) fn crept(section: &Reinforced, conditions: &LongTerm) -> Section {
    let mut crept = section.service.clone();
    for (concrete, recipe) in crept.concretes_mut().zip(section.recipes()) {
        *concrete = recipe
            .crept(conditions.creep(section, recipe), conditions.humidity)
            .concrete(State::LongTerm)
            .expect("the model checked that its long-term diagrams are valid");
    }
    if let Stiffening::Zeta { beta } = &mut crept.stiffening {
        *beta = SUSTAINED_BETA;
    }
    crept
}

//! Warns where a prestressed member is not what its history takes it for: uncracked, with linear creep.

use super::outcome::worst;
use crate::analysis::life::{AgeingBeam, Life, PlaceLife};
use crate::codes::{LimitedStress, Working};
use crate::notes::{Notes, Overstress, PrestressWarning};

pub(super) fn warn(beam: AgeingBeam, life: &Life, notes: &mut Notes) {
    let greatest = |tension: &dyn Fn(&PlaceLife) -> Option<Overstress>| {
        let excess = |found: &Overstress| (found.stress - found.strength).round();
        worst(life.stations.iter().filter_map(tension), excess).filter(|found| excess(found) > 0.0)
    };
    let at_transfer = greatest(&|place| {
        let stresses = place.transfer_stresses(beam);
        let strength = beam.ageing(place.section).transfer.tensile_strength;
        Some(Overstress { x: place.at.x, stress: stresses.bottom.max(stresses.top), strength })
    });
    let while_ageing = greatest(&|place| {
        let strength = beam.section(place.section).service.concrete.tensile_strength;
        Some(Overstress { x: place.at.x, stress: place.greatest_tension, strength })
    });
    let in_topping = greatest(&|place| {
        let strength = beam.section(place.section).service.topping()?.concrete.tensile_strength;
        Some(Overstress { x: place.at.x, stress: place.greatest_topping_tension, strength })
    });
    let at_loading = greatest(&|place| {
        let fck = beam.section(place.section).concrete.recipe.characteristic;
        let limit = beam
            .rules()
            .stress_limit(LimitedStress::SustainedConcrete(fck), &mut Working::skipped())?;
        Some(Overstress { x: place.at.x, stress: place.loaded_compression, strength: limit.stress })
    });
    let warnings = [
        at_loading.map(PrestressWarning::CreepNotLinear),
        at_transfer.map(PrestressWarning::CracksAtTransfer),
        while_ageing.map(PrestressWarning::CracksWhileAgeing),
        in_topping.map(PrestressWarning::ToppingCracks),
    ];
    warnings.into_iter().flatten().for_each(|warning| notes.warn(warning.into()));
}

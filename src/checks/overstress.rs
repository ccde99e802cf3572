//! Where a prestressed member is not what its history takes it for: uncracked, with linear creep.

use super::outcome::worst;
use super::subject::StressedPart;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::analysis::life::{AgeingBeam, Life, PlaceLife};
use crate::codes::Unit::Megapascal;
use crate::codes::{Basis, LimitedStress, Step, Working};
use crate::notes::{Notes, Overstress, PrestressWarning, Reason};
use crate::prestress::StressPlane;
use crate::section::ConcretePart;

pub(super) fn check(beam: AgeingBeam, life: &Life, findings: &mut Findings) {
    let compressed = life.stations.iter().flat_map(|place| sustained_compression(beam, place));
    let check = worst(compressed.flatten(), Check::utilisation);
    findings.outcomes.extend(Outcome::exceeded(
        Topic::CreepAndShrinkage,
        Reason::CreepNotLinear,
        check,
    ));
    warn_of_cracks(beam, life, &mut findings.notes);
}

/// That of each concrete at the loading age, under the mean prestress. Past its limit a member does not
/// fail, but creeps more than its history allows for (EN 1992-1-1:2004, 7.2(3)).
fn sustained_compression(beam: AgeingBeam, place: &PlaceLife) -> [Option<Check>; 2] {
    let Some(loaded) = &place.loaded else { return [None, None] };
    let section = beam.section(place.section);
    let check = |part: StressedPart, stress: StressPlane, concrete: ConcretePart, fck: f64| {
        let stress = -stress.at(concrete.profile.bottom).min(stress.at(concrete.profile.top));
        let mut working = Working::kept();
        working.add(|| [Step::given("σc", stress, Megapascal, Basis::Analysis)]);
        let limit =
            beam.rules().stress_limit(LimitedStress::SustainedConcrete(fck), &mut working)?;
        let check =
            Check::new(Subject::Stress(part), stress, limit.stress, Megapascal, limit.basis);
        Some(check.at(place.at.x).showing(working))
    };
    let fck = section.concrete.recipe.characteristic;
    let topping = section.service.topping().zip(section.composite.as_ref());
    [
        check(StressedPart::Concrete, loaded.precast.stress, section.service.precast(), fck),
        topping.and_then(|(part, composite)| {
            let fck = composite.topping.concrete.recipe.characteristic;
            check(StressedPart::Topping, loaded.topping.stress, part, fck)
        }),
    ]
}

fn warn_of_cracks(beam: AgeingBeam, life: &Life, notes: &mut Notes) {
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
    let warnings = [
        at_transfer.map(PrestressWarning::CracksAtTransfer),
        while_ageing.map(PrestressWarning::CracksWhileAgeing),
        in_topping.map(PrestressWarning::ToppingCracks),
    ];
    warnings.into_iter().flatten().for_each(|warning| notes.warn(warning.into()));
}

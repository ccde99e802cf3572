//! What the check of compression at transfer does not see: a crack, which leaves less concrete to
//! carry the force, and a bed, which holds a member otherwise than its final supports do.

use super::outcome::worst;
use super::subject::StressedPart;
use super::transfer::allowed_at_transfer;
use super::{Check, Findings, Outcome, Subject, Topic, stress_working};
use crate::analysis::beam::CombinationResponse;
use crate::analysis::life::{AfterTransfer, AgeingBeam, AtTransfer, Life, PlaceLife};
use crate::codes::Unit::{Megapascal, Millimetre};
use crate::codes::{Basis, Step, StressLimit, Working};
use crate::notes::Reason;
use crate::section::Bending;

/// `responses` are those to every combination of the beam.
pub(super) fn check(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
    findings: &mut Findings,
) {
    let allowed = allowed_at_transfer(beam, life, responses);
    let most_compressed = |state: fn(&PlaceLife) -> Option<AtTransfer>| {
        let at_station = |place| compression(beam, place, state(place)?, &allowed);
        worst(life.stations.iter().filter_map(at_station), Check::utilisation)
    };
    let cracked =
        most_compressed(|place| Some(place.at_transfer()).filter(AtTransfer::has_cracked));
    let on_bed = most_compressed(|place| place.on_bed);
    let exceeded = [
        Outcome::exceeded(Topic::CracksAtTransfer, Reason::CrushedOnceCracked, cracked),
        Outcome::exceeded(Topic::Handling, Reason::CrushedOnBed, on_bed),
    ];
    findings.outcomes.extend(exceeded.into_iter().flatten());
}

/// Of the more compressed face, without any concrete that has cracked.
fn compression(
    beam: AgeingBeam,
    place: &PlaceLife,
    transfer: AtTransfer,
    allowed: &impl Fn(&PlaceLife, Bending, &mut Working) -> Option<StressLimit>,
) -> Option<Check> {
    let AtTransfer { section: whole, moment, state } = transfer;
    let faces = place.faces(beam);
    let face = worst(Bending::BOTH, |&face| -whole.stress(faces[face], moment))?;
    let z = faces[face];
    let z_stretched = faces[face.opposite()];
    let mut working = Working::kept();
    if transfer.has_cracked() {
        let strength = beam.ageing(place.section).transfer.tensile_strength;
        working.add(|| stress_working::tension(&whole, z_stretched, moment));
        working.add(|| [Step::given("fct", strength, Megapascal, Basis::Model)]);
    }
    let stress = match state {
        AfterTransfer::Whole => {
            working.add(|| stress_working::compression(&whole, z, moment));
            -whole.stress(z, moment)
        }
        AfterTransfer::Cracked(section) => {
            let stress = section.stress(z, moment);
            let share = stress / (stress - section.stress(z_stretched, moment));
            let x = Step::given("x", share * (z - z_stretched).abs(), Millimetre, Basis::Analysis);
            let steps = [x].into_iter().chain(stress_working::compression(&section, z, moment));
            working.add(|| steps.map(|step| Step { basis: Basis::CrackedSection, ..step }));
            -stress
        }
        AfterTransfer::Unbalanced => f64::INFINITY,
    };
    let limit = allowed(place, face, &mut working)?;
    let subject = Subject::Stress(StressedPart::ConcreteAtTransfer);
    let check = Check::new(subject, stress, limit.stress, Megapascal, limit.basis);
    Some(check.at(place.at.x).showing(working))
}

//! A prestressed member up to transfer: the stresses of its tendons and its concrete.

use super::outcome::worst;
use super::stress_working;
use super::subject::StressedPart;
use super::{Check, Findings, Subject};
use crate::analysis::beam::CombinationResponse;
use crate::analysis::life::{AgeingBeam, Life, PlaceLife, TendonLife};
use crate::codes::Unit::Megapascal;
use crate::codes::{Basis, LimitedStress, Step, StressLimit, Working};
use crate::notes::PrestressWarning;
use crate::section::Bending;

/// A later moment adds to the compression of a face if it does so by more than this share of the
/// greatest moment at transfer.
const NOTICEABLE: f64 = 0.01;

/// `responses` are those to every combination of the beam.
pub(super) fn check(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
    findings: &mut Findings,
) {
    let indices = 0..beam.model.tendons.len();
    let at_jack = indices.clone().filter_map(|index| jacking(beam, index));
    let after_transfer = indices.filter_map(|index| tendon_at_transfer(beam, life, index));
    let concrete = concrete_at_transfer(beam, life, responses);
    let justifiable = beam.prestressing.customs.justifiable_at_transfer;
    if concrete.iter().any(|check| !check.passes() && check.utilisation() <= justifiable) {
        findings.notes.warn(PrestressWarning::TestsMayJustifyTransfer.into());
    }
    let checks =
        [worst(at_jack, Check::utilisation), worst(after_transfer, Check::utilisation), concrete];
    findings.outcomes.extend(checks.into_iter().flatten().map(Into::into));
}

fn jacking(beam: AgeingBeam, index: usize) -> Option<Check> {
    let tendon = &beam.model.tendons[index];
    let stress = tendon.stressing.jacking_stress()?;
    let mut working = Working::kept();
    working.add(|| [Step::given("σp,max", stress, Megapascal, Basis::Model)]);
    let limit = beam.rules().stress_limit(LimitedStress::Jacking(&tendon.grade), &mut working)?;
    let subject = Subject::Stress(StressedPart::TendonAtJack { number: index + 1 });
    Some(Check::new(subject, stress, limit.stress, Megapascal, limit.basis).showing(working))
}

fn tendon_at_transfer(beam: AgeingBeam, life: &Life, index: usize) -> Option<Check> {
    let (place, tendon) = life.most_stressed(index)?;
    let mut working = Working::kept();
    working.add(|| loss_steps(tendon));
    let limited = LimitedStress::TendonAtTransfer(&beam.model.tendons[index].grade);
    let limit = beam.rules().stress_limit(limited, &mut working)?;
    let subject = Subject::Stress(StressedPart::TendonAtTransfer { number: index + 1 });
    let check =
        Check::new(subject, tendon.transfer_stress(), limit.stress, Megapascal, limit.basis);
    Some(check.at(place.at.x).showing(working))
}

fn loss_steps(tendon: &TendonLife) -> [Step; 6] {
    let loss = |symbol, value| Step::given(symbol, value, Megapascal, Basis::Analysis);
    let formula = "{σp,max} − {σμ} − {σsl} − {σbed} − {σel}";
    [
        Step::given("σp,max", tendon.jacking_stress, Megapascal, Basis::Model),
        loss("σμ", tendon.losses.friction),
        loss("σsl", tendon.losses.draw_in),
        loss("σbed", tendon.losses.bed),
        loss("σel", tendon.losses.elastic),
        Step::worked("σpm0", formula, tendon.transfer_stress(), Megapascal, Basis::Analysis),
    ]
}

/// The compression that each face of each station may have at transfer, in Pa.
pub(crate) fn allowed_at_transfer(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
) -> impl Fn(&PlaceLife, Bending, &mut Working) -> Option<StressLimit> {
    let moments = life.stations.iter().map(|station| station.at_transfer().moment.abs());
    let noticeable = NOTICEABLE * moments.fold(0.0, f64::max);
    move |place, face, working| {
        // A moment that stretches the other face compresses this one.
        let against = face.opposite();
        let histories = responses.iter().filter_map(|response| response.history.as_ref());
        let mut later = histories.map(|history| history.at(place.at, against).moment);
        let at_transfer = against.sign() * place.at_transfer().moment;
        let stress = LimitedStress::ConcreteAtTransfer {
            strength: beam.ageing(place.section).transfer.strength,
            is_relieved: later.all(|moment| moment <= at_transfer + noticeable),
        };
        beam.rules().stress_limit(stress, working)
    }
}

/// One face of one station, at transfer.
struct CompressedFace<'a> {
    place: &'a PlaceLife,
    face: Bending,
    utilisation: f64,
}

fn concrete_at_transfer(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
) -> Option<Check> {
    let allowed = allowed_at_transfer(beam, life, responses);
    let faces = life.stations.iter().flat_map(|place| Bending::BOTH.map(|face| (place, face)));
    let uses = faces.filter_map(|(place, face)| {
        let limit = allowed(place, face, &mut Working::skipped())?;
        let utilisation = -place.transfer_stresses(beam)[face] / limit.stress;
        Some(CompressedFace { place, face, utilisation })
    });
    let CompressedFace { place, face, .. } = worst(uses, |face| face.utilisation)?;
    let transfer = place.at_transfer();
    let z = place.faces(beam)[face];
    let mut working = Working::kept();
    working.add(|| stress_working::compression(&transfer.section, z, transfer.moment));
    let limit = allowed(place, face, &mut working)?;
    let stress = -transfer.section.stress(z, transfer.moment);
    let subject = Subject::Stress(StressedPart::ConcreteAtTransfer);
    Some(
        Check::new(subject, stress, limit.stress, Megapascal, limit.basis)
            .at(place.at.x)
            .showing(working),
    )
}

//! A prestressed member up to transfer: the stresses of its tendons and its concrete, and whether it
//! stays uncracked as its history takes it to.

use super::outcome::worst;
use super::stress_working;
use super::subject::StressedPart;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::analysis::beam::CombinationResponse;
use crate::analysis::life::{AgeingBeam, Life, PlaceLife, TendonLife};
use crate::codes::Unit::Megapascal;
use crate::codes::{Basis, Code, LimitedStress, Step, StressLimit, Tensioning, Working};
use crate::notes::{Notes, Overstress, PrestressWarning, Reason};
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
    let is_pretensioned = beam.prestressing.production.method != Tensioning::Post;
    let tests_may_justify = |check: &Check| !check.passes() && check.utilisation() <= 0.7 / 0.6;
    if beam.prestressing.code == Code::En1992
        && is_pretensioned
        && concrete.iter().any(tests_may_justify)
    {
        findings.notes.warn(PrestressWarning::TestsMayJustifyTransfer.into());
    }
    let checks =
        [worst(at_jack, Check::utilisation), worst(after_transfer, Check::utilisation), concrete];
    findings.outcomes.extend(checks.into_iter().flatten().map(Into::into));
    if is_crushed_once_cracked(beam, life, responses) {
        findings
            .outcomes
            .push(Outcome::omitted(Topic::CracksAtTransfer, Reason::CrushedOnceCracked));
    }
    warn_of_overstress(beam, life, &mut findings.notes);
}

/// The check of compression takes the whole section, which a deep crack makes untrue.
fn is_crushed_once_cracked(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
) -> bool {
    let allowed = allowed_at_transfer(beam, life, responses);
    life.stations.iter().any(|place| {
        let stresses = place.transfer_stresses(beam);
        let face = if stresses.bottom < stresses.top { Bending::Sagging } else { Bending::Hogging };
        let is_past = |stress: f64| {
            allowed(place, face, &mut Working::skipped()).is_some_and(|limit| stress > limit.stress)
        };
        place.at_transfer().cracked_compression.is_some_and(is_past)
    })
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
    let CompressedFace { place, face, .. } = worst(uses, |face| (face.utilisation * 1e9).round())?;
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

fn warn_of_overstress(beam: AgeingBeam, life: &Life, notes: &mut Notes) {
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

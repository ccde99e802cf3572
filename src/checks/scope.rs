//! What a model leaves out, and what the program never checks.

use super::{Findings, Outcome, Topic, prestress_scope};
use crate::analysis::Responses;
use crate::model::{BeamModel, Combination, FloorShape, Model, State, TrafficFactors};
use crate::notes::{Reason, Warning};

const NEVER_CHECKED: [Topic; 4] =
    [Topic::ServiceStresses, Topic::Stability, Topic::Fire, Topic::Fatigue];

pub(super) fn check(model: &Model, responses: &Responses, findings: &mut Findings) {
    findings
        .outcomes
        .extend(NEVER_CHECKED.map(|topic| Outcome::omitted(topic, Reason::NotCovered)));
    let mut omit = |topic: Topic, reason: Reason, is_omitted: bool| {
        findings.outcomes.extend(is_omitted.then(|| Outcome::omitted(topic, reason)));
    };
    let is_impossible = |warning: &Warning| matches!(warning, Warning::ImpossibleStrength(_));
    let has_impossible = model.notes.warnings.iter().any(is_impossible);
    omit(Topic::TrueMaterials, Reason::ImpossibleStrength, has_impossible);
    let is_compressed =
        model.sections.iter().filter_map(|section| section.reinforced()).any(|section| {
            section.service.axial_force < 0.0
                || section.actions.iter().any(|action| action.axial_force < 0.0)
        });
    omit(Topic::LeastEccentricity, Reason::NotCovered, is_compressed);
    omit(Topic::TorsionResistance, Reason::NotCovered, model.torsion.is_some());
    omit(Topic::GirderPlates, Reason::NotCovered, model.girder.is_some());
    let has_detailing = model.beam.as_ref().is_some_and(|beam| beam.checks_detailing);
    let described = model.description();
    let has_bar_ends = has_detailing && described.is_some();
    let has_widths = described.is_some_and(|member| {
        member.bearings.all.iter().all(|bearing| bearing.is_continuous || bearing.width > 0.0)
    });
    omit(Topic::Detailing, Reason::NotAsked, !has_detailing);
    omit(Topic::Anchorage, Reason::NotAsked, !has_bar_ends || !has_widths);
    omit(Topic::SteelIntoSupports, Reason::NotCovered, has_detailing && !has_bar_ends);
    omit(Topic::BarLengths, Reason::NotCovered, has_detailing && !has_bar_ends);
    omit(Topic::Curtailment, Reason::NotAsked, described.is_some() && !has_detailing);
    omit(Topic::LapsAndTopEnds, Reason::NotCovered, has_bar_ends);
    omit(Topic::DurabilityCover, Reason::NotCovered, has_detailing);
    let has_flange = described.is_some_and(|member| member.section.flange_thickness.is_some());
    let is_too_wide = described.is_some_and(|member| member.section.is_flange_too_wide);
    omit(Topic::EffectiveFlange, Reason::FlangeTooWide, is_too_wide);
    omit(Topic::FlangeCracking, Reason::NotCovered, has_flange);
    omit(Topic::FlangeShear, Reason::NotCovered, has_flange);
    let shapes = model.sections.iter().filter_map(|section| section.reinforced()?.floor_shape);
    let shapes: Vec<FloorShape> =
        shapes.chain(described.and_then(|member| member.section.floor_shape)).collect();
    omit(Topic::EllTorsion, Reason::NotCovered, shapes.contains(&FloorShape::Ell));
    omit(Topic::Punching, Reason::NotCovered, shapes.contains(&FloorShape::Slab));
    if let Some(beam) = &model.beam {
        let has_envelope = responses.combinations.iter().any(|response| response.is_envelope());
        check_beam(beam, beam.has_strength(&model.sections), has_envelope, findings);
        prestress_scope::check(beam, &model.sections, findings);
    }
}

/// What the combinations of a beam, or of a deck, leave out.
pub(super) fn check_beam(
    beam: &BeamModel,
    has_strength: bool,
    has_envelope: bool,
    findings: &mut Findings,
) {
    let mut omit = |topic: Topic, reason: Reason, is_omitted: bool| {
        findings.outcomes.extend(is_omitted.then(|| Outcome::omitted(topic, reason)));
    };
    omit(Topic::StaticEquilibrium, Reason::NotCovered, beam.has_generated_combinations);

    let has_state =
        |state: State| beam.combinations.iter().any(|combination| combination.state == state);
    let has_shear = beam.combinations.iter().any(|combination| beam.asks_for_shear(combination));
    let has_cracks =
        beam.combinations.iter().any(|combination| beam.asks_for_crack_widths(combination));
    let uses_traffic = beam.combinations.iter().any(|combination| combination.moving.is_some());
    omit(Topic::BendingStrength, Reason::NotAsked, !has_state(State::Strength));
    omit(
        Topic::Deflection,
        Reason::NotAsked,
        !has_state(State::Service) && !has_state(State::LongTerm),
    );
    omit(Topic::Shear, Reason::NotAsked, !has_shear);
    omit(Topic::Curtailment, Reason::NotAsked, !has_shear);
    omit(Topic::CrackWidths, Reason::NotAsked, !has_cracks);
    omit(Topic::CreepAndShrinkage, Reason::NotAsked, !has_state(State::LongTerm));
    omit(Topic::PatternedLoading, Reason::NotAsked, !has_envelope);
    omit(Topic::Traffic, Reason::NotAsked, !beam.traffic.is_empty() && !uses_traffic);
    omit(Topic::TorsionResistance, Reason::NotAsked, !beam.twist_supports.is_empty() && !has_shear);
    // A key that asks for a check is not honoured without a combination to make it under.
    omit(Topic::Shear, Reason::NoStrengthCombination, beam.checks_shear && !has_shear);
    omit(
        Topic::CrackWidths,
        Reason::NoServiceCombination,
        beam.crack_width_limit.is_some() && !has_cracks,
    );
    if has_strength {
        check_loads_in_strength(beam, findings);
    }
}

/// Every case that has forces, and every traffic, must be in some strength combination, whole and
/// in its own direction.
fn check_loads_in_strength(beam: &BeamModel, findings: &mut Findings) {
    let strength: Vec<&Combination> = beam
        .combinations
        .iter()
        .filter(|combination| combination.state == State::Strength)
        .collect();
    // With no strength combination, only a load that no combination has at all is left out.
    let needed: Vec<&Combination> =
        if strength.is_empty() { beam.combinations.iter().collect() } else { strength };
    let mut cases: Vec<&str> = beam
        .loads
        .iter()
        .filter(|entry| entry.load.has_force())
        .map(|entry| entry.case.as_str())
        .collect();
    cases.sort_unstable();
    cases.dedup();
    for case in cases {
        let acts = |combination: &&Combination| {
            combination.factor(case).is_some_and(|factor| factor > 0.0)
                || combination.state != State::Strength && combination.uses(case)
        };
        if !needed.iter().any(acts) {
            findings
                .outcomes
                .push(Outcome::omitted(Topic::StrengthUnderCase(case.into()), Reason::LeftOut));
            findings.notes.warn(Warning::CaseNotInStrength { case: case.into() });
        }
    }
    for (index, traffic) in beam.traffic.iter().enumerate() {
        let has = |factor: fn(TrafficFactors) -> f64| {
            let mut moving = needed.iter().filter_map(|combination| combination.moving);
            moving.any(|moving| {
                moving.traffic == index
                    && factor(moving.factors).max(factor(moving.short_term)) > 0.0
            })
        };
        let has_axles = traffic.vehicle.trains.iter().any(|train| !train.axles.is_empty());
        if has_axles && !has(|factors| factors.axles)
            || traffic.vehicle.lane != 0.0 && !has(|factors| factors.lane)
        {
            findings.outcomes.push(Outcome::omitted(
                Topic::StrengthUnderTraffic(traffic.name.clone()),
                Reason::LeftOut,
            ));
            findings.notes.warn(Warning::TrafficNotInStrength { traffic: traffic.name.clone() });
        }
    }
    if beam.has_default_combinations {
        findings.notes.warn(Warning::UnfactoredStrength);
    }
}

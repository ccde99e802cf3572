//! What a prestressed member leaves out, and the combinations that its checks cannot do without.

use super::{Findings, Outcome, Topic, tendon_room};
use crate::codes::{Code, Environment, Tensioning};
use crate::model::{BeamModel, Combination, SectionModel, ShapeKind, State};
use crate::notes::{PrestressWarning, Reason};

pub(super) fn check(beam: &BeamModel, sections: &[SectionModel], findings: &mut Findings) {
    if beam.tendons.is_empty() {
        return;
    }
    tendon_room::check(beam, sections, findings);
    let mut omit = |topic: Topic, reason: Reason, is_omitted: bool| {
        findings.outcomes.extend(is_omitted.then(|| Outcome::omitted(topic, reason)));
    };
    let has = |is_kind: fn(&Combination) -> bool| beam.combinations.iter().any(is_kind);
    let has_service = has(|combination| combination.state == State::Service);
    let environment = beam.durability.environment;
    let needs_compression = environment.is_some_and(|found| found != Environment::Mild);
    let is_compressed = beam.combinations.iter().any(|given| beam.asks_for_decompression(given));
    omit(Topic::CrackWidths, Reason::NoFrequentLoads, environment.is_some() && !has_service);
    omit(Topic::Decompression, Reason::NoLoadsForExposure, needs_compression && !is_compressed);
    omit(Topic::AnchorageZones, Reason::NotCovered, true);
    let Some(prestressing) = &beam.prestressing else {
        omit(Topic::PrestressLosses, Reason::NotCovered, true);
        omit(Topic::Decompression, Reason::NotAsked, environment.is_none());
        // Shear would count on the whole force at the very ends.
        let is_pretensioned = beam.tendons.iter().any(|tendon| tendon.is_pretensioned);
        omit(Topic::ShearAtEnds, Reason::NoTransmission, beam.checks_shear && is_pretensioned);
        if beam.checks_shear && beam.tendons.iter().any(|tendon| tendon.duct.is_none()) {
            findings.notes.warn(PrestressWarning::ForceInShear.into());
        }
        return warn_of_loads_left_out(beam, findings);
    };
    let mut used = beam.zones().filter_map(|zone| sections[zone.section].reinforced());
    let is_european = prestressing.code == Code::En1992;
    let is_hollow_core = used.any(|section| section.shape_name == ShapeKind::HollowCore)
        && prestressing.production.method != Tensioning::Post;
    let has_characteristic = has(Combination::is_characteristic);
    omit(Topic::ServiceStresses, Reason::NoCharacteristicLoads, is_european && !has_characteristic);
    omit(Topic::CracksAtTransfer, Reason::NotCovered, true);
    omit(Topic::Handling, Reason::NotCovered, true);
    omit(Topic::ToppingJoint, Reason::NotCovered, prestressing.has_topping);
    omit(Topic::HollowCoreRules, Reason::NotCovered, is_european && is_hollow_core);
    warn_of_loads_left_out(beam, findings);
}

/// Stresses and cracks size the tendons, so a load that only strength sees is likely an oversight.
fn warn_of_loads_left_out(beam: &BeamModel, findings: &mut Findings) {
    if beam.prestressing.is_none() && beam.durability.environment.is_none() {
        return;
    }
    let loads = beam.loads.iter().filter(|entry| entry.load.has_force());
    let traffic = beam.traffic.iter().map(|traffic| &traffic.name);
    let has_limits = beam.prestressing.as_ref().is_some_and(|given| given.code == Code::En1992)
        && beam.combinations.iter().any(Combination::is_characteristic);
    for name in loads.map(|entry| &entry.case).chain(traffic) {
        let has_it = |given: &&Combination| match beam
            .traffic
            .iter()
            .position(|other| other.name == *name)
        {
            Some(index) => given.moving.is_some_and(|moving| moving.traffic == index),
            None => given.uses(name),
        };
        let with_it = || beam.combinations.iter().filter(has_it);
        let name = name.clone();
        if with_it().all(|given| given.state == State::Strength) {
            findings.notes.warn(PrestressWarning::NotInService { name }.into());
        } else if has_limits && !with_it().any(Combination::is_characteristic) {
            findings.notes.warn(PrestressWarning::NotCharacteristic { name }.into());
        } else if !has_limits && with_it().all(|given| is_in_part(given, &name)) {
            findings.notes.warn(PrestressWarning::OnlyInPart { name }.into());
        }
    }
}

/// Whether a combination leaves the checks in service short of the whole of a load case.
fn is_in_part(given: &Combination, case: &str) -> bool {
    let factors = [given.factor(case), given.short_term_factor(case)];
    let total: f64 = factors.into_iter().flatten().sum();
    given.state == State::Strength || given.uses(case) && total.abs() < 1.0 - 1e-9
}

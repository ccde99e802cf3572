//! A prestressed member in service: the limits of stress, and decompression. Each is checked at the end
//! of its life, and also at the loading age if it is worse then.

use super::outcome::worst;
use super::subject::StressedPart;
use super::{Check, Findings, Outcome, Subject, Topic, stress_working};
use crate::analysis::beam::{Case, FibreStress, ServiceStresses};
use crate::analysis::tendon_place::Age;
use crate::codes::Unit::{KilonewtonMetre, Megapascal, Ratio};
use crate::codes::{Basis, Code, LimitedStress, Step, Working};
use crate::model::State;
use crate::notes::{PrestressWarning, Reason, Warning};

const DECOMPRESSION: Basis = Basis::Clause(Code::En1992, "table 7.1N");

pub(super) fn check(case: Case, findings: &mut Findings) {
    let model = case.member.model;
    if model.tendons.is_empty() {
        return;
    }
    let needs_compression = model.asks_for_decompression(case.combination);
    let Some(stresses) = &case.response.stresses else {
        let omitted = Outcome::omitted(Topic::Decompression, Reason::FailsInBending);
        return findings.outcomes.extend(needs_compression.then_some(omitted));
    };
    let checks_of = |stresses: &ServiceStresses, age: Age| {
        let has_limits = model.prestressing.is_some();
        let mut checks = if has_limits { limits(case, stresses, age) } else { Vec::new() };
        let near_tendons = stresses.near_tendons.filter(|_| needs_compression);
        checks.push(near_tendons.map(|fibre| decompression(case, &fibre)));
        checks
    };
    let late = checks_of(stresses, Age::End);
    let early = case.response.stresses_at_loading.iter();
    let early = early.flat_map(|stresses| checks_of(stresses, Age::Loading)).zip(&late);
    let worse: Vec<Check> =
        early.filter_map(|(early, late)| early?.if_worse_at_loading(late.as_ref())).collect();
    findings.outcomes.extend(late.into_iter().flatten().chain(worse).map(Outcome::from));
    warn_of_decompression(case, stresses, findings);
}

/// Each part has the same place among them at either age. Two limits are for the end alone: that of
/// the tendons, which is after their losses, and that of linear creep, which `overstress` tries earlier.
fn limits(case: Case, stresses: &ServiceStresses, age: Age) -> Vec<Option<Check>> {
    let at_end_only = |check: Option<Check>| check.filter(|_| age == Age::End);
    let concrete = |limited: fn(f64) -> LimitedStress<'static>| {
        let check = |part: StressedPart, fibre: Option<FibreStress>| {
            fibre.and_then(|fibre| against(case, part, &fibre, limited(fibre.strength)))
        };
        vec![
            check(StressedPart::Concrete, stresses.compression),
            check(StressedPart::Topping, stresses.topping_compression),
        ]
    };
    if case.combination.state == State::LongTerm {
        return concrete(LimitedStress::SustainedConcrete).into_iter().map(at_end_only).collect();
    }
    if case.combination.is_frequent {
        return Vec::new();
    }
    let mut checks = concrete(LimitedStress::Concrete);
    checks.push(stresses.bars.and_then(|fibre| {
        against(case, StressedPart::Bars, &fibre, LimitedStress::Bars(fibre.strength))
    }));
    let tendons = case.member.model.tendons.iter().zip(&stresses.tendons).enumerate();
    let tendons = tendons.filter_map(|(index, (tendon, fibre))| {
        let part = StressedPart::Tendon { number: index + 1 };
        against(case, part, fibre.as_ref()?, LimitedStress::Tendon(&tendon.grade))
    });
    checks.push(at_end_only(worst(tendons, Check::utilisation)));
    checks
}

/// `None` if the code does not limit this stress.
fn against(
    case: Case,
    part: StressedPart,
    fibre: &FibreStress,
    limited: LimitedStress,
) -> Option<Check> {
    let (symbol, stress) = match part {
        StressedPart::Bars => ("σs", fibre.stress),
        StressedPart::Tendon { .. } => ("σp", fibre.stress),
        _ => ("σc", -fibre.stress),
    };
    let mut working = Working::kept();
    working.add(|| [scatter_step(fibre)]);
    working.add(|| match fibre.section {
        Some(section) if part == StressedPart::Concrete => {
            stress_working::compression(&section, fibre.z, fibre.moment)
        }
        section => {
            let basis = if section.is_some() { Basis::Analysis } else { Basis::CrackedSection };
            vec![
                Step::given("M", fibre.moment, KilonewtonMetre, Basis::Analysis),
                Step::given(symbol, stress, Megapascal, basis),
            ]
        }
    });
    let limit = case.member.reinforced_at(fibre.at)?.rules().stress_limit(limited, &mut working)?;
    let check =
        Check::new(Subject::Stress(part), stress.max(0.0), limit.stress, Megapascal, limit.basis);
    Some(check.under(case, fibre.arrangement).at(fibre.at.x).showing(working))
}

fn scatter_step(fibre: &FibreStress) -> Step {
    let basis =
        if fibre.scatter == 1.0 { Basis::Model } else { Basis::Clause(Code::En1992, "5.10.9") };
    Step::given("r", fibre.scatter, Ratio, basis)
}

/// A stress has no ratio to a limit of nothing, so it is measured in units of fctm from there.
fn decompression(case: Case, fibre: &FibreStress) -> Check {
    let utilisation = (1.0 + fibre.stress / fibre.strength).max(0.0);
    let mut working = Working::kept();
    working.add(|| [scatter_step(fibre)]);
    working.add(|| {
        fibre
            .section
            .iter()
            .flat_map(|section| stress_working::tension(section, fibre.z, fibre.moment))
    });
    working.add(|| {
        [
            Step::given("fctm", fibre.strength, Megapascal, Basis::Model),
            Step::worked("η", "max(1 + {σct}/{fctm}, 0)", utilisation, Ratio, DECOMPRESSION),
        ]
    });
    let check = Check::new(Subject::Decompression, utilisation, 1.0, Ratio, DECOMPRESSION);
    check.under(case, fibre.arrangement).at(fibre.at.x).showing(working)
}

/// Once, where an exposure might have failed the member. With a given force, any face counts.
fn warn_of_decompression(case: Case, stresses: &ServiceStresses, findings: &mut Findings) {
    let model = case.member.model;
    let x = match &model.prestressing {
        _ if model.durability.is_given => None,
        Some(_) if model.durability.environment.is_none() => None,
        Some(_) if !model.limits_crack_widths(case.combination) => None,
        Some(_) => {
            let ages = [stresses].into_iter().chain(&case.response.stresses_at_loading);
            let mut fibres = ages.filter_map(|stresses| stresses.near_tendons);
            fibres.find(|fibre| fibre.stress > 0.0).map(|fibre| fibre.at.x)
        }
        None => {
            let nearest = case.response.solved().and_then(|solved| solved.decompression);
            nearest.filter(|nearest| nearest.margin < 0.0).map(|nearest| nearest.x)
        }
    };
    let section = model.zones().find_map(|zone| case.member.sections[zone.section].reinforced());
    let has_warned = findings.notes.warnings.iter().any(|warning| {
        matches!(warning, Warning::Prestress(PrestressWarning::Decompresses { .. }))
    });
    if let (Some(x), Some(section), false) = (x, section, has_warned) {
        let combination = case.combination.name.clone();
        let code = section.concrete.recipe.code;
        findings.notes.warn(PrestressWarning::Decompresses { combination, x, code }.into());
    }
}

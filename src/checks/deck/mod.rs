//! The checks of a deck: those of a beam, made on each span of each member and on each cross-beam.

mod merging;
mod rating;

use rayon::prelude::*;

use rating::DeckRating;

use super::strength::Resisting;
use super::{
    Check, CheckKind, CombinationChecks, Findings, Omission, Outcome, Subject, Topic, bending,
    crack_width, deflection, resist, scope, torque_estimate,
};
use crate::analysis::AnalysisError;
use crate::analysis::deck::{Deck, DeckCase, SpanCase};
use crate::analysis::progress::Progress;
use crate::deck::{Joints, Rib};
use crate::model::State;
use crate::notes::{DeckWarning, HalvedResult, Notes, Reason, Warning};

/// A torque below this, in N m, is rounding.
const NO_TORQUE: f64 = 1.0;

/// What the checks of one combination found, besides their outcomes.
#[derive(Debug, Clone)]
pub(crate) struct DeckChecks {
    /// For each span of each rib.
    pub spans: Vec<CombinationChecks>,
    pub rating: Option<DeckRating>,
}

/// `cases` holds the deck under each of its combinations.
pub(super) fn check(
    deck: Deck,
    cases: &[DeckCase],
    progress: &Progress,
    findings: &mut Findings,
) -> Result<Vec<DeckChecks>, AnalysisError> {
    let mut all = Vec::new();
    for &case in cases {
        let spans: Vec<SpanCase> = case.spans().collect();
        let check = |&span: &SpanCase| {
            let mut found =
                Findings { outcomes: Vec::new(), notes: findings.notes.for_next_stage() };
            let checks = check_span(span, cases, &mut found);
            (checks, (span.rib, found))
        };
        let (checks, found): (Vec<_>, Vec<_>) = spans.par_iter().map(check).unzip();
        let first = findings.outcomes.len();
        merging::merge(found, findings);
        let made: Vec<Check> =
            findings.outcomes[first..].iter().filter_map(Outcome::check).cloned().collect();
        findings.outcomes.extend(doubted_by_halving(case, &made));
        note_torques(case, &made, &mut findings.notes);
        let rating = rating::of_traffic(case, &made, progress).map_err(|source| {
            AnalysisError::Deck { name: case.combination.name.clone(), source }
        })?;
        all.push(DeckChecks { spans: checks, rating });
    }
    list_unchecked(deck, cases, findings);
    Ok(all)
}

fn check_span(span: SpanCase, cases: &[DeckCase], findings: &mut Findings) -> CombinationChecks {
    let SpanCase { index, case, .. } = span;
    if case.combination.state == State::Strength {
        // A beam that is elastic throughout says nothing of that, but among ribs that can fail it must.
        if cases[0].deck.model.has_strength(case.member.sections)
            && !case.member.model.has_strength(case.member.sections)
        {
            findings.outcomes.push(Outcome::skipped(
                case,
                Topic::BendingStrength,
                Reason::NoStrength,
                span.span.over,
            ));
        }
        // The spans are checked side by side, so no one of them tells the progress.
        return resist(&Resisting::new(case, &Progress::default()), findings);
    }
    bending::check(case, findings);
    if let Some(number) = span.span.number {
        deflection::check(case, number..number + 1, findings);
    }
    torque_estimate::check_beam(case, &[span.span.over], findings);
    let long_term = cases.iter().filter(|other| other.combination.state == State::LongTerm);
    let long_term = long_term.map(|other| &other.response.spans[index].response).collect();
    CombinationChecks {
        cracks: crack_width::check(case, long_term, findings),
        ..CombinationChecks::default()
    }
}

/// A check that passes by less than halving the cells changes its effect gives no pass.
fn doubted_by_halving(case: DeckCase, made: &[Check]) -> Option<Outcome> {
    let change = |result: HalvedResult| case.response.halving_change(result).unwrap_or(0.0);
    let growth = |check: &Check| match check.subject.kind() {
        CheckKind::Bending => 1.0 / (1.0 + change(HalvedResult::LimitFactor)),
        CheckKind::Shear => 1.0 + change(HalvedResult::Shear),
        CheckKind::Torsion | CheckKind::TorqueEstimate => 1.0 + change(HalvedResult::Torque),
        CheckKind::Deflection => 1.0 + change(HalvedResult::Deflection),
        _ => 1.0 + change(HalvedResult::Moment),
    };
    let doubted =
        made.iter().find(|check| check.passes() && check.utilisation() * growth(check) > 1.0)?;
    Some(Outcome::NotChecked(Omission {
        topic: Topic::Convergence(doubted.subject.kind()),
        reason: Reason::GridInDoubt,
        combination: doubted.combination.clone(),
        over: None,
        ribs: Vec::from_iter(doubted.rib),
    }))
}

/// Members share their loads by twisting, so a torque that nothing is held against must be named.
fn note_torques(case: DeckCase, made: &[Check], notes: &mut Notes) {
    if made.iter().any(|check| check.subject == Subject::TorqueEstimate) {
        notes.warn(Warning::EstimateTestedOnSmallBoxes);
    }
    if case.combination.state != State::Strength
        || !case.deck.model.has_strength(case.deck.sections)
    {
        return;
    }
    let is_unchecked = |span: &SpanCase| {
        let mut stations = span.kept.twist.stations.iter().flatten();
        !span.case.member.model.checks_shear
            && stations
                .any(|station| station.strength.is_none() && station.torque.abs() > NO_TORQUE)
    };
    let mut ribs: Vec<Rib> = case.spans().filter(is_unchecked).map(|span| span.rib).collect();
    ribs.dedup();
    if !ribs.is_empty() {
        notes.warn(DeckWarning::TorqueNotChecked { ribs }.into());
    }
}

/// What the model leaves out, and what is never checked in a deck.
fn list_unchecked(deck: Deck, cases: &[DeckCase], findings: &mut Findings) {
    let model = deck.model;
    let first = findings.outcomes.len();
    let has_envelope = cases.iter().any(|case| case.response.arrangement_count() > 1);
    scope::check_beam(model.along(), model.has_strength(deck.sections), has_envelope, findings);
    let joints = match model.plan.connection.joints {
        Joints::Slab => Topic::DeckSlab,
        Joints::Keys { .. } => Topic::DeckKeys,
    };
    let is_patterned =
        model.combinations().iter().any(|combination| !combination.patterned.is_empty());
    let topics = [joints, Topic::Bearings, Topic::StaticEquilibrium]
        .into_iter()
        .chain(is_patterned.then_some(Topic::PatternsAcross));
    findings.outcomes.extend(topics.map(|topic| Outcome::omitted(topic, Reason::NotCovered)));
    for outcome in &mut findings.outcomes[first..] {
        if let Outcome::NotChecked(omission) = outcome {
            omission.ribs = model.plan.ribs().collect();
        }
    }
}

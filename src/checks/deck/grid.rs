//! Withholds a pass that a finer grid could undo.

use super::finer::{FinerChecks, FinerGrid, SpanValues, SubjectUse};
use crate::analysis::deck::{DeckCase, SpanCase};
use crate::analysis::progress::Progress;
use crate::checks::strength::Resisting;
use crate::checks::torsion::TwistedBeam;
use crate::checks::{CheckKind, Omission, Outcome, Topic};
use crate::notes::{DeckWarning, HalvedResult, Notes, Reason, RefinedResult};

/// A result that a finer grid raises by more than this share earns a warning.
const COARSE: f64 = 0.05;
/// Without a finer grid, only a check below this utilisation passes.
const SAFE_UNSEEN: f64 = 0.5;
/// A check of torsion moves to and fro with the grid, as the first cracks move from node to node. Up
/// to 1.4 % was found.
const TORQUE_SCATTER: f64 = 0.02;

/// An omission for each of a span's checks that passes as `given`, and might not on a finer grid.
pub(super) fn doubts(
    case: DeckCase,
    span: SpanCase,
    given: &SpanValues,
    finer_checks: &FinerChecks,
) -> Vec<Outcome> {
    let omission = |found: &SubjectUse, reason: Reason| {
        let omission = Omission {
            topic: Topic::Convergence(found.subject.kind()),
            reason,
            combination: Some(case.combination.name.clone()),
            over: None,
            ribs: Vec::new(),
            exceeded: None,
        };
        (given.utilisation(&found.subject) <= 1.0).then_some(Outcome::NotChecked(omission))
    };
    let by_whole_deck = given.uses().iter().filter(|found| could_fail(case, span, found));
    let mut doubts: Vec<_> =
        by_whole_deck.map(|found| omission(found, Reason::GridInDoubt)).collect();
    match finer_checks {
        FinerChecks::Needless => {}
        FinerChecks::Impossible => {
            let unsafe_unseen = given.uses().iter().filter(|found| found.utilisation > SAFE_UNSEEN);
            doubts.extend(unsafe_unseen.map(|found| omission(found, Reason::NoFinerGrid)));
        }
        FinerChecks::Found { fine, halved, .. } => {
            let fine = &fine[span.index];
            let halved = &halved[span.index];
            // A place whose force is still growing may take over from the one that governs now.
            let growth = |found: &SubjectUse| match found.subject.kind() {
                CheckKind::Shear => fine.peak_growth(halved, RefinedResult::Shear),
                CheckKind::Torsion | CheckKind::TorqueEstimate => {
                    fine.peak_growth(halved, RefinedResult::Torque).max(TORQUE_SCATTER)
                }
                _ => 0.0,
            };
            let fails = |found: &&SubjectUse| {
                let greatest = found.utilisation.max(given.utilisation(&found.subject));
                settled(fine.utilisation(&found.subject), found.utilisation) > 1.0
                    || greatest * (1.0 + growth(found)) > 1.0
            };
            let failing = halved.uses().iter().filter(fails);
            doubts.extend(failing.map(|found| omission(found, Reason::GridInDoubt)));
        }
    }
    doubts.into_iter().flatten().collect()
}

/// The most that a utilisation may come to, from its values on a `fine` grid and on that one `halved`.
///
/// Where the error is in proportion to the cells, halving them shows only half of it. A check that
/// appears only then, as a crack may, has jumped and shows no trend.
fn settled(fine: f64, halved: f64) -> f64 {
    if fine > 0.0 { fine.max(halved + (halved - fine)) } else { halved }
}

pub(super) fn warn(case: DeckCase, finer: &FinerGrid, notes: &mut Notes) {
    let growths: Vec<_> =
        finer.growths.iter().copied().filter(|growth| growth.change() > COARSE).collect();
    if !growths.is_empty() {
        let combination = case.combination.name.clone();
        let cells_per_span = finer.cells_per_span;
        notes.warn(DeckWarning::FinerGrid { combination, cells_per_span, growths }.into());
    }
}

/// By twice what halving does to the whole deck. That stands for what checking a span again does
/// not show: the limit factor, and the other places that a finer grid has for a traffic.
fn could_fail(case: DeckCase, span: SpanCase, found: &SubjectUse) -> bool {
    let change = |result: HalvedResult| case.response.halving_change(result).unwrap_or(0.0);
    let ratio = |result: HalvedResult| 1.0 + 2.0 * change(result);
    let of_torque = ratio(HalvedResult::Torque).max(1.0 + hidden_torque(case));
    let fails_at = |ratio: f64| found.utilisation * ratio > 1.0;
    match found.subject.kind() {
        CheckKind::Bending => found.utilisation > ratio(HalvedResult::LimitFactor),
        _ if case.combination.moving.is_none() => false,
        CheckKind::Shear => fails_at(ratio(HalvedResult::Shear)),
        CheckKind::TorqueEstimate => fails_at(of_torque),
        CheckKind::Deflection => fails_at(ratio(HalvedResult::Deflection)),
        // Most of this check may be the shear and the moment, which the torque's change leaves alone.
        CheckKind::Torsion => {
            let of_rest = ratio(HalvedResult::Shear).max(ratio(HalvedResult::Moment));
            fails_at(of_torque.max(of_rest)) && of_rest * torsion(span, of_torque / of_rest) > 1.0
        }
        _ => fails_at(ratio(HalvedResult::Moment)),
    }
}

/// The share of a torque that halving does not show, since it leaves the wheels where they stand. A
/// finer grid has other places for them: up to 2.1 % was found at 40 cells a span, and 2.7 % at 20.
fn hidden_torque(case: DeckCase) -> f64 {
    1.0 / case.deck.model.cells_per_span as f64
}

/// The utilisation in torsion with a `factor` on the torques alone.
fn torsion(span: SpanCase, factor: f64) -> f64 {
    let progress = Progress::default();
    let beam = Resisting::new(span.case, &progress);
    let under = |arrangement: usize| {
        let torque = span.kept.twist.torque(arrangement);
        TwistedBeam::new(&beam, beam.loading(arrangement), &|at| factor * torque(at))
            .utilisation(0.0)
    };
    (0..beam.arrangement_count()).map(under).fold(0.0, f64::max)
}

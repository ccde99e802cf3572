//! Withholds a pass that a finer grid could undo.

use crate::analysis::deck::{DeckCase, SpanCase};
use crate::analysis::progress::Progress;
use crate::checks::strength::Resisting;
use crate::checks::torsion::TwistedBeam;
use crate::checks::{Check, CheckKind, Omission, Outcome, Topic};
use crate::notes::{HalvedResult, Reason};

/// An omission for each of a span's checks that passes by less than a finer grid could add to it.
pub(super) fn doubts(case: DeckCase, span: SpanCase, made: &[Outcome]) -> Vec<Outcome> {
    let passing = made.iter().filter_map(Outcome::check).filter(|check| check.passes());
    let omission = |check: &Check| {
        Outcome::NotChecked(Omission {
            topic: Topic::Convergence(check.subject.kind()),
            reason: Reason::GridInDoubt,
            combination: check.combination.clone(),
            over: None,
            ribs: Vec::new(),
            exceeded: None,
        })
    };
    passing.filter(|check| could_fail(case, span, check)).map(omission).collect()
}

fn could_fail(case: DeckCase, span: SpanCase, check: &Check) -> bool {
    let change = |result: HalvedResult| case.response.halving_change(result).unwrap_or(0.0);
    // Where the error is in proportion to the cells, as in a torque or in the shear beside a point
    // load, halving them shows only half of it.
    let ratio = |result: HalvedResult| 1.0 + 2.0 * change(result);
    let torque_ratio = |result: HalvedResult| ratio(result).max(1.0 + hidden_torque(case));
    let fails_at = |ratio: f64| check.utilisation() * ratio > 1.0;
    match check.subject.kind() {
        CheckKind::Bending => check.utilisation() > ratio(HalvedResult::LimitFactor),
        CheckKind::Shear => fails_at(ratio(HalvedResult::Shear)),
        CheckKind::TorqueEstimate => fails_at(
            torque_ratio(HalvedResult::Torque).max(torque_ratio(HalvedResult::TorqueEstimate)),
        ),
        CheckKind::Deflection => fails_at(ratio(HalvedResult::Deflection)),
        // Most of this check may be the shear and the moment, which the torque's change leaves alone.
        CheckKind::Torsion => {
            let of_torque = torque_ratio(HalvedResult::Torque);
            let of_rest = ratio(HalvedResult::Shear).max(ratio(HalvedResult::Moment));
            fails_at(of_torque.max(of_rest)) && of_rest * torsion(span, of_torque / of_rest) > 1.0
        }
        _ => fails_at(ratio(HalvedResult::Moment)),
    }
}

/// The share of a torque that halving does not show, since it leaves the wheels where they stand. A
/// finer grid has other places for them: up to 2.1 % was found at 40 cells a span, and 2.7 % at 20.
fn hidden_torque(case: DeckCase) -> f64 {
    case.combination.moving.map_or(0.0, |_| 1.0 / case.deck.model.cells_per_span as f64)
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

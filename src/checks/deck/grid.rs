//! Withholds a pass that a finer grid could undo.

use crate::analysis::deck::{DeckCombination, SpanCase};
use crate::analysis::progress::Progress;
use crate::checks::strength::Resisting;
use crate::checks::torsion::TwistedBeam;
use crate::checks::{Check, CheckKind, Omission, Outcome, Topic};
use crate::notes::{HalvedResult, Reason};

/// An omission for each of a span's checks that passes by less than halving the cells adds to it.
pub(super) fn doubts(response: &DeckCombination, span: SpanCase, made: &[Outcome]) -> Vec<Outcome> {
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
    passing.filter(|check| could_fail(response, span, check)).map(omission).collect()
}

fn could_fail(response: &DeckCombination, span: SpanCase, check: &Check) -> bool {
    let ratio = |result: HalvedResult| 1.0 + response.halving_change(result).unwrap_or(0.0);
    let fails_at = |ratio: f64| check.utilisation() * ratio > 1.0;
    match check.subject.kind() {
        CheckKind::Bending => fails_at(1.0 / ratio(HalvedResult::LimitFactor)),
        CheckKind::Shear => fails_at(ratio(HalvedResult::Shear)),
        CheckKind::TorqueEstimate => fails_at(ratio(HalvedResult::Torque)),
        CheckKind::Deflection => fails_at(ratio(HalvedResult::Deflection)),
        // Most of this check may be the shear and the moment, which the torque's change leaves alone.
        CheckKind::Torsion => {
            let of_torque = ratio(HalvedResult::Torque);
            let of_rest = ratio(HalvedResult::Shear).max(ratio(HalvedResult::Moment));
            fails_at(of_torque.max(of_rest)) && of_rest * torsion(span, of_torque / of_rest) > 1.0
        }
        _ => fails_at(ratio(HalvedResult::Moment)),
    }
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

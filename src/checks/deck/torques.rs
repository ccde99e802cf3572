//! What the torques of a deck are held against. Members share their loads by twisting, so a torque
//! that has nothing must be named.

use crate::analysis::deck::{DeckCase, SpanCase};
use crate::analysis::twist::TwistStation;
use crate::basics::{Extent, Position};
use crate::checks::strength::{Loading, Resisting};
use crate::checks::torsion::TwistedBeam;
use crate::checks::{Check, Outcome, Subject, Topic};
use crate::deck::Rib;
use crate::model::State;
use crate::notes::{DeckWarning, Notes, Reason, Warning};

/// A torque below this, in N m, is rounding.
const NO_TORQUE: f64 = 1.0;
/// In N m. By itself a torque has a utilisation in proportion to it, so any will do.
const TRIAL_TORQUE: f64 = 1e3;

/// The torque that each of a span's positions could carry without any shear or moment; empty unless
/// shear is asked for.
pub(super) fn resistances(beam: &Resisting) -> Vec<Option<f64>> {
    if !beam.asks_for_shear() {
        return Vec::new();
    }
    let loaded = beam.loading(0);
    let loads: Vec<_> = loaded.loads.iter().map(|load| load.scaled(0.0)).collect();
    let solution = loaded.solution.clone().forces_times(0.0);
    let unloaded = Loading { loads: &loads, solution: &solution, ..loaded };
    let resistance = |place: Position| {
        let torque = |at: Position| if at == place { TRIAL_TORQUE } else { 0.0 };
        let utilisation = TwistedBeam::new(beam, unloaded, &torque).knowing(&[]).utilisation(0.0);
        (utilisation > 0.0).then(|| TRIAL_TORQUE / utilisation)
    };
    beam.positions(unloaded).map(resistance).collect()
}

/// The cells of a span without stirrups that have a torque, and no estimate of their strength.
fn unchecked_cells(span: SpanCase) -> impl Iterator<Item = Extent> {
    let is_bare =
        |station: &TwistStation| station.strength.is_none() && station.torque.abs() > NO_TORQUE;
    let arrangements =
        span.kept.twist.stations.iter().filter(move |_| !span.case.member.model.checks_shear);
    let cells = arrangements.flat_map(|stations| stations.as_chunks::<2>().0);
    cells
        .filter(move |ends| ends.iter().any(is_bare))
        .map(|[start, end]| Extent::new(start.x, end.x))
}

/// A section with a shape gets no pass for such a torque. A given curve is the user's to vouch for.
pub(super) fn withhold(span: SpanCase) -> Option<Outcome> {
    let has_shape =
        |cell: Extent| span.case.member.reinforced_at(Position::right_of(cell.middle())).is_some();
    unchecked_cells(span).any(has_shape).then(|| {
        Outcome::skipped(
            span.case,
            Topic::TorsionResistance,
            Reason::NoTorqueEstimate,
            span.span.over,
        )
    })
}

/// `made` are the checks of the whole deck under the combination.
pub(super) fn warn(case: DeckCase, made: &[Check], notes: &mut Notes) {
    if made.iter().any(|check| check.subject == Subject::TorqueEstimate) {
        notes.warn(Warning::EstimateTestedOnSmallBoxes);
    }
    if case.combination.state != State::Strength
        || !case.deck.model.has_strength(case.deck.sections)
    {
        return;
    }
    let is_unchecked =
        |&span: &SpanCase| unchecked_cells(span).next().is_some() && withhold(span).is_none();
    let mut ribs: Vec<Rib> = case.spans().filter(is_unchecked).map(|span| span.rib).collect();
    ribs.dedup();
    if !ribs.is_empty() {
        notes.warn(DeckWarning::TorqueNotChecked { ribs }.into());
    }
}

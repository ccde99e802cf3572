//! What deserves a second look in a solved deck.

use super::response::{DeckCase, SpanCase};
use crate::analysis::twist::SPIRAL_CRACKING;
use crate::deck::Rib;
use crate::model::State;
use crate::notes::{DeckWarning, HalvedResult, LiftedBearings, Notes, Warning};
use crate::section::Governs;

/// A pull on a bearing below this share of the largest reaction is rounding.
const NO_UPLIFT: f64 = 1e-5;
/// A traffic whose shear grows by more than this share on halving the cells earns a warning.
const COARSE_FOR_TRAFFIC: f64 = 0.02;

/// The change on halving the cells that earns a warning. Some results settle more slowly than others.
fn coarse(result: HalvedResult) -> f64 {
    match result {
        HalvedResult::Moment | HalvedResult::Deflection => 0.01,
        HalvedResult::LimitFactor => 0.03,
        HalvedResult::Shear | HalvedResult::Torque => 0.05,
    }
}

/// `shear_growth` is what halving the cells adds to a member's shear, and so to its distribution factor.
pub(super) fn warn_of_traffic(name: &str, shear_growth: f64, notes: &mut Notes) {
    if shear_growth > COARSE_FOR_TRAFFIC {
        notes.warn(DeckWarning::TrafficGrid { traffic: name.into(), change: shear_growth }.into());
    }
}

pub(super) fn warn(case: DeckCase, notes: &mut Notes) {
    let DeckCase { deck, combination, response } = case;
    let name = || combination.name.clone();
    let changes = response.halving.iter().filter(|found| !found.is_slight);
    for found in changes.filter(|found| found.change.abs() > coarse(found.result)) {
        notes.warn(
            DeckWarning::Grid { combination: name(), result: found.result, change: found.change }
                .into(),
        );
    }
    if let Some(span) = case.limit_span()
        && let Some(reached) =
            span.case.response.limits.strain.filter(|reached| reached.governs == Governs::Cracking)
    {
        let warning = Box::new(Warning::FailsAsItCracks { combination: name(), x: reached.x });
        notes.warn(Warning::OfRibs { ribs: vec![span.rib], warning });
    }
    warn_of_uplift(case, notes);
    let is_rated = combination.state == State::Strength
        && combination.moving.is_some()
        && deck.model.has_strength(deck.sections);
    let mut factors = deck.model.loads.iter().filter_map(|entry| combination.factor(&entry.case));
    if is_rated && factors.all(|factor| factor == 0.0) {
        notes.warn(DeckWarning::TrafficAlone { combination: name() }.into());
    }

    let moment = response.joints.moment;
    if let Some(cracking_moment) =
        deck.model.slab_cracking_moment.filter(|&cracking| moment > cracking)
    {
        notes.warn(DeckWarning::SlabCracks { combination: name(), moment, cracking_moment }.into());
    }
    let ribs_where = |applies: fn(SpanCase) -> bool| {
        let mut ribs: Vec<Rib> =
            case.spans().filter(|&span| applies(span)).map(|span| span.rib).collect();
        ribs.dedup();
        Some(ribs).filter(|ribs| !ribs.is_empty())
    };
    if let Some(ribs) = ribs_where(|span| {
        span.case.twist.and_then(|twist| twist.utilisation()) > Some(SPIRAL_CRACKING)
    }) {
        notes.warn(DeckWarning::SpiralCracks { combination: name(), ribs }.into());
    }
    if let Some(ribs) = ribs_where(sheds_moment)
        .filter(|_| response.is_carried && combination.state == State::Strength)
    {
        notes.warn(DeckWarning::LeansOnJoints { combination: name(), ribs }.into());
    }
}

/// Whether some elastic moment is more than its section can carry.
fn sheds_moment(span: SpanCase) -> bool {
    let response = span.case.response;
    response.beam.as_ref().is_some_and(|beam| {
        response.forces.elastic_peaks.iter().any(|peak| {
            let limits = beam.zones[span.case.member.slice_at(peak.at)].curve.limit_moments;
            peak.moment > limits[peak.bending].abs()
        })
    })
}

fn warn_of_uplift(case: DeckCase, notes: &mut Notes) {
    let members = 0..case.deck.model.plan.member_count;
    let of_member = |member| case.reactions(member).iter().map(|bounds| bounds.least).collect();
    let least: Vec<Vec<f64>> = members.map(of_member).collect();
    let largest = least.iter().flatten().map(|reaction| reaction.abs()).fold(0.0, f64::max);
    let lifted = |support: usize| {
        let is_lifted = |member: &usize| least[member - 1][support] < -NO_UPLIFT * largest - 1.0;
        let members: Vec<usize> = (1..=least.len()).filter(is_lifted).collect();
        (!members.is_empty()).then_some(LiftedBearings { support: support + 1, members })
    };
    let bearings: Vec<LiftedBearings> = (0..least[0].len()).filter_map(lifted).collect();
    if !bearings.is_empty() {
        let force = -least.iter().flatten().copied().fold(0.0, f64::min);
        notes.warn(
            DeckWarning::Uplift { combination: case.combination.name.clone(), bearings, force }
                .into(),
        );
    }
}

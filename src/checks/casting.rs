//! The precast part of a composite member while it alone carries the wet topping. The later checks see
//! only the whole section, so they hold only if it comes through that stage sound and uncracked.

use super::{Findings, Outcome, Topic};
use crate::analysis::life::{AgeingBeam, Life, PlaceLife};
use crate::analysis::member::Member;
use crate::codes::{LimitedStress, Working};
use crate::model::{BeamModel, LoadStage, State};
use crate::notes::Reason;

pub(super) fn check(member: Member, beam: AgeingBeam, life: &Life, findings: &mut Findings) {
    let mut slices = life.slices.iter().enumerate();
    if life.stations.iter().any(|place| is_overstressed(beam, place))
        || slices.any(|(slice, place)| breaks(member, beam, slice, place))
    {
        findings.outcomes.push(Outcome::omitted(Topic::Handling, Reason::WeakUnderTopping));
    }
}

/// Past its tensile strength, or past the limit of compression under characteristic loads.
fn is_overstressed(beam: AgeingBeam, place: &PlaceLife) -> bool {
    let Some(casting) = place.casting else { return false };
    let section = beam.section(place.section);
    let limited = LimitedStress::Concrete(section.concrete.recipe.characteristic);
    let limit = beam.rules().stress_limit(limited, &mut Working::skipped());
    casting.stresses.bottom > section.service.concrete.tensile_strength
        || limit.is_some_and(|limit| -casting.stresses.top > limit.stress)
}

/// Whether the factored moment of that stage is past the precast part's resistance.
fn breaks(member: Member, beam: AgeingBeam, slice: usize, place: &PlaceLife) -> bool {
    let Some(casting) = place.casting else { return false };
    let strands = member.strands(slice, State::Strength);
    let precast = beam.section(place.section).precast().strength.prestressed(&strands);
    let moment = load_factor(beam.model) * casting.moment;
    // What does not even decompress it cannot break it.
    precast.elastic().stress(precast.profile.bottom, moment) > 0.0
        && !precast.tables().bottom.is_ok_and(|table| moment <= table.ultimate().moment)
}

/// The greatest that a strength combination puts on a load of that stage.
fn load_factor(beam: &BeamModel) -> f64 {
    let early = || beam.loads.iter().filter(|entry| entry.stage != LoadStage::Later);
    let strength = beam.combinations.iter().filter(|given| given.state == State::Strength);
    let factors = strength.flat_map(|given| early().filter_map(|entry| given.factor(&entry.case)));
    factors.fold(1.0, f64::max)
}

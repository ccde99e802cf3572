//! What a deck assumes, and what in it deserves a second look.

use super::DeckModel;
use super::connection::RIGID_KEYS;
use super::sections::width_of;
use crate::deck::Joints;
use crate::model::{SectionModel, State};
use crate::notes::{Assumption, DeckAssumption, DeckWarning, Notes};

/// Sections that cover less than this share of the deck's width leave out some of its weight.
const COVERED: f64 = 0.97;
/// In degrees. Nobody models a lesser skew, and every skew that a deck may have is less in radians.
const LIKE_RADIANS: f64 = 0.8;

pub(super) fn note(model: &DeckModel, sections: &[SectionModel], notes: &mut Notes) {
    let plan = &model.plan;
    let held = (1..=plan.supports.len()).filter(|number| plan.holds_twist[number - 1]);
    notes.assume(DeckAssumption::Grillage { cells_per_span: model.cells_per_span }.into());
    notes.assume(DeckAssumption::Bearings { holding_twist: held.collect() }.into());
    if !plan.cross_beams.is_empty() {
        notes.assume(DeckAssumption::CrossBeams.into());
    }
    if model.has_strength(sections) {
        notes.assume(DeckAssumption::StrainLimit.into());
    }
    if model.combinations().iter().any(|combination| combination.state == State::LongTerm) {
        notes.assume(DeckAssumption::Creep.into());
    }
    if model.along().support_widths.iter().any(|&width| width > 0.0) {
        for shaped in
            model.used_sections().into_iter().filter_map(|index| sections[index].reinforced())
        {
            notes.assume(Assumption::BearsOnSupports(shaped.concrete.recipe.code));
        }
    }
    if plan.slant != 0.0 && plan.connection.joints == (Joints::Keys { stiffness: RIGID_KEYS }) {
        notes.warn(DeckWarning::RigidKeysOnSkew.into());
    }
    let skew = plan.slant.atan().to_degrees();
    if skew != 0.0 && skew.abs() < LIKE_RADIANS {
        notes.warn(DeckWarning::SkewLikeRadians { skew }.into());
    }
    note_weight(model, sections, notes);
}

fn note_weight(model: &DeckModel, sections: &[SectionModel], notes: &mut Notes) {
    if model.loads.iter().all(|entry| entry.unit_weight.is_none()) {
        return notes.assume(DeckAssumption::NoSelfWeight.into());
    }
    let narrowest = model.members().iter().filter_map(|member| {
        member.zones().filter_map(|zone| width_of(&sections[zone.section])).reduce(f64::min)
    });
    let covered: f64 = narrowest.sum();
    if covered < COVERED * model.plan.width {
        notes.warn(DeckWarning::SlabWeightLeftOut { covered, width: model.plan.width }.into());
    }
    let differ = model.members().iter().any(|member| member.stretches != model.along().stretches);
    if model.plan.connection.joints != Joints::Slab && (differ || model.plan.slant != 0.0) {
        notes.warn(DeckWarning::PrecastWeightShared.into());
    }
}

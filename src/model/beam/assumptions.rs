//! The assumptions that apply only where several features of a beam meet.

use super::BeamModel;
use crate::codes::{Code, State};
use crate::model::{SectionKind, SectionModel};
use crate::notes::{Assumption, Notes, TorsionAssumption};

/// `sections` are those that the beam uses.
pub(super) fn note(beam: &BeamModel, sections: &[&SectionModel], notes: &mut Notes) {
    if beam.support_widths.iter().any(|&width| width > 0.0) {
        for code in codes(sections) {
            notes.assume(Assumption::BearsOnSupports(code));
        }
    }
    let has_curve = sections.iter().any(|section| matches!(section.kind, SectionKind::Tables(_)));
    if has_curve && beam.combinations.iter().any(|combination| combination.precracked) {
        notes.assume(Assumption::PrecrackedCurve);
    }
    if !beam.twist_supports.is_empty() {
        note_twist(beam, sections, notes);
    }
}

fn codes(sections: &[&SectionModel]) -> impl Iterator<Item = Code> {
    sections.iter().filter_map(|section| Some(section.reinforced()?.concrete.recipe.code))
}

fn note_twist(beam: &BeamModel, sections: &[&SectionModel], notes: &mut Notes) {
    notes.assume(TorsionAssumption::SaintVenant.into());
    if sections.iter().any(|section| section.torsional_stiffness.is_none()) {
        notes.assume(TorsionAssumption::CrackedStiffness.into());
    }
    if !beam.layout.hinges.is_empty() {
        notes.assume(TorsionAssumption::ThroughHinges.into());
    }
    if !beam.tendons.is_empty() {
        notes.assume(TorsionAssumption::TendonsLeftOut.into());
    }
    if beam.combinations.iter().any(|combination| combination.state == State::LongTerm) {
        notes.assume(TorsionAssumption::NoLongTerm.into());
    }
}

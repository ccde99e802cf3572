//! What a deck asks of the sections of its members and cross-beams.

use crate::basics::trim;
use crate::deck::DeckPlan;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::beam::BeamModel;
use crate::model::{Reinforced, SectionModel, ShapeKind};
use crate::notes::{DeckAssumption, DeckWarning, Notes};

/// A section may be wider than its part of the deck by this share, as a nominal size may be.
const WIDTH_TOLERANCE: f64 = 0.02;
/// G J over E I. No section has a J above 4 I, which a thin wide plate comes to, or a G above E/2.
const STIFFEST_TWIST: f64 = 2.0;

impl SectionModel {
    /// Its shape, if its G J and its strength in torsion can be worked out: one of rectangles of one
    /// concrete, once any round voids are squares.
    pub(crate) fn of_rectangles(&self) -> Option<&Reinforced> {
        self.reinforced().filter(|shaped| {
            let is_hollow_core = shaped.shape_name == ShapeKind::HollowCore;
            shaped.pieces.is_empty() && (is_hollow_core || shaped.shape.is_rectilinear())
        })
    }
}

/// The width of a section that has a shape.
pub(super) fn width_of(section: &SectionModel) -> Option<f64> {
    let [[left, _], [right, _]] = section.reinforced()?.shape.bounds();
    Some(right - left)
}

/// Refuses members that overlap, as their concrete would count twice, and those that hang well
/// outside the deck, as they would miss their load.
pub(super) fn check_widths(
    deck: &Block,
    plan: &DeckPlan,
    members: &[BeamModel],
    sections: &[SectionModel],
) -> Result<(), Fault> {
    let overhang = plan.across().to - plan.axis(plan.member_count - 1);
    for (index, member) in members.iter().enumerate() {
        let is_outer = index == 0 || index + 1 == members.len();
        let room = plan.spacing.max(if is_outer { plan.spacing / 2.0 + overhang } else { 0.0 });
        for section in member.stretches.iter().map(|stretch| &sections[stretch.section]) {
            let is_outside = width_of(section).is_some_and(|width| overhang < width / 4.0 - 1e-9);
            if let Some(field) = deck.get("width").filter(|_| is_outer && is_outside) {
                let cause =
                    format!("member {} reaches well beyond the edge of this deck", index + 1);
                return Err(field
                    .fault(cause, "give the width from edge to edge, not between the outer axes"));
            }
            if let Some(width) =
                width_of(section).filter(|&width| width > room * (1.0 + WIDTH_TOLERANCE))
            {
                let cause = format!(
                    "section \"{}\" is {} mm wide, and member {} has only {} mm of the deck",
                    section.name,
                    trim(width * 1e3),
                    index + 1,
                    trim(room * 1e3)
                );
                let remedy = "give the spacing of the members' axes in mm, and each section only its own part of the slab";
                return Err(deck.need("spacing")?.fault(cause, remedy));
            }
        }
    }
    Ok(())
}

/// A topping is cast on members that already carry it, and a deck has no such stages.
pub(super) fn refuse_toppings(
    deck: &Block,
    used: &[usize],
    sections: &[SectionModel],
) -> Result<(), Fault> {
    let has_topping = |section: &&SectionModel| {
        section.reinforced().is_some_and(|shaped| shaped.composite.is_some())
    };
    let Some(section) = used.iter().map(|&index| &sections[index]).find(has_topping) else {
        return Ok(());
    };
    Err(blamed_for_sections(deck)?.fault(
        format!("section \"{}\" has a `topping`, which a deck cannot have", section.name),
        "leave it out and give its weight as a `pressure`, or give the finished section as one shape",
    ))
}

fn blamed_for_sections<'a>(deck: &Block<'a>) -> Result<Field<'a>, Fault> {
    deck.get("section").map_or_else(|| deck.need("members"), Ok)
}

/// Every section that is `used` needs a G J: its own, or one that its shape gives.
pub(super) fn check_twist(
    deck: &Block,
    used: &[usize],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<(), Fault> {
    for section in used.iter().map(|&index| &sections[index]) {
        let name = || section.name.clone();
        if let Some(law) = &section.torsional_stiffness {
            notes.assume(DeckAssumption::GivenTwist { section: name() }.into());
            let given = law.uncracked();
            let most = STIFFEST_TWIST * section.elastic_stiffness();
            // Without a shape, the E I may be a cracked one.
            if section.reinforced().is_some() && given > most {
                notes.warn(DeckWarning::TwistTooStiff { section: name(), given, most }.into());
            }
            continue;
        }
        let Some(shaped) = section.of_rectangles() else {
            let cause = format!(
                "a deck shares its loads by twisting, and section \"{}\" is not made of rectangles of one concrete",
                section.name
            );
            return Err(blamed_for_sections(deck)?
                .fault(cause, "give that section a `torsional_stiffness`, its cracked G J in kN m2. `[torsion]` works that out for the \
                 sound shape; try a tenth of it too, since a lesser one raises the moments"));
        };
        if shaped.shape_name == ShapeKind::HollowCore {
            notes.assume(DeckAssumption::SquareVoids { section: name() }.into());
        }
        notes.assume(DeckAssumption::CrackedTwist.into());
    }
    Ok(())
}

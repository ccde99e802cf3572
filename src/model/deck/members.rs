//! The members of a deck, and the entries that name some of them.

use crate::basics::trim;
use crate::beam::Layout;
use crate::deck::DeckPlan;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::model::beam::{BeamModel, RibReader};
use crate::model::{SectionModel, ShapeKind};
use crate::notes::{DeckAssumption, Notes};

/// A section may be wider than its part of the deck by this share, as a nominal size may be.
const WIDTH_TOLERANCE: f64 = 0.02;

pub(super) fn read(
    reader: RibReader,
    layout: &Layout,
    notes: &mut Notes,
) -> Result<Vec<BeamModel>, Fault> {
    let deck = reader.deck;
    let names = reader.sections.iter().map(|section| section.name.as_str());
    let named = |field: Field| field.refers_to("section", names.clone());
    let field = deck.need("members")?;
    let usual = match field.value() {
        Value::List(_) => field.each(named)?,
        _ => vec![named(deck.need("section")?)?; field.count()?],
    };
    if usual.len() < 2 {
        return Err(field.fault("a deck needs two members or more", "model one member as a [beam]"));
    }
    let entries_for = |member: usize, key: &str| {
        let mut entries = Vec::new();
        for field in deck.items(key)? {
            let entry = field.block()?;
            if chosen(&entry, usual.len())?.is_none_or(|members| members.contains(&member)) {
                entries.push(entry);
            }
        }
        Ok::<_, Fault>(entries)
    };
    let member = |(member, &section): (usize, &usize)| {
        let zones = entries_for(member, "zones")?;
        reader.member(layout, section, &zones, &entries_for(member, "stirrups")?, notes)
    };
    usual.iter().enumerate().map(member).collect()
}

/// The members, counted from 0, that an entry's `member` names; `None` if it has no such key.
pub(super) fn chosen(entry: &Block, count: usize) -> Result<Option<Vec<usize>>, Fault> {
    let Some(field) = entry.get("member") else { return Ok(None) };
    let fields = if let Value::List(_) = field.value() { field.list()? } else { vec![field] };
    let remedy = || format!("give members from 1, at -y, to {count}, each once");
    let mut members = Vec::new();
    for field in fields {
        let number = field.count()?;
        if number > count {
            return Err(field.fault(format!("there is no member {number}"), remedy()));
        } else if members.contains(&(number - 1)) {
            return Err(field.fault(format!("member {number} is named twice"), remedy()));
        }
        members.push(number - 1);
    }
    if members.is_empty() {
        return Err(field.fault("this names no member", remedy()));
    }
    Ok(Some(members))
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
        let shaped = section.reinforced().filter(|shaped| shaped.pieces.is_empty());
        if section.torsional_stiffness.is_some() {
            notes.assume(DeckAssumption::GivenTwist { section: name() }.into());
            continue;
        } else if shaped.is_some_and(|shaped| shaped.shape_name == ShapeKind::HollowCore) {
            notes.assume(DeckAssumption::SquareVoids { section: name() }.into());
        } else if !shaped.is_some_and(|shaped| shaped.shape.is_rectilinear()) {
            let cause = format!(
                "a deck shares its loads by twisting, and section \"{}\" is not made of rectangles of one concrete",
                section.name
            );
            return Err(blamed_for_sections(deck)?
                .fault(cause, "give that section a `torsional_stiffness`"));
        }
        notes.assume(DeckAssumption::CrackedTwist.into());
    }
    Ok(())
}

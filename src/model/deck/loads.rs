//! The loads of a deck.

use super::members::chosen;
use super::places::{length, offset, place, width};
use crate::beam::Load;
use crate::deck::{DeckLoad, DeckPlan};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::model::SectionModel;
use crate::model::beam::loads::USUAL_CASE;
use crate::model::beam::{BeamModel, CaseLoad, LoadStage};
use crate::model::materials::warn_of_unit_weights;
use crate::notes::Notes;

/// An entry is a part for each member that it stands on, and a `self_weight` for each zone too.
const MOST_PARTS: usize = 80_000;

/// A load on a deck, and the case that it belongs to.
#[derive(Debug, Clone)]
pub(crate) struct DeckCaseLoad {
    pub case: String,
    pub load: DeckLoad,
    /// In N/m³, if the load is the weight of a member.
    pub unit_weight: Option<f64>,
}

pub(super) fn read(
    deck: &Block,
    plan: &DeckPlan,
    members: &[BeamModel],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<Vec<DeckCaseLoad>, Fault> {
    let layout = &members[0].layout;
    let mut all = Vec::new();
    for field in deck.items("loads")? {
        let entry = field.block()?;
        let case = entry.maybe("case", Field::text)?.unwrap_or(USUAL_CASE);
        let size = entry.one_of(&["pressure", "uniform", "force", "self_weight"])?;
        let kind = size.name;
        let across = || {
            Ok::<_, Fault>(
                entry.maybe("across", |field| width(field, plan))?.unwrap_or(plan.across()),
            )
        };
        let loads = match kind {
            "self_weight" => self_weight(&entry, size, plan, members, sections)?,
            "pressure" => {
                let across = across()?;
                let over = length(&entry, layout)?;
                vec![DeckLoad::Pressure { over, across, pressure: size.number()? }]
            }
            "uniform" if entry.has("at") => {
                let across = across()?;
                let x = place(entry.need("at")?, layout)?;
                vec![DeckLoad::CrossLine { x, across, intensity: size.number()? }]
            }
            "uniform" => {
                let over = length(&entry, layout)?;
                let intensity = size.number()?;
                offsets(&entry, plan)?.map(|y| DeckLoad::Line { over, y, intensity }).collect()
            }
            _ => {
                let x = place(entry.need("at")?, layout)?;
                let force = size.number()?;
                offsets(&entry, plan)?.map(|y| DeckLoad::Force { x, y, force }).collect()
            }
        };
        entry.finish(&format!("this `{kind}` load"))?;
        if all.len() + loads.len() > MOST_PARTS {
            let cause = format!("with this load, the members carry more than {MOST_PARTS} in all");
            return Err(field.fault(cause, "give the `self_weight` once, or fewer zones"));
        }
        let unit_weight = entry.maybe("self_weight", Field::number)?;
        all.extend(loads.into_iter().map(|load| DeckCaseLoad {
            case: case.into(),
            load,
            unit_weight,
        }));
    }
    warn_of_unit_weights(deck, notes)?;
    Ok(all)
}

/// The loads as those of one beam.
pub(super) fn summed_across(loads: &[DeckCaseLoad]) -> Vec<CaseLoad> {
    let summed = |entry: &DeckCaseLoad| {
        let load = match entry.load {
            DeckLoad::Force { x, force, .. } => Load::force(x, force),
            DeckLoad::CrossLine { x, across, intensity } => {
                Load::force(x, intensity * across.length())
            }
            DeckLoad::Line { over, intensity, .. } => Load::uniform(over.from, over.to, intensity),
            DeckLoad::Pressure { over, across, pressure } => {
                Load::uniform(over.from, over.to, pressure * across.length())
            }
        };
        CaseLoad {
            case: entry.case.clone(),
            load,
            is_self_weight: entry.unit_weight.is_some(),
            stage: LoadStage::Later,
        }
    };
    loads.iter().map(summed).collect()
}

/// Each y at which a force or a line load stands.
fn offsets(entry: &Block, plan: &DeckPlan) -> Result<impl Iterator<Item = f64>, Fault> {
    if !entry.has("across") && !entry.has("member") {
        return Err(entry.whole.fault(
            "this load has no place across the deck",
            "add `across`, its y in mm from the centre line, or the `member` that it stands on",
        ));
    }
    let field = entry.one_of(&["across", "member"])?;
    let offsets: Vec<f64> = match chosen(entry, plan.member_count)? {
        Some(members) => members.into_iter().map(|member| plan.axis(member)).collect(),
        None if matches!(field.value(), Value::List(_)) => {
            return Err(field.fault(
                "this load stands at one y",
                "give one number; over a width, give a `pressure`, or a `uniform` load with `at`",
            ));
        }
        None => vec![offset(field, plan)?],
    };
    Ok(offsets.into_iter())
}

/// A line load on the axis of each member, for each of its sections.
fn self_weight(
    entry: &Block,
    size: Field,
    plan: &DeckPlan,
    members: &[BeamModel],
    sections: &[SectionModel],
) -> Result<Vec<DeckLoad>, Fault> {
    let unit_weight = size.not_negative()?;
    let covered = length(entry, &members[0].layout)?;
    let mut loads = Vec::new();
    for index in chosen(entry, members.len())?.unwrap_or_else(|| (0..members.len()).collect()) {
        let member = &members[index];
        for zone in member.zones() {
            let Ok(over) = member.layout.place_stretch(zone.over.overlap(covered)) else {
                continue;
            };
            let section = &sections[zone.section];
            let Some(shaped) = section.reinforced() else {
                let cause = format!(
                    "section \"{}\" has no shape, so its weight is not known",
                    section.name
                );
                return Err(size.fault(cause, "give the weight as a `pressure` in kN/m2"));
            };
            let intensity = unit_weight * shaped.service.area();
            loads.push(DeckLoad::Line { over, y: plan.axis(index), intensity });
        }
    }
    Ok(loads)
}

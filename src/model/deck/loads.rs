//! The loads of a deck.

use super::members::chosen;
use crate::basics::{Extent, trim};
use crate::beam::{Layout, Load};
use crate::deck::{DeckLoad, DeckPlan};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::model::SectionModel;
use crate::model::beam::layout::{blame, extent};
use crate::model::beam::loads::USUAL_CASE;
use crate::model::beam::{BeamModel, CaseLoad, LoadStage};
use crate::model::materials::warn_of_unit_weights;
use crate::notes::Notes;

/// A place this far beyond an edge, in m, is on it.
const ROUNDING: f64 = 1e-6;
/// A smaller `across`, in m, was meant in m and not in mm.
const LEAST_OFFSET: f64 = 0.03;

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
        let loads = match kind {
            "self_weight" => self_weight(&entry, size, plan, members, sections)?,
            "pressure" => {
                let across = entry.maybe("across", |field| width(field, plan))?;
                let across = across.unwrap_or(plan.across());
                let over = extent(&entry, layout)?;
                vec![DeckLoad::Pressure { over, across, pressure: size.number()? }]
            }
            "uniform" if entry.has("at") => {
                let across = entry.maybe("across", |field| width(field, plan))?;
                let across = across.unwrap_or(plan.across());
                let x = place(&entry, layout)?;
                vec![DeckLoad::CrossLine { x, across, intensity: size.number()? }]
            }
            "uniform" => {
                let over = extent(&entry, layout)?;
                let intensity = size.number()?;
                offsets(&entry, plan)?.map(|y| DeckLoad::Line { over, y, intensity }).collect()
            }
            _ => {
                let x = place(&entry, layout)?;
                let force = size.number()?;
                offsets(&entry, plan)?.map(|y| DeckLoad::Force { x, y, force }).collect()
            }
        };
        entry.finish(&format!("this `{kind}` load"))?;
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

fn place(entry: &Block, layout: &Layout) -> Result<f64, Fault> {
    let field = entry.need("at")?;
    layout.place(field.number()?).map_err(blame(field))
}

/// A y on the deck.
fn offset(field: Field, plan: &DeckPlan) -> Result<f64, Fault> {
    let y = field.number()?;
    let half = plan.width / 2.0;
    if y.abs() > half + ROUNDING {
        let cause = format!(
            "y = {} mm is off the deck, whose edges are at ±{} mm",
            trim(y * 1e3),
            trim(half * 1e3)
        );
        return Err(
            field.fault(cause, "give it in mm from the centre line, or give the deck its `width`")
        );
    } else if y != 0.0 && y.abs() < LEAST_OFFSET && matches!(field.value(), Value::Number(_)) {
        let given = trim(y * 1e3);
        return Err(field.fault(
            format!("{given} mm from the centre line is implausibly little; was it meant in m?"),
            format!("a bare number here is in mm. Write the unit that you mean: \"{given} m\" or \"{given} mm\""),
        ));
    }
    Ok(y.clamp(-half, half))
}

/// A range of y on the deck.
pub(super) fn width(field: Field, plan: &DeckPlan) -> Result<Extent, Fault> {
    let remedy = "write it as [lesser y, greater y], in mm from the centre line";
    if !matches!(field.value(), Value::List(_)) {
        return Err(field.fault("this needs the two edges of a width", remedy));
    }
    let [from, to] = field.two()?;
    let across = Extent::new(offset(from, plan)?, offset(to, plan)?);
    if across.length() < 1e-3 {
        return Err(field.fault("this has no width", remedy));
    }
    Ok(across)
}

/// Each y at which a force or a line load stands.
fn offsets(entry: &Block, plan: &DeckPlan) -> Result<impl Iterator<Item = f64>, Fault> {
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
    let covered = extent(entry, &members[0].layout)?;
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

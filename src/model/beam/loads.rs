//! The loads of a beam.

use super::Stretch;
use super::layout::{blame, extent};
use crate::basics::Extent;
use crate::basics::trim;
use crate::beam::{Intensity, Layout, Load, LoadKind};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::SectionModel;
use crate::model::materials::warn_of_unit_weights;
use crate::notes::{Assumption, FloorAssumption, Notes};

/// The case of a load that names none.
pub(in crate::model) const USUAL_CASE: &str = "dead";
/// The keys that give the size of a load.
pub(in crate::model) const KINDS: &[&str] = &[
    "uniform",
    "area",
    "linear",
    "force",
    "couple",
    "torque",
    "uniform_torque",
    "settlement",
    "curvature",
    "self_weight",
];

/// A load, and the case that it belongs to.
#[derive(Debug, Clone)]
pub(crate) struct CaseLoad {
    pub case: String,
    pub load: Load,
    pub is_self_weight: bool,
}

pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<Vec<CaseLoad>, Fault> {
    let mut loads = Vec::new();
    let mut has_weight = false;
    for field in beam.items("loads")? {
        let block = field.block()?;
        let case = block.maybe("case", Field::text)?.unwrap_or(USUAL_CASE);
        let is_self_weight = block.has("self_weight");
        has_weight |= is_self_weight;
        if block.has("settlement") || block.has("curvature") {
            notes.assume(Assumption::ImposedUnfactored);
        }
        loads.extend(load(&block, layout, stretches, sections)?.into_iter().map(|load| CaseLoad {
            case: case.into(),
            load,
            is_self_weight,
        }));
    }
    warn_of_unit_weights(beam, notes)?;
    if !has_weight && !notes.assumptions.contains(&FloorAssumption::Weighed.into()) {
        notes.assume(Assumption::NoSelfWeight);
    }
    Ok(loads)
}

/// One entry of `loads`. Self-weight gives a load for each section that it covers.
fn load(
    block: &Block,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<Load>, Fault> {
    let (kind, size) = block.one_of(KINDS)?;
    let placed =
        |load: Load, field: Field| Ok::<_, Fault>(vec![load.placed(layout).map_err(blame(field))?]);
    let loads = match kind {
        "force" | "couple" | "torque" => {
            let field = block.need("at")?;
            let size = size.number()?;
            let at = field.number()?;
            let load = match kind {
                "force" => Load::force(at, size),
                "couple" => Load::couple(at, size),
                _ => Load { kind: LoadKind::Torque { at, torque: size } },
            };
            placed(load, field)?
        }
        "settlement" => {
            let support = block.need("support")?;
            placed(Load::settlement(support.count()?, size.number()?), support)?
        }
        _ => {
            let over @ Extent { from, to } = extent(block, layout)?;
            match kind {
                "uniform" => vec![Load::uniform(from, to, size.number()?)],
                "linear" => vec![Load::linear(from, to, size.pair()?)],
                "uniform_torque" => vec![Load {
                    kind: LoadKind::DistributedTorque {
                        over,
                        intensity: Intensity { first: size.number()?, last: size.number()? },
                    },
                }],
                "curvature" => vec![Load::curvature(from, to, size.number()?)],
                _ => self_weight(size, over, layout, stretches, sections)?,
            }
        }
    };
    let has_lever = ["force", "uniform", "linear"].contains(&kind);
    let lever = if has_lever { block.maybe("eccentricity", Field::number)? } else { None };
    block.finish(&format!("this `{kind}` load"))?;
    Ok(loads.into_iter().flat_map(|load| load.eccentric(lever.unwrap_or(0.0))).collect())
}

fn self_weight(
    size: Field,
    over: Extent,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<Load>, Fault> {
    let unit_weight = size.not_negative()?;
    let mut loads = Vec::new();
    for stretch in stretches {
        let Ok(Extent { from, to }) = layout.place_stretch(stretch.over.overlap(over)) else {
            continue;
        };
        let section = &sections[stretch.section];
        let Some(reinforced) = section.reinforced() else {
            let cause = format!(
                "section \"{}\" (from x = {} m) has no shape, so its weight is not known",
                section.name,
                trim(from)
            );
            return Err(size.fault(cause, "give the weight as a `uniform` load in kN/m"));
        };
        loads.push(Load::uniform(from, to, unit_weight * reinforced.service.area()));
    }
    Ok(loads)
}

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
    pub stage: LoadStage,
}

/// When a load arrives, if the beam has a history.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoadStage {
    Transfer,
    /// While the precast part is still alone.
    Topping,
    Later,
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
        has_weight |= block.has("self_weight");
        if block.has("settlement") || block.has("curvature") {
            notes.assume(Assumption::ImposedUnfactored);
        }
        loads.extend(load(&block, case, layout, stretches, sections)?);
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
    case: &str,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<CaseLoad>, Fault> {
    let size = block.one_of(KINDS)?;
    let kind = size.name;
    if kind == "self_weight" {
        let loads = self_weight(size, case, extent(block, layout)?, layout, stretches, sections)?;
        return block.finish("this `self_weight` load").map(|()| loads);
    }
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
                _ => vec![Load::curvature(from, to, size.number()?)],
            }
        }
    };
    let has_lever = ["force", "uniform", "linear"].contains(&kind);
    let lever = if has_lever { block.maybe("eccentricity", Field::number)? } else { None };
    let stage = match block.maybe("stage", Field::choice)? {
        Some("transfer") => LoadStage::Transfer,
        Some(_) => LoadStage::Topping,
        None => LoadStage::Later,
    };
    block.finish(&format!("this `{kind}` load"))?;
    let loads = loads.into_iter().flat_map(|load| load.eccentric(lever.unwrap_or(0.0)));
    Ok(loads
        .map(|load| CaseLoad { case: case.into(), load, is_self_weight: false, stage })
        .collect())
}

/// That of a precast part acts from transfer, and that of a topping on the precast part alone.
fn self_weight(
    size: Field,
    case: &str,
    over: Extent,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<CaseLoad>, Fault> {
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
        let weight = |area: f64, stage: LoadStage| CaseLoad {
            case: case.into(),
            load: Load::uniform(from, to, unit_weight * area),
            is_self_weight: true,
            stage,
        };
        loads.push(weight(reinforced.precast().service.area(), LoadStage::Transfer));
        let topping = reinforced.service.topping();
        loads.extend(topping.map(|part| weight(part.profile.total.area, LoadStage::Topping)));
    }
    Ok(loads)
}

//! Vertical stirrups along a beam.

use super::layout::extent;
use crate::beam::Layout;
use crate::codes::Code;
use crate::codes::Stirrups;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::Materials;
use crate::notes::{Assumption, Notes};

pub(super) fn read(
    entries: &[Block],
    layout: &Layout,
    materials: &Materials,
    code: Code,
    notes: &mut Notes,
) -> Result<Vec<Stirrups>, Fault> {
    let mut all: Vec<Stirrups> = Vec::new();
    for block in entries {
        let over = extent(block, layout)?;
        let legs = block.maybe("legs", Field::count)?;
        if all.iter().any(|other| other.over.overlap(over).length() > layout.tolerance) {
            return Err(block.whole.fault(
                "these stirrups overlap others",
                "give each length of the beam one entry at most",
            ));
        }
        if legs.is_none() {
            notes.assume(Assumption::TwoLegs);
        }
        let area = legs.unwrap_or(2) as f64
            * std::f64::consts::FRAC_PI_4
            * block.need("diameter")?.positive()?.powi(2);
        let spacing = block.need("spacing")?.positive()?;
        let steel = materials.steel(block.need("steel")?, code, notes)?;
        let strength = code.rules().stirrup_strength(&steel.values);
        notes.assume(Assumption::StirrupStrength { steel: steel.name, code, strength });
        all.push(Stirrups { over, legs: legs.unwrap_or(2), area, spacing, steel: steel.values });
        block.finish("stirrups that cover a whole span")?;
    }
    all.sort_by(|a, b| a.over.from.total_cmp(&b.over.from));
    Ok(all)
}

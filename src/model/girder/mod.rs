//! The `[girder]` table.

mod cells;
mod loads;
mod place;
mod plates;
mod supports;

use super::materials::Materials;
use super::section::SectionModel;
use crate::basics::trim;
use crate::box_girder::girder::Girder;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes};
pub(crate) use loads::ListedLoad;
pub(crate) use plates::BoxJoint;
use plates::{PlateConcrete, PlatedSection};
use supports::InnerSupport;

/// A girder, with the names and the groups by which its results are given.
#[derive(Debug, Clone)]
pub(crate) struct GirderModel {
    pub girder: Girder,
    pub concrete_name: String,
    pub joint_names: Vec<String>,
    /// Empty unless the section is a named box.
    pub box_joints: &'static [BoxJoint],
    pub loads: Vec<ListedLoad>,
    pub bearings: Vec<InnerSupport>,
    pub diaphragms: Vec<InnerSupport>,
    /// Where results are asked for, in m from the left end.
    pub stations: Vec<f64>,
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    materials: &Materials,
    notes: &mut Notes,
) -> Result<GirderModel, Fault> {
    let block = field.block()?;
    let PlatedSection { joint_names, box_joints, joints, plates, concrete } =
        plates::read(&block, sections)?;
    let PlateConcrete { name: concrete_name, elastic: material } = match concrete {
        Some(concrete) if !block.has("concrete") => concrete,
        _ => {
            let name = block.need("concrete")?;
            PlateConcrete { elastic: materials.elastic(name, notes)?, name: name.text()?.into() }
        }
    };
    let size = plates::section_size(&joints);
    let length = block.need("length")?.such_that(
        |length| (0.01 * size..=1000.0 * size).contains(&length),
        "positive, and from 1/100 to 1000 times the size of the section, beyond which round-off \
         spoils the result",
    )?;
    let mut girder =
        Girder { length, joints, plates, material, loads: Vec::new(), restraints: Vec::new() };

    notes.assume(Assumption::Girder(material));
    let mut loads = Vec::new();
    for load in block.items("loads")? {
        loads.push(loads::add(&load.block()?, &joint_names, &mut girder)?);
    }
    super::materials::warn_of_unit_weights(&block, notes)?;
    let mut bearings = Vec::new();
    for bearing in block.items("bearings")? {
        bearings.push(supports::add_bearing(&bearing.block()?, &joint_names, &mut girder)?);
    }
    let mut diaphragms = Vec::new();
    for diaphragm in block.items("diaphragms")? {
        diaphragms.push(supports::add_diaphragm(&diaphragm.block()?, &mut girder, notes)?);
    }
    let stations = stations(&block, length)?;
    block.finish("a girder whose section is named")?;
    Ok(GirderModel {
        girder,
        concrete_name,
        joint_names,
        box_joints,
        loads,
        bearings,
        diaphragms,
        stations,
    })
}

/// A station that rounding has put just past the right end is moved on to it.
fn stations(block: &Block, length: f64) -> Result<Vec<f64>, Fault> {
    let mut stations = Vec::new();
    for field in block.items("stations")? {
        let x = field.such_that(
            |x| (0.0..=length * (1.0 + 1e-9)).contains(&x),
            &format!("on the girder, from 0 to {} m", trim(length)),
        )?;
        stations.push(x.min(length));
    }
    Ok(stations)
}

//! The loads of a girder.

use super::place;
use crate::box_girder::girder::{Girder, GirderLoad, Patch, Target};
use crate::input::syntax::{Block, Fault, Field};

/// One item of `loads`, in N and m.
#[derive(Debug, Clone, Copy)]
pub(crate) enum ListedLoad {
    SelfWeight { unit_weight: f64, patch: Patch, total: f64 },
    Force(GirderLoad),
}

/// Adds one item of `loads` to the girder.
pub(super) fn add(
    block: &Block,
    joint_names: &[String],
    girder: &mut Girder,
) -> Result<ListedLoad, Fault> {
    let field = block.one_of(&["joint", "plate", "self_weight"])?;
    let patch = if block.has("at") || block.has("length") {
        place::patch(block, girder.length)?
    } else {
        Patch { centre: girder.length / 2.0, length: girder.length }
    };
    let target = match field.name {
        "joint" => Target::Joint(place::joint(field, joint_names)?),
        "plate" => Target::Plate(plate(field, joint_names, girder)?),
        _ => {
            let unit_weight = field.not_negative()?;
            let total = add_self_weight(girder, unit_weight, patch);
            block.finish("self-weight")?;
            return Ok(ListedLoad::SelfWeight { unit_weight, patch, total });
        }
    };
    let lateral = block.maybe("lateral", Field::number)?;
    let downward = if lateral.is_some() {
        block.maybe("force", Field::number)?.unwrap_or(0.0)
    } else {
        block.need("force")?.number()?
    };
    let load = GirderLoad { target, patch, force: [lateral.unwrap_or(0.0), -downward] };
    girder.loads.push(load);
    Ok(ListedLoad::Force(load))
}

/// The index of the plate whose two joints a field names, in either order.
fn plate(field: Field, joint_names: &[String], girder: &Girder) -> Result<usize, Fault> {
    let [first, second] = field.two()?;
    let first = place::joint(first, joint_names)?;
    let second = place::joint(second, joint_names)?;
    let found = girder
        .plates
        .iter()
        .position(|plate| plate.joints == [first, second] || plate.joints == [second, first]);
    found.ok_or_else(|| {
        field.fault("no plate joins these two joints", "name the two ends of one plate")
    })
}

/// Adds a load for each plate, by its width on its mid-plane, and returns their sum.
fn add_self_weight(girder: &mut Girder, unit_weight: f64, patch: Patch) -> f64 {
    let mut total = 0.0;
    for (index, plate) in girder.plates.iter().enumerate() {
        let [from, to] = plate.joints.map(|joint| girder.joints[joint]);
        let width = (to[0] - from[0]).hypot(to[1] - from[1]);
        let weight = unit_weight * plate.thickness * width * patch.length;
        girder.loads.push(GirderLoad {
            target: Target::Plate(index),
            patch,
            force: [0.0, -weight],
        });
        total += weight;
    }
    total
}

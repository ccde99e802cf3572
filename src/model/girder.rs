//! The `[girder]` table.

use super::materials::Materials;
use super::{SectionModel, section};
use crate::basics::trim;
use crate::box_girder::Plate;
use crate::box_girder::girder::{
    Girder, HARMONICS_PER_PATCH, Load, MOST_HARMONICS, Patch, Restraint, Target,
};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes};
use crate::section::{Point, bounds, contact, distance_to_edge};

const BOX_JOINTS: [&str; 6] =
    ["top-left", "top-right", "bottom-right", "bottom-left", "deck-left", "deck-right"];
const MOST_RESTRAINTS: usize = 600;

#[derive(Debug, Clone)]
pub(crate) struct GirderModel {
    pub girder: Girder,
    pub joint_names: Vec<String>,
    /// For each bearing and then for each diaphragm, the restraints that hold it up.
    pub supports: [Vec<Vec<usize>>; 2],
    pub stations: Vec<f64>,
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    materials: &Materials,
    notes: &mut Notes,
) -> Result<GirderModel, Fault> {
    let block = field.block()?;
    let (joint_names, joints, plates, usual) = match block.one_of(&["section", "joints"])? {
        ("section", named) => {
            let (_, section) = section::shaped(named, sections)?;
            let not_box = || {
                named.fault(
                    "only a box section of one concrete can be named here",
                    "describe this one by `joints` and `plates`",
                )
            };
            let (joints, plates) =
                section.walls.filter(|_| section.pieces.is_empty()).ok_or_else(not_box)?.plates();
            (
                BOX_JOINTS[..joints.len()].iter().map(|&name| name.into()).collect(),
                joints,
                plates,
                Some(section.concrete.elastic),
            )
        }
        (_, given) => {
            let fields = given.named()?;
            let joints = fields.iter().map(|joint| joint.pair()).collect::<Result<Vec<_>, _>>()?;
            let plates = plates(block.need("plates")?, &fields, &joints)?;
            (fields.iter().map(|joint| joint.name.into()).collect(), joints, plates, None)
        }
    };
    let material = match usual.filter(|_| !block.has("concrete")) {
        Some(material) => material,
        None => materials.elastic(block.need("concrete")?, notes)?,
    };
    let size = extent(&joints);
    let in_proportion = |length: f64| (0.01 * size..=1000.0 * size).contains(&length);
    let length = block.need("length")?.such_that(in_proportion, "positive, and from 1/100 to 1000 times the size of the section, beyond which round-off spoils the result")?;
    let girder =
        Girder { length, joints, plates, material, loads: Vec::new(), restraints: Vec::new() };
    let mut model = GirderModel {
        girder,
        joint_names,
        supports: [Vec::new(), Vec::new()],
        stations: Vec::new(),
    };

    for load in block.items("loads")? {
        model.add_load(&load.block()?)?;
    }
    for (kind, key) in ["bearings", "diaphragms"].into_iter().enumerate() {
        for support in block.items(key)? {
            model.add_support(&support.block()?, kind)?;
        }
    }
    let on_girder = |field: Field| {
        field.such_that(
            |x| (0.0..=length * (1.0 + 1e-9)).contains(&x),
            &format!("on the girder, from 0 to {} m", trim(length)),
        )
    };
    model.stations = block
        .items("stations")?
        .into_iter()
        .map(|x| Ok(on_girder(x)?.min(length)))
        .collect::<Result<_, Fault>>()?;
    block.finish("a girder whose section is named")?;
    notes.assume(Assumption::Girder(material));
    Ok(model)
}

fn extent(joints: &[Point]) -> f64 {
    let [low, high] = bounds(joints);
    (high[0] - low[0]).max(high[1] - low[1])
}

/// Plates that meet only at their joints, and form one piece.
fn plates(list: Field, names: &[Field], joints: &[Point]) -> Result<Vec<Plate>, Fault> {
    let (mut plates, size) = (Vec::<Plate>::new(), extent(joints));
    for field in list.list()? {
        let block = field.block()?;
        let joint =
            |key: &str| block.need(key)?.refers_to("joint", names.iter().map(|joint| joint.name));
        let plate = Plate {
            joints: [joint("from")?, joint("to")?],
            thickness: block.need("thickness")?.positive()?,
        };
        let edge = plate.joints.map(|joint| joints[joint]);
        if size < plate.thickness {
            return Err(field.fault(
                "this plate is thicker than the whole section; were the joints meant in m?",
                "give the joints in mm",
            ));
        }
        if (edge[1][0] - edge[0][0]).hypot(edge[1][1] - edge[0][1]) < 1e-3 * size {
            return Err(field.fault(
                "this plate has no width, or too little beside the others",
                "let it join two joints that stand apart",
            ));
        }
        let on_plate = |joint: &usize| {
            !plate.joints.contains(joint) && distance_to_edge(joints[*joint], edge) < 1e-4 * size
        };
        if let Some(joint) = (0..joints.len()).find(on_plate) {
            let cause = format!(
                "joint `{}` lies on this plate but is not connected to it",
                names[joint].name
            );
            return Err(
                field.fault(cause, "divide the plate at that joint, or merge joints that coincide")
            );
        }
        for other in &plates {
            let shared = other.joints.iter().filter(|joint| plate.joints.contains(joint)).count();
            if shared == 2
                || shared == 0
                    && contact(edge, other.joints.map(|joint| joints[joint]), 0.0).is_some()
            {
                let [from, to] = other.joints.map(|joint| names[joint].name);
                return Err(field.fault(
                    format!("this plate repeats or crosses the one from `{from}` to `{to}`"),
                    "give each plate once, with a joint wherever two meet",
                ));
            }
        }
        plates.push(plate);
    }
    let Some(first) = plates.first() else {
        return Err(list.fault("the girder has no plates", "add at least one"));
    };
    let mut reached = first.joints.to_vec();
    while let Some(plate) = plates
        .iter()
        .find(|plate| reached.contains(&plate.joints[0]) != reached.contains(&plate.joints[1]))
    {
        reached.extend(plate.joints);
    }
    match (0..joints.len()).find(|joint| !reached.contains(joint)) {
        Some(joint) => {
            let cause = format!(
                "joint `{}` is not connected by plates to `{}`",
                names[joint].name, names[first.joints[0]].name
            );
            Err(names[joint].fault(cause, "add the missing plate, or remove what is disconnected"))
        }
        None => Ok(plates),
    }
}

impl GirderModel {
    fn joint(&self, field: Field) -> Result<usize, Fault> {
        field.refers_to("joint", self.joint_names.iter().map(String::as_str))
    }

    fn patch(&self, block: &Block) -> Result<Patch, Fault> {
        let (at, given, whole) = (block.need("at")?, block.need("length")?, self.girder.length);
        let (centre, length, least) = (
            at.number()?,
            given.number()?,
            4.0 * HARMONICS_PER_PATCH * whole / MOST_HARMONICS as f64,
        );
        if length < least {
            let cause = "this `length` is zero or too short: under a point, stress and displacement are unbounded";
            return Err(given.fault(
                cause,
                format!("give the true length of contact, at least {} m", trim(least * 1.001)),
            ));
        }
        if centre - length / 2.0 < -1e-9 * whole || centre + length / 2.0 > whole * (1.0 + 1e-9) {
            let cause =
                format!("this reaches off the girder, which runs from 0 to {} m", trim(whole));
            return Err(
                at.fault(cause, "`at` is the middle of the `length`, in m from the left end")
            );
        }
        Ok(Patch { centre, length })
    }

    fn add_load(&mut self, block: &Block) -> Result<(), Fault> {
        let (kind, field) = block.one_of(&["joint", "plate", "self_weight"])?;
        let whole = Patch { centre: self.girder.length / 2.0, length: self.girder.length };
        let patch = if block.has("at") || block.has("length") { self.patch(block)? } else { whole };
        if kind == "self_weight" {
            let (unit_weight, girder) = (field.not_negative()?, &mut self.girder);
            for (index, plate) in girder.plates.iter().enumerate() {
                let [from, to] = plate.joints.map(|joint| girder.joints[joint]);
                let weight = unit_weight
                    * plate.thickness
                    * (to[0] - from[0]).hypot(to[1] - from[1])
                    * patch.length;
                girder.loads.push(Load {
                    target: Target::Plate(index),
                    patch,
                    force: [0.0, -weight],
                });
            }
            return block.finish("self-weight");
        }
        let target = if kind == "joint" {
            Target::Joint(self.joint(field)?)
        } else {
            let [first, second] = field.two()?;
            let ends = [self.joint(first)?, self.joint(second)?];
            let found = self
                .girder
                .plates
                .iter()
                .position(|plate| plate.joints == ends || plate.joints == [ends[1], ends[0]]);
            Target::Plate(found.ok_or_else(|| {
                field.fault("no plate joins these two joints", "name the two ends of one plate")
            })?)
        };
        let lateral = block.maybe("lateral", Field::number)?;
        let down = if lateral.is_some() {
            block.maybe("force", Field::number)?.unwrap_or(0.0)
        } else {
            block.need("force")?.number()?
        };
        self.girder.loads.push(Load { target, patch, force: [lateral.unwrap_or(0.0), -down] });
        Ok(())
    }

    /// A bearing (`kind` 0) or a diaphragm (1).
    fn add_support(&mut self, block: &Block, kind: usize) -> Result<(), Fault> {
        let patch = self.patch(block)?;
        let (joints, directions, settlement) = if kind == 0 {
            let (joint, guided) = (
                self.joint(block.need("joint")?)?,
                block.maybe("guided", Field::flag)? == Some(true),
            );
            (
                joint..joint + 1,
                if guided { 1..3 } else { 2..3 },
                block.maybe("settlement", Field::number)?.unwrap_or(0.0),
            )
        } else {
            (0..self.joint_names.len(), 1..4, 0.0)
        };
        let restraints = &mut self.girder.restraints;
        let overlaps = |other: &Restraint| {
            joints.contains(&other.joint)
                && 2.0 * (other.patch.centre - patch.centre).abs()
                    < (other.patch.length + patch.length) * (1.0 - 1e-9)
        };
        if restraints.iter().any(overlaps) {
            return Err(block.whole.fault(
                "this support overlaps another, so their shares cannot be told apart",
                "keep one; a diaphragm needs no bearings",
            ));
        }
        let mut vertical = Vec::new();
        for (joint, direction) in
            joints.flat_map(|joint| directions.clone().map(move |direction| (joint, direction)))
        {
            vertical.extend((direction == 2).then_some(restraints.len()));
            restraints.push(Restraint {
                joint,
                direction,
                patch,
                displacement: if direction == 2 { -settlement } else { 0.0 },
            });
        }
        if restraints.len() > MOST_RESTRAINTS {
            return Err(block.whole.fault(
                format!("the supports hold more than {MOST_RESTRAINTS} movements in all"),
                "use fewer joints or fewer diaphragms",
            ));
        }
        self.supports[kind].push(vertical);
        Ok(())
    }
}

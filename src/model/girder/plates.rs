//! The cross-section of a girder: plates that meet only at their joints, and form one piece.

use super::place;
use crate::box_girder::PlateLayout;
use crate::box_girder::{Elastic, Plate};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::section::{self, SectionModel};
use crate::section::{Point, bounds, contact, distance_to_edge};

/// A joint of a box that is given by its section.
#[derive(Debug, Clone, Copy)]
pub(crate) enum BoxJoint {
    TopLeft,
    TopRight,
    BottomRight,
    BottomLeft,
    DeckLeft,
    DeckRight,
}

impl BoxJoint {
    /// In the order in which its walls give them.
    const ALL: &[Self] = &[
        Self::TopLeft,
        Self::TopRight,
        Self::BottomRight,
        Self::BottomLeft,
        Self::DeckLeft,
        Self::DeckRight,
    ];

    fn key(self) -> &'static str {
        match self {
            Self::TopLeft => "top-left",
            Self::TopRight => "top-right",
            Self::BottomRight => "bottom-right",
            Self::BottomLeft => "bottom-left",
            Self::DeckLeft => "deck-left",
            Self::DeckRight => "deck-right",
        }
    }
}

/// The concrete of a girder.
pub(super) struct PlateConcrete {
    pub name: String,
    pub elastic: Elastic,
}

pub(super) struct PlatedSection {
    pub joint_names: Vec<String>,
    pub box_joints: &'static [BoxJoint],
    pub joints: Vec<Point>,
    pub plates: Vec<Plate>,
    /// The concrete of a named section.
    pub concrete: Option<PlateConcrete>,
}

/// Reads `section`, or else `joints` and `plates`.
pub(super) fn read(block: &Block, sections: &[SectionModel]) -> Result<PlatedSection, Fault> {
    let given = block.one_of(&["section", "joints"])?;
    if given.name == "section" { named_box(given, sections) } else { listed(block, given) }
}

/// The larger of a section's width and height.
pub(super) fn section_size(joints: &[Point]) -> f64 {
    let [low, high] = bounds(joints);
    (high[0] - low[0]).max(high[1] - low[1])
}

fn named_box(name: Field, sections: &[SectionModel]) -> Result<PlatedSection, Fault> {
    let (_, section) = section::shaped(name, sections)?;
    let Some(walls) = section.walls.filter(|_| section.pieces.is_empty()) else {
        return Err(name.fault(
            "only a box section of one concrete can be named here",
            "describe this one by `joints` and `plates`",
        ));
    };
    let PlateLayout { joints, plates } = walls.plates();
    let box_joints = &BoxJoint::ALL[..joints.len()];
    let joint_names = box_joints.iter().map(|joint| joint.key().into()).collect();
    let concrete =
        PlateConcrete { name: section.concrete.name.clone(), elastic: section.concrete.elastic };
    Ok(PlatedSection { joint_names, box_joints, joints, plates, concrete: Some(concrete) })
}

fn listed(block: &Block, joint_table: Field) -> Result<PlatedSection, Fault> {
    let joint_fields = joint_table.named()?;
    let joints: Vec<Point> =
        joint_fields.iter().map(|joint| joint.pair()).collect::<Result<_, _>>()?;
    let mut section = PlatedSection {
        joint_names: joint_fields.iter().map(|joint| joint.name.into()).collect(),
        box_joints: &[],
        joints,
        plates: Vec::new(),
        concrete: None,
    };
    let plate_list = block.need("plates")?;
    for field in plate_list.list()? {
        let plate = section.read_plate(field)?;
        section.check_proportions(field, plate)?;
        section.check_contacts(field, plate)?;
        section.plates.push(plate);
    }
    if section.plates.is_empty() {
        return Err(plate_list.fault("the girder has no plates", "add at least one"));
    }
    section.check_connected(&joint_fields)?;
    Ok(section)
}

impl PlatedSection {
    fn read_plate(&self, field: Field) -> Result<Plate, Fault> {
        let block = field.block()?;
        let joint = |key: &str| place::joint(block.need(key)?, &self.joint_names);
        Ok(Plate {
            joints: [joint("from")?, joint("to")?],
            thickness: block.need("thickness")?.positive()?,
        })
    }

    fn line(&self, plate: Plate) -> [Point; 2] {
        plate.joints.map(|joint| self.joints[joint])
    }

    fn check_proportions(&self, field: Field, plate: Plate) -> Result<(), Fault> {
        let size = section_size(&self.joints);
        if size < plate.thickness {
            return Err(field.fault(
                "this plate is thicker than the whole section; were the joints meant in m?",
                "give the joints in mm",
            ));
        }
        let [from, to] = self.line(plate);
        if (to[0] - from[0]).hypot(to[1] - from[1]) < 1e-3 * size {
            return Err(field.fault(
                "this plate has no width, or too little beside the others",
                "let it join two joints that stand apart",
            ));
        }
        Ok(())
    }

    /// A new plate may touch the joints and the earlier plates only at its two ends.
    fn check_contacts(&self, field: Field, plate: Plate) -> Result<(), Fault> {
        let line = self.line(plate);
        let touching = 1e-4 * section_size(&self.joints);
        for (joint, &point) in self.joints.iter().enumerate() {
            if !plate.joints.contains(&joint) && distance_to_edge(point, line) < touching {
                let name = &self.joint_names[joint];
                return Err(field.fault(
                    format!("joint `{name}` lies on this plate but is not connected to it"),
                    "divide the plate at that joint, or merge joints that coincide",
                ));
            }
        }
        for &other in &self.plates {
            let shared = other.joints.iter().filter(|joint| plate.joints.contains(joint)).count();
            let repeats = shared == 2;
            let crosses = shared == 0 && contact(line, self.line(other), 0.0).is_some();
            if repeats || crosses {
                let [from, to] = other.joints.map(|joint| &self.joint_names[joint]);
                return Err(field.fault(
                    format!("this plate repeats or crosses the one from `{from}` to `{to}`"),
                    "give each plate once, with a joint wherever two meet",
                ));
            }
        }
        Ok(())
    }

    /// Plates must lead from the first plate to every joint.
    fn check_connected(&self, joint_fields: &[Field]) -> Result<(), Fault> {
        let start = self.plates[0].joints[0];
        let mut is_reached = vec![false; self.joints.len()];
        is_reached[start] = true;
        while let Some(plate) = self
            .plates
            .iter()
            .find(|plate| is_reached[plate.joints[0]] != is_reached[plate.joints[1]])
        {
            for joint in plate.joints {
                is_reached[joint] = true;
            }
        }
        let Some(apart) = is_reached.iter().position(|is_reached| !is_reached) else {
            return Ok(());
        };
        let cause = format!(
            "joint `{}` is not connected by plates to `{}`",
            self.joint_names[apart], self.joint_names[start]
        );
        Err(joint_fields[apart]
            .fault(cause, "add the missing plate, or remove what is disconnected"))
    }
}

//! The actions or measurements for which a section's state is wanted.

use super::State;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes};
use crate::section::Section;

/// What is known of the bending.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Given {
    /// About the horizontal and the vertical axis.
    Moments {
        moment: f64,
        lateral_moment: f64,
    },
    Curvature(f64),
    /// At a level from the centroid.
    Strain {
        strain: f64,
        z: f64,
    },
}

#[derive(Debug, Clone)]
pub(crate) struct Action {
    pub name: String,
    pub state: State,
    pub axial_force: f64,
    pub given: Given,
}

pub(super) fn read(
    block: &Block,
    section: &Section,
    notes: &mut Notes,
) -> Result<Vec<Action>, Fault> {
    let mut actions: Vec<Action> = Vec::new();
    for field in block.items("actions")? {
        let entry = field.block()?;
        let name: String = entry.need("name")?.text()?.into();
        if actions.iter().any(|earlier| earlier.name == name) {
            return Err(
                field.fault(format!("two actions are named \"{name}\""), "give each its own name")
            );
        }
        let number = |key: &str| entry.maybe(key, Field::number);
        let mut state = State::Service;
        let mut axial_force = section.axial_force;
        let given = if let Some(curvature) = number("curvature")? {
            Given::Curvature(curvature)
        } else if let Some(strain) = number("strain")? {
            Given::Strain { strain, z: gauge_level(&entry, section)? }
        } else {
            state = if entry.need("state")?.choice()? == "strength" {
                State::Strength
            } else {
                State::Service
            };
            axial_force = number("axial_force")?.unwrap_or(axial_force);
            Given::Moments {
                moment: number("moment")?.unwrap_or(0.0),
                lateral_moment: number("lateral_moment")?.unwrap_or(0.0),
            }
        };
        entry.finish("this entry, which gives either actions or one measurement")?;
        notes.assume(Assumption::ActionsAboutCentroid);
        if !matches!(given, Given::Moments { .. }) {
            notes.assume(Assumption::MeasuredAction);
        }
        actions.push(Action { name, state, axial_force, given });
    }
    Ok(actions)
}

/// The level from the centroid at which a strain was measured.
fn gauge_level(entry: &Block, section: &Section) -> Result<f64, Fault> {
    let face = entry.one_of(&["bottom", "top"])?;
    let distance = face.such_that(
        |distance| (0.0..=section.height()).contains(&distance),
        "within the section's height",
    )?;
    Ok(if face.name == "top" {
        section.profile.top - distance
    } else {
        section.profile.bottom + distance
    })
}

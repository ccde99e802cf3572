//! The ordinates of influence lines.

use serde::Serialize;

use crate::analysis::traffic::InfluenceLines;
use crate::beam::Layout;
use crate::beam::influence::{ByEffect, InfluenceLine};

/// Equal steps in each span, at which a line is sampled.
const STEPS: usize = 50;

/// What an influence line shows, for 1 kN downwards.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum InfluenceEffect {
    /// The sagging moment, in kN m.
    #[serde(rename = "moment_knm_per_kn")]
    Moment,
    /// The shear just right of the position, in kN.
    #[serde(rename = "shear_kn_per_kn")]
    Shear,
    /// The downward deflection, in mm.
    #[serde(rename = "deflection_mm_per_kn")]
    Deflection,
    /// The upward reaction of a support, in kN.
    #[serde(rename = "reaction_kn_per_kn")]
    Reaction,
}

/// One ordinate of an influence line. A line has two rows where it may jump.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct InfluenceRow {
    /// What the line shows.
    pub effect: InfluenceEffect,
    /// Where the effect is, from the left end.
    pub at_m: f64,
    /// Where the force of 1 kN stands.
    pub x_m: f64,
    /// The ordinate, in the unit of the effect.
    pub value: f64,
}

impl InfluenceEffect {
    pub(crate) const ALL: [Self; 4] = [Self::Moment, Self::Shear, Self::Deflection, Self::Reaction];

    /// The factor that takes an ordinate from SI to the unit of the effect.
    fn scale(self) -> f64 {
        match self {
            Self::Deflection => 1e6,
            Self::Moment | Self::Shear | Self::Reaction => 1.0,
        }
    }
}

impl InfluenceRow {
    pub(crate) fn all(layout: &Layout, lines: &InfluenceLines) -> Vec<Self> {
        let effects = InfluenceEffect::ALL.into_iter();
        effects.flat_map(|effect| Self::by_line(layout, lines, effect)).flatten().collect()
    }

    /// The rows of each line of one effect. No line is without rows.
    pub(crate) fn by_line(
        layout: &Layout,
        lines: &InfluenceLines,
        effect: InfluenceEffect,
    ) -> Vec<Vec<Self>> {
        let sample = |at: f64, line: &InfluenceLine| Self::along(layout, effect, at, line);
        let of_sections = |choose: fn(&ByEffect<InfluenceLine>) -> &InfluenceLine| {
            lines.sections.iter().map(|section| sample(section.x, choose(&section.lines))).collect()
        };
        match effect {
            InfluenceEffect::Moment => of_sections(|lines| &lines.moment),
            InfluenceEffect::Shear => of_sections(|lines| &lines.shear),
            InfluenceEffect::Deflection => of_sections(|lines| &lines.deflection),
            InfluenceEffect::Reaction => {
                lines.reactions.iter().map(|reaction| sample(reaction.x, &reaction.line)).collect()
            }
        }
    }

    fn along(
        layout: &Layout,
        effect: InfluenceEffect,
        at_m: f64,
        line: &InfluenceLine,
    ) -> Vec<Self> {
        let positions = layout.positions(STEPS, layout.hinges.iter().copied().chain([at_m]));
        let rows = positions.into_iter().map(|force| Self {
            effect,
            at_m,
            x_m: force.x,
            value: effect.scale() * line.beside(force),
        });
        rows.collect()
    }
}

//! The cracks that each method cannot represent.

use super::method::Method;
use crate::basics::trim;
use crate::box_girder::BoxWalls;
use crate::box_girder::torsion::Dowel;
use crate::box_girder::torsion::solid::is_symmetric;
use crate::model::section::Reinforced;
use crate::section::Bending;

const MOST_DOWELS: usize = 400;
/// A crack that ends within this share of the height from a flange's face ends at that face.
const ROUNDING: f64 = 1e-6;
pub(super) const USE_SOLID: &str = "use method = \"solid\"";

/// Why a method cannot represent a crack, and what to do about it, as parts of an error message.
pub(crate) struct Objection {
    pub cause: String,
    pub remedy: &'static str,
}

impl Objection {
    fn new(cause: impl Into<String>, remedy: &'static str) -> Self {
        Self { cause: cause.into(), remedy }
    }
}

impl Method {
    /// `None` if this method can represent a crack of this depth, from the face that `bending`
    /// stretches.
    pub(crate) fn objection_to(
        self,
        section: &Reinforced,
        depth: f64,
        bending: Bending,
    ) -> Option<Objection> {
        let dowels = section.dowels(depth, bending);
        if let Some(objection) = to_dowels(&dowels) {
            return Some(objection);
        }
        match self {
            Self::Solid { nonlinear: false, .. } => None,
            Self::Solid { nonlinear: true, .. } => to_plasticity(section, bending, &dowels),
            _ if depth == 0.0 => None,
            Self::Strips => self.unless_in_webs(&section.upright_walls(bending)?, depth),
            Self::GuidedStrips | Self::Rods { .. } => {
                let walls = section.upright_walls(bending)?;
                self.unless_in_webs(&walls, depth)
                    .or_else(|| self.unless_four_plates(&walls, depth, &dowels))
            }
        }
    }

    /// A thin plate is cracked through its whole thickness or not at all, so the series methods
    /// need a crack that ends in the webs.
    fn unless_in_webs(self, walls: &BoxWalls, depth: f64) -> Option<Objection> {
        let rounding = ROUNDING * walls.height;
        let webs = walls.clear_webs();
        if (webs.from - rounding..=webs.to + rounding).contains(&depth) {
            return None;
        }
        let cause = format!(
            "a crack {} mm deep ends inside a flange, and `{}` takes only depths from {} to {} mm, \
             which end in the webs",
            trim(depth * 1e3),
            self.name(),
            trim(webs.from * 1e3),
            trim(webs.to * 1e3),
        );
        Some(Objection::new(cause, USE_SOLID))
    }

    /// The methods of 16 equations know only four plates, of which the top one is the ligament and
    /// the bottom one holds the bars.
    fn unless_four_plates(
        self,
        walls: &BoxWalls,
        depth: f64,
        dowels: &[Dowel],
    ) -> Option<Objection> {
        let webs = walls.clear_webs();
        let lacks = if depth < webs.to - ROUNDING * walls.height {
            "a crack that stops short of the flange"
        } else if walls.overhangs(walls.top) || walls.overhangs(walls.bottom) {
            "cantilevers"
        } else if self.is_published_chain() && dowels.len() != 1 {
            "other than one bar in its published form"
        } else if dowels.iter().any(|dowel| dowel.position[1] > webs.from) {
            "bars in the webs"
        } else {
            return None;
        };
        let cause = format!("`{}` cannot represent {lacks}", self.name());
        Some(Objection::new(cause, "use method = \"strips\""))
    }
}

fn to_dowels(dowels: &[Dowel]) -> Option<Objection> {
    if dowels.iter().any(|dowel| dowel.diameter == 0.0) {
        Some(Objection::new(
            "the crack cuts bars that are given by their area alone",
            "give their count and diameter, on which dowel action depends",
        ))
    } else if dowels.len() > MOST_DOWELS {
        let cause = format!("the crack cuts more than {MOST_DOWELS} bars");
        Some(Objection::new(cause, "leave out the small ones"))
    } else {
        None
    }
}

fn to_plasticity(section: &Reinforced, bending: Bending, dowels: &[Dowel]) -> Option<Objection> {
    if section.service.carries_tension() && is_symmetric(&section.upright_shape(bending), dowels) {
        return None;
    }
    let cause = "`solid-nonlinear` needs a symmetric section with a tensile strength";
    Some(Objection::new(cause, USE_SOLID))
}

//! Estimates of the torque at failure. None is a design resistance: they have no safety format.
//!
//! Sizes are in m, tensile strengths in Pa and torques in N m.

use super::saint_venant::SaintVenant;
use crate::box_girder::BoxWalls;
use crate::section::{Ring, Shape};

/// The rectangle of uncracked concrete that is counted on for strength.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Ligament {
    pub width: f64,
    pub depth: f64,
}

impl Ligament {
    /// Tu = (2/3) fct b t Zs: the torque as a couple of the bars and the ligament, `lever` apart,
    /// with a parabolic shear stress. The formula has no fitted constant but was picked on the eight
    /// cracked boxes of Melnyk (2012), seven of which failed below it. They were 200 mm square, with
    /// t from 25 to 50 mm and no stirrups.
    pub(crate) fn shear_estimate(self, tensile_strength: f64, lever: f64) -> f64 {
        2.0 / 3.0 * tensile_strength * self.width * self.depth * lever
    }

    /// κ a t² fct: the torque that cracks the ligament as a free prism. It is a lower bound only:
    /// the same boxes carried 3.6 to 7.4 times as much.
    pub(crate) fn torsion_bound(self, tensile_strength: f64) -> f64 {
        let long = self.width.max(self.depth);
        let short = self.width.min(self.depth);
        SaintVenant::of_rectangle(long / short).kappa * long * short * short * tensile_strength
    }
}

/// Tu = 2 A0 tmin fct: the torque that cracks an uncracked box (Bredt).
pub(crate) fn bredt(walls: &BoxWalls, tensile_strength: f64) -> f64 {
    let thinnest = walls.web.min(walls.top.thickness).min(walls.bottom.thickness);
    2.0 * walls.cell_width() * walls.cell_height() * thinnest * tensile_strength
}

/// Bredt's torque for any other section, on the equivalent thin wall of EN 1992-1-1:2004, 6.3.2.
/// That wall is A/u thick, from the outline's area and length, but no thicker than a real wall.
pub(crate) fn equivalent_bredt(shape: &Shape, tensile_strength: f64) -> f64 {
    let outline = Shape { outline: shape.outline.clone(), holes: Vec::new() };
    let perimeter = shape.perimeter();
    let real_walls = shape.holes.iter().flat_map(Ring::corners).map(|corner| outline.cover(corner));
    let thickness = real_walls.fold(outline.area() / perimeter, f64::min);
    let enclosed_area = outline.area() - perimeter * thickness / 2.0 + thickness * thickness;
    2.0 * enclosed_area * thickness * tensile_strength
}

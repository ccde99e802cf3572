//! Estimates of the torque at failure. None is a design resistance: they have no safety format.

use std::f64::consts::PI;

use crate::box_girder::BoxWalls;
use crate::section::{Ring, Shape};

/// Saint-Venant's β and κ for a rectangle with sides in the ratio a/t ≥ 1: J = β a t³, and the
/// peak shear stress is the torque over κ a t² (Timoshenko and Goodier, Theory of Elasticity).
pub(crate) fn torsion_factors(ratio: f64) -> (f64, f64) {
    let odd = || (0..40).map(|term| f64::from(2 * term + 1));
    let beta = (1.0
        - 192.0 / (PI.powi(5) * ratio)
            * odd().map(|n| (n * PI * ratio / 2.0).tanh() / n.powi(5)).sum::<f64>())
        / 3.0;
    (
        beta,
        beta / (1.0
            - 8.0 / (PI * PI)
                * odd().map(|n| 1.0 / (n * n * (n * PI * ratio / 2.0).cosh())).sum::<f64>()),
    )
}

/// The rectangle of uncracked concrete that is counted on for strength. Sizes are in m, tensile
/// strengths in Pa and torques in N m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Ligament {
    pub width: f64,
    pub depth: f64,
}

impl Ligament {
    /// Tu = (2/3) fct b t Zs: the torque as a couple of the bars and the ligament, `lever` apart,
    /// with a parabolic shear stress. It has no fitted constant but was picked on Melnyk's eight
    /// cracked boxes (200 mm square, t of 25 to 50 mm, no stirrups), seven of which failed below it.
    pub(crate) fn shear_estimate(self, tensile_strength: f64, lever: f64) -> f64 {
        2.0 / 3.0 * tensile_strength * self.width * self.depth * lever
    }

    /// κ a t² fct: the torque that cracks the ligament as a free prism. It is a lower bound only:
    /// the tests carried 3.6 to 7.4 times as much.
    pub(crate) fn torsion_bound(self, tensile_strength: f64) -> f64 {
        let (long, short) = (self.width.max(self.depth), self.width.min(self.depth));
        torsion_factors(long / short).1 * long * short * short * tensile_strength
    }
}

/// Tu = 2 A0 tmin fct: the torque that cracks an uncracked box (Bredt).
pub(crate) fn bredt(walls: &BoxWalls, tensile_strength: f64) -> f64 {
    let [width, height] = walls.cell();
    2.0 * width * height * walls.web.min(walls.flanges[0]).min(walls.flanges[1]) * tensile_strength
}

/// The same for any other section, on the equivalent thin wall of EN 1992-1-1:2004, 6.3.2: of
/// thickness A/u from the outline's area and length, but no thicker than a real wall.
pub(crate) fn equivalent_bredt(shape: &Shape, tensile_strength: f64) -> f64 {
    let (outline, perimeter) =
        (Shape { outline: shape.outline.clone(), holes: Vec::new() }, shape.perimeter());
    let walls = shape.holes.iter().flat_map(Ring::corners).map(|corner| outline.cover(corner));
    let thickness = walls.fold(outline.area() / perimeter, f64::min);
    2.0 * (outline.area() - perimeter * thickness / 2.0 + thickness * thickness)
        * thickness
        * tensile_strength
}

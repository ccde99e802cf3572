//! The symmetry of a block about the plane y = 0.

use crate::box_girder::torsion::Dowel;
use crate::section::{Point, Shape};

/// The symmetry that a mesh relies on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    /// The whole width is meshed. The concrete is elastic.
    None,
    /// Mirroring in y = 0 reverses the torque, so only y ≥ 0 is meshed. The concrete is elastic.
    Mirror,
    /// Where tension and compression differ, only a half turn about the vertical axis is a
    /// symmetry. The whole width is meshed, and end nodes are tied to their partners at -y.
    HalfTurn,
}

/// Whether a shape that is centred on y = 0, and its bars, are the same when mirrored in y = 0.
pub(crate) fn is_symmetric(shape: &Shape, dowels: &[Dowel]) -> bool {
    let [_, [_, height]] = shape.bounds();
    let tolerance = 1e-6 * height;
    let mirrors_onto_surface = |[y, z]: Point| shape.cover([-y, z]).abs() < tolerance;
    let has_partner =
        |dowel: &Dowel| dowels.iter().any(|other| mirror_mismatch(dowel, other) < tolerance);
    shape.rings().all(|ring| ring.corners().into_iter().all(mirrors_onto_surface))
        && dowels.iter().all(has_partner)
}

/// How far one bar is from being the mirror image of another, in m.
fn mirror_mismatch(dowel: &Dowel, other: &Dowel) -> f64 {
    let [y, z] = dowel.position;
    let [other_y, other_z] = other.position;
    (y + other_y).abs() + (z - other_z).abs() + (dowel.diameter - other.diameter).abs()
}

//! The square patch of the crack's face on which a bar bears.
//!
//! The shape functions are integrated over the overlap of the patch with each brick's face, so the
//! mesh need not follow the patch.

use super::brick::{self, GAUSS_RULE, X, Y, Z};
use super::linear_form::LinearForm;
use super::mesh::{Brick, SolidMesh};
use super::numbering::VectorForm;
use super::symmetry::Symmetry;
use crate::basics::Extent;
use crate::section::Point;

/// The patch itself, or its mirror image in y = 0.
struct PatchImage {
    /// 1 for the patch and -1 for its mirror image.
    sign: f64,
    share: f64,
}

/// With any symmetry, what counts is the motion that a bar shares with its partner at -y.
fn images(symmetry: Symmetry) -> &'static [PatchImage] {
    match symmetry {
        Symmetry::None => &[PatchImage { sign: 1.0, share: 1.0 }],
        // The mirror image brings in whatever part of the patch lies in the half that is not meshed.
        Symmetry::Mirror => {
            &[PatchImage { sign: 1.0, share: 1.0 }, PatchImage { sign: -1.0, share: 1.0 }]
        }
        Symmetry::HalfTurn => {
            &[PatchImage { sign: 1.0, share: 0.5 }, PatchImage { sign: -1.0, share: 0.5 }]
        }
    }
}

/// The mean displacement of the square that extends by `reach` to each side of a point.
pub(super) fn mean_displacement(mesh: &SolidMesh, [y, z]: Point, reach: f64) -> VectorForm {
    let patch_area = 4.0 * reach * reach;
    let mut mean = VectorForm::default();
    for brick in mesh.bricks.iter().filter(|brick| brick.cell[X] == 0) {
        for image in images(mesh.symmetry) {
            let across = local_overlap(mesh, brick, Y, image.sign * y, reach);
            let up = local_overlap(mesh, brick, Z, z, reach);
            let area = across.length() / 2.0 * (up.length() / 2.0) * brick.size[Y] * brick.size[Z];
            if area <= 0.0 {
                continue;
            }
            for &steps in brick::NODES.iter().filter(|steps| steps[X] == 0) {
                let node = &mesh.nodes[&brick.node(steps)];
                let weight = image.share * mean_on_face(steps, across, up) * area / patch_area;
                mean[X].add_scaled(weight, &node[X]);
                mean[Y].add_scaled(weight, &node[Y]);
                mean[Z].add_scaled(weight * image.sign, &node[Z]);
            }
        }
    }
    mean.map(LinearForm::merged)
}

/// The part of a brick that lies within `reach` of `centre` along one axis, in local coordinates
/// from -1 to 1.
fn local_overlap(mesh: &SolidMesh, brick: &Brick, axis: usize, centre: f64, reach: f64) -> Extent {
    let span = mesh.grid.span(axis, brick.cell[axis]);
    let local = |at: f64| (2.0 * (at - span.from) / span.length() - 1.0).clamp(-1.0, 1.0);
    Extent::new(local(centre - reach), local(centre + reach))
}

/// The mean of a node's shape function over a rectangle on the brick's face at the crack.
fn mean_on_face(node: [usize; 3], across: Extent, up: Extent) -> f64 {
    let within =
        |extent: Extent, at: f64| (extent.from * (1.0 - at) + extent.to * (1.0 + at)) / 2.0;
    let mut mean = 0.0;
    for along_y in GAUSS_RULE {
        for along_z in GAUSS_RULE {
            let point = [-1.0, within(across, along_y.at), within(up, along_z.at)];
            mean += along_y.weight * along_z.weight / 4.0 * brick::shape_function(node, point);
        }
    }
    mean
}

//! Strips for a cracked box, graded towards the crack's tip and the bars.

use std::f64::consts::PI;

use super::bar_load::patch_width;
use crate::basics::Extent;
use crate::box_girder::frame::Frame;
use crate::box_girder::torsion::CrackedBlock;
use crate::box_girder::walls::{Flange, TOP_LEFT, TOP_RIGHT};
use crate::box_girder::{BoxWalls, Plate};
use crate::section::Point;

/// The box as a frame of strips, with `steps` of them in the cracked part of each web. As in the
/// plain box, the joints run clockwise from the top left, the top flange is plate 0, and the
/// uncracked top of the right web is plate 1.
pub(super) fn cracked_frame(walls: &BoxWalls, block: &CrackedBlock, steps: usize) -> Frame {
    let [top_left, top_right, [right, bottom], _] = walls.corners();
    // From the crack's tip down to the bottom flange.
    let web_levels: Vec<f64> =
        std::iter::once(block.depth).chain(graded(block.depth, bottom, steps)).collect();

    let mut layout = StripLayout::default();
    layout.start_strip(top_left, walls.top.thickness);
    layout.start_strip(top_right, walls.web);
    for &z in &web_levels[..steps] {
        layout.start_strip([right, z], walls.web);
    }
    let bottom_right = layout.joints.len();
    layout.start_strip([right, bottom], walls.bottom.thickness);
    for &y in bottom_flange_joints(walls, block, steps).iter().rev() {
        layout.start_strip([y, bottom], walls.bottom.thickness);
    }
    let bottom_left = layout.joints.len();
    for &z in web_levels.iter().rev() {
        layout.start_strip([-right, z], walls.web);
    }
    layout.close_cell();

    if walls.overhangs(walls.top) {
        layout.add_cantilever(TOP_LEFT, walls.top, 1);
        layout.add_cantilever(TOP_RIGHT, walls.top, 1);
    }
    if walls.overhangs(walls.bottom) {
        layout.add_cantilever(bottom_left, walls.bottom, steps / 2);
        layout.add_cantilever(bottom_right, walls.bottom, steps / 2);
    }
    Frame::new(&layout.joints, &layout.plates, block.material)
}

/// The joints and the strips of a frame that is being laid out.
#[derive(Default)]
struct StripLayout {
    joints: Vec<Point>,
    plates: Vec<Plate>,
}

impl StripLayout {
    /// Adds a joint of the cell, and the strip from it to the next.
    fn start_strip(&mut self, joint: Point, thickness: f64) {
        let index = self.joints.len();
        self.joints.push(joint);
        self.plates.push(Plate { joints: [index, index + 1], thickness });
    }

    /// Leads the last strip back to the first joint.
    fn close_cell(&mut self) {
        if let Some(Plate { joints: [_, end], .. }) = self.plates.last_mut() {
            *end = TOP_LEFT;
        }
    }

    /// Adds a cantilever of some strips, graded towards the joint at its root.
    fn add_cantilever(&mut self, root: usize, flange: Flange, strips: usize) {
        let [root_y, z] = self.joints[root];
        let tip_y = flange.width.copysign(root_y) / 2.0;
        let mut previous = root;
        for y in graded(root_y, tip_y, strips) {
            let joint = self.joints.len();
            self.joints.push([y, z]);
            self.plates.push(Plate { joints: [previous, joint], thickness: flange.thickness });
            previous = joint;
        }
    }
}

/// `steps` positions after `from` as far as `to`, crowded towards `from`.
fn graded(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    (1..=steps).map(move |step| from + (to - from) * (step as f64 / steps as f64).powi(2))
}

/// The positions of [`graded`] without the last, which is `to`.
fn graded_between(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    graded(from, to, steps).take(steps.saturating_sub(1))
}

/// The y of the joints inside the bottom flange, from left to right.
fn bottom_flange_joints(walls: &BoxWalls, block: &CrackedBlock, steps: usize) -> Vec<f64> {
    let half_width = walls.cell_width() / 2.0;
    let thickness = walls.bottom.thickness;
    let least_gap = (0.2 * thickness).min(0.1 * half_width);
    let mut patches = Vec::new();
    for dowel in &block.dowels {
        let [y, z] = dowel.position;
        let reach = 0.5 * patch_width(dowel, thickness);
        let patch = Extent::new(y - reach, y + reach);
        let clears_webs = -half_width + least_gap < patch.from && patch.to < half_width - least_gap;
        if z < thickness && clears_webs {
            patches.push(patch);
        }
    }
    patches.sort_by(|a, b| a.from.total_cmp(&b.from));
    let run_together = patches.windows(2).any(|pair| pair[1].from - pair[0].to < least_gap);
    if patches.is_empty() {
        cosine_joints(half_width, steps)
    } else if run_together || patches.len() > 2 * steps {
        // The bars act as a smeared load.
        cosine_joints(half_width, 2 * steps)
    } else {
        joints_around_patches(&patches, half_width, steps)
    }
}

/// Joints that crowd towards both webs, where the flange bends most.
fn cosine_joints(half_width: f64, strips: usize) -> Vec<f64> {
    (1..strips).map(|step| -half_width * (PI * step as f64 / strips as f64).cos()).collect()
}

/// The edges of the bars' patches, and joints in the gaps that are graded towards those edges.
/// There is at least one patch, and they lie apart from left to right.
fn joints_around_patches(patches: &[Extent], half_width: f64, steps: usize) -> Vec<f64> {
    let mut joints: Vec<f64> = patches.iter().flat_map(|patch| patch.ends()).collect();
    joints.extend(graded_between(patches[0].from, -half_width, steps / 2));
    joints.extend(graded_between(patches[patches.len() - 1].to, half_width, steps / 2));
    let steps_in_half_gap = (steps / (2 * patches.len())).max(1);
    for pair in patches.windows(2) {
        let gap = Extent::new(pair[0].to, pair[1].from);
        joints.extend(graded(gap.from, gap.middle(), steps_in_half_gap));
        joints.extend(graded_between(gap.to, gap.middle(), steps_in_half_gap));
    }
    joints.sort_by(f64::total_cmp);
    joints
}

//! Strips for a cracked box, graded towards the crack's tip and the bars, and the bars' places on them.

use super::{Block, Dowel};
use crate::box_girder::frame::Frame;
use crate::box_girder::{BoxWalls, Plate};
use crate::section::{Point, distance_to_edge};

pub(super) struct Mesh {
    pub frame: Frame,
    /// Whether each joint lies on the crack's face, below its tip.
    pub cracked: Vec<bool>,
}

/// The width over which a bar bears on its wall. A point would have no finite flexibility.
fn patch_width(dowel: &Dowel, thickness: f64) -> f64 {
    (2.0 * dowel.diameter).max(thickness / 2.0)
}

/// `steps` positions after `from` as far as `to`, crowded towards `from`.
fn graded(from: f64, to: f64, steps: usize) -> impl DoubleEndedIterator<Item = f64> {
    (1..=steps).map(move |step| from + (to - from) * (step as f64 / steps as f64).powi(2))
}

impl Mesh {
    /// `steps` is the number of strips in the cracked part of each web. The top flange is plate 0,
    /// and the uncracked top of the right web plate 1.
    pub(super) fn new(walls: &BoxWalls, block: &Block, steps: usize) -> Self {
        let [top_left, top_right, [side, bottom], _] = walls.corners();
        let web: Vec<f64> =
            std::iter::once(block.depth).chain(graded(block.depth, bottom, steps)).collect();
        let flange = flange_joints(walls, block, steps);
        let mut ring = vec![(top_left, walls.flanges[0]), (top_right, walls.web)];
        ring.extend(web[..steps].iter().map(|&z| ([side, z], walls.web)));
        let bottom_right = ring.len();
        ring.extend(
            [side].iter().chain(flange.iter().rev()).map(|&y| ([y, bottom], walls.flanges[1])),
        );
        let bottom_left = ring.len();
        ring.extend(web.iter().rev().map(|&z| ([-side, z], walls.web)));

        let mut joints: Vec<Point> = ring.iter().map(|own| own.0).collect();
        let around = |(index, own): (usize, &(Point, f64))| Plate {
            joints: [index, (index + 1) % ring.len()],
            thickness: own.1,
        };
        let mut plates: Vec<Plate> = ring.iter().enumerate().map(around).collect();
        for (flange, root) in [(0, 0), (0, 1), (1, bottom_left), (1, bottom_right)]
            .into_iter()
            .filter(|own| walls.overhangs(own.0))
        {
            let ([y, z], mut last) = (joints[root], root);
            let tip = walls.flange_widths[flange].copysign(y) / 2.0;
            for y in graded(y, tip, if flange == 0 { 1 } else { steps / 2 }) {
                plates
                    .push(Plate { joints: [last, joints.len()], thickness: walls.flanges[flange] });
                last = joints.len();
                joints.push([y, z]);
            }
        }
        let cracked = joints.iter().map(|joint| joint[1] < block.depth).collect();
        Self { frame: Frame::new(&joints, &plates, block.material), cracked }
    }

    /// The mean displacement of a bar's patch along y and along z, as weights on the joints'
    /// unknowns. Across each strip V is linear and W a cubic; the bar is fixed to the wall's normal.
    pub(super) fn weights(&self, dowel: &Dowel) -> [Vec<f64>; 2] {
        let frame = &self.frame;
        let ends = |index: usize| frame.plates[index].joints.map(|joint| frame.joints[joint]);
        // A bar outside a corner is as near to the web as to the flange, and goes to the flange.
        let distance = |&index: &usize| {
            distance_to_edge(dowel.position, ends(index))
                + 1e-9 * frame.plates[index].direction[1].abs()
        };
        let nearest =
            (0..frame.plates.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0);
        let (wall, origin) = (&frame.plates[nearest], ends(nearest)[0]);
        let from_origin = |point: Point| wall.resolve([point[0] - origin[0], point[1] - origin[1]]);
        let (centre, half) = (
            from_origin(dowel.position)[0].clamp(0.0, wall.width),
            patch_width(dowel, wall.thickness) / 2.0,
        );

        let (mut weights, mut covered) = ([vec![0.0; frame.size()], vec![0.0; frame.size()]], 0.0);
        for (index, plate) in frame.plates.iter().enumerate() {
            let [first, second] = ends(index).map(from_origin);
            let (from, to) = (
                first[0].min(second[0]).max(centre - half),
                first[0].max(second[0]).min(centre + half),
            );
            if to <= from || first[1].abs() + second[1].abs() > 1e-9 {
                continue;
            }
            covered += to - from;
            let start = ends(index)[0];
            let offset =
                plate.resolve([dowel.position[0] - start[0], dowel.position[1] - start[1]])[1];
            // Two Gauss points are exact for the cubic.
            for gauss in
                [-1.0, 1.0].map(|side: f64| (from + to) / 2.0 + side * (to - from) / 12_f64.sqrt())
            {
                let (t, b) = ((gauss - first[0]) / (second[0] - first[0]), plate.width);
                let w = [
                    1.0 - t * t * (3.0 - 2.0 * t),
                    b * t * (1.0 - t).powi(2),
                    t * t * (3.0 - 2.0 * t),
                    b * t * t * (t - 1.0),
                ];
                let slope = [
                    6.0 * t * (t - 1.0) / b,
                    (1.0 - t) * (1.0 - 3.0 * t),
                    6.0 * t * (1.0 - t) / b,
                    t * (3.0 * t - 2.0),
                ];
                for (weights, unit) in weights.iter_mut().zip([[1.0, 0.0], [0.0, 1.0]]) {
                    let [along, normal] = plate.resolve(unit).map(|part| part * (to - from) / 2.0);
                    let bent = |i: usize| normal * w[i] - along * offset * slope[i];
                    plate.scatter(
                        [
                            0.0,
                            along * (1.0 - t),
                            bent(0),
                            bent(1),
                            0.0,
                            along * t,
                            bent(2),
                            bent(3),
                        ],
                        weights,
                    );
                }
            }
        }
        weights.iter_mut().flatten().for_each(|weight| *weight /= covered);
        weights
    }
}

/// The y of the joints inside the bottom flange, from left to right: the edges of each bar's
/// patch, with the gaps graded towards them. Patches that run together count as one.
fn flange_joints(walls: &BoxWalls, block: &Block, steps: usize) -> Vec<f64> {
    let (side, thickness) = (walls.cell()[0] / 2.0, walls.flanges[1]);
    let near = (0.2 * thickness).min(0.1 * side);
    let in_flange = block.dowels.iter().filter(|dowel| dowel.position[1] < thickness);
    let mut patches: Vec<[f64; 2]> = in_flange
        .map(|dowel| [-0.5, 0.5].map(|end| dowel.position[0] + end * patch_width(dowel, thickness)))
        .filter(|[left, right]| -side + near < *left && *right < side - near)
        .collect();
    let count = patches.len();
    patches.sort_by(|a, b| a[0].total_cmp(&b[0]));
    patches.dedup_by(|next, kept| {
        let touches = next[0] - kept[1] < near;
        kept[1] = if touches { kept[1].max(next[1]) } else { kept[1] };
        touches
    });
    if count == 0 || patches.len() < count || count > 2 * steps {
        // The bars act as a smeared load. Cosine spacing follows the bending beside the webs.
        let strips = if count == 0 { steps } else { 2 * steps };
        return (1..strips)
            .map(|step| -side * (std::f64::consts::PI * step as f64 / strips as f64).cos())
            .collect();
    }
    let (mut joints, each) = (patches.as_flattened().to_vec(), (steps / (2 * count)).max(1));
    for &[left, right] in [&[-side], patches.as_flattened(), &[side]].concat().as_chunks().0 {
        let middle = (left + right) / 2.0;
        match (left == -side, right == side) {
            (true, _) => joints.extend(graded(right, left, steps / 2).rev().skip(1)),
            (_, true) => joints.extend(graded(left, right, steps / 2).rev().skip(1)),
            _ => joints.extend(
                graded(left, middle, each).chain(graded(right, middle, each).rev().skip(1)),
            ),
        }
    }
    joints.sort_by(f64::total_cmp);
    joints
}

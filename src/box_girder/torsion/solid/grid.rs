//! A graded grid of planes over half a block, for a section made of rectangles.

use crate::box_girder::PlateError;
use crate::box_girder::torsion::{Block, Dowel};
use crate::section::{Point, Shape, edges};

/// A mesh is refused if its matrix and factor would need more than this.
const MOST_GIGABYTES: f64 = 4.0;

/// Cells are `finest` at the crack's tip and grow with distance by `growth`, up to `coarsest`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Grading {
    /// As a share of the thinnest web.
    finest: f64,
    growth: f64,
    /// As a share of the section's depth.
    coarsest: f64,
}

impl Grading {
    /// Within 2 % of converged.
    pub(crate) const USUAL: Self = Self { finest: 1.0 / 30.0, growth: 1.0, coarsest: 0.25 };
    /// Within 2 % on the twist, though not on the slip, at a fifth of the unknowns.
    pub(crate) const ROUGH: Self = Self { finest: 4.0 / 30.0, growth: 1.5, coarsest: 0.3 };

    pub(crate) fn refined(self, times: f64) -> Self {
        Self {
            finest: self.finest / (times * times),
            growth: self.growth / times,
            coarsest: self.coarsest / times,
        }
    }
}

pub(super) struct Grid {
    /// Along x, y and z.
    pub planes: [Vec<f64>; 3],
    /// The y and z indices of the cells that are concrete.
    pub cells: Vec<[usize; 2]>,
}

/// Half the side of the largest square around a bar that stays in the concrete. A smaller patch
/// would count the local crushing twice, since the dowel law already holds it.
pub(super) fn patch_reach(shape: &Shape, dowel: &Dowel) -> f64 {
    let gap = |[a, b]: [Point; 2], axis: usize| {
        (a[axis].min(b[axis]) - dowel.position[axis])
            .max(dowel.position[axis] - a[axis].max(b[axis]))
    };
    let nearest = |corners: Vec<Point>| {
        edges(&corners).map(|edge| gap(edge, 0).max(gap(edge, 1))).fold(f64::MAX, f64::min)
    };
    shape
        .rings()
        .map(|(ring, _)| nearest(ring.corners()))
        .fold(f64::MAX, f64::min)
        .max(dowel.diameter / 2.0)
}

/// The required planes, with the spans between them cut into cells of about the wanted size.
fn planes(mut required: Vec<f64>, size: impl Fn(f64) -> f64, tolerance: f64) -> Vec<f64> {
    const SAMPLES: usize = 400;
    required.sort_by(f64::total_cmp);
    required.dedup_by(|next, kept| *next - *kept < tolerance);
    let mut planes = vec![required[0]];
    for span in required.windows(2) {
        // Cosine steps resolve the ends, where cells are smallest.
        let at = |step: f64| {
            span[0]
                + (span[1] - span[0]) * (1.0 - (std::f64::consts::PI * step / SAMPLES as f64).cos())
                    / 2.0
        };
        let mut counts = vec![0.0];
        for step in (0..SAMPLES).map(|step| step as f64) {
            counts.push(
                counts[counts.len() - 1] + (at(step + 1.0) - at(step)) / size(at(step + 0.5)),
            );
        }
        let cells = (counts[SAMPLES] - 1e-3).ceil().clamp(1.0, 1e4);
        for wanted in (1..cells as usize).map(|cell| counts[SAMPLES] * cell as f64 / cells) {
            let step = counts.partition_point(|&count| count <= wanted) - 1;
            planes.push(at(
                step as f64 + (wanted - counts[step]) / (counts[step + 1] - counts[step])
            ));
        }
        planes.push(span[1]);
    }
    planes
}

impl Grid {
    /// The shape stands on z = 0, centred on y = 0. With `half`, only y ≥ 0 is meshed; with
    /// `mirrored`, the other half is its mirror image.
    pub(super) fn new(
        shape: &Shape,
        block: &Block,
        grading: Grading,
        [half, mirrored]: [bool; 2],
    ) -> Result<Self, PlateError> {
        let [[left, _], [_, height]] = shape.bounds();
        let corners: Vec<Point> = shape.rings().flat_map(|(ring, _)| ring.corners()).collect();
        let webs = corners
            .iter()
            .flat_map(|corner| shape.chords(corner[1] + 1e-6 * height))
            .map(|[a, b]| b - a);
        let (finest, nudge) = (grading.finest * webs.fold(height, f64::min), 1e-5 * height);
        let is_reentrant = |[y, z]: &&Point| {
            [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
                .iter()
                .filter(|[dy, dz]| shape.cover([y + dy * nudge, z + dz * nudge]) > 0.0)
                .count()
                == 3
        };
        let mut foci: Vec<(Point, f64)> =
            corners.iter().filter(is_reentrant).map(|&corner| (corner, 4.0 * finest)).collect();
        foci.extend(block.dowels.iter().map(|dowel| (dowel.position, patch_reach(shape, dowel))));
        let cracked = block.depth > 0.0;
        let size = |axis: usize, at: f64| {
            let tip = (axis == 1 && cracked).then_some((block.depth, finest));
            let all = foci.iter().map(|(point, own)| (point[axis], *own)).chain(tip);
            all.map(|(focus, own)| own + grading.growth * (at - focus).abs())
                .fold(grading.coarsest * height, f64::min)
        };
        let from = if half || mirrored { 0.0 } else { left };
        let mut across = planes(
            corners.iter().map(|corner| corner[0].max(from)).collect(),
            |y| size(0, y),
            nudge,
        );
        if mirrored {
            across = across[1..].iter().rev().map(|y| -y).chain(across.iter().copied()).collect();
        }
        let up = planes(
            corners.iter().map(|corner| corner[1]).chain([block.depth]).collect(),
            |z| size(1, z),
            nudge,
        );
        // Without a crack nothing varies along the member, and one layer is exact.
        let along = planes(
            vec![0.0, block.spacing / 2.0],
            |x| {
                if cracked {
                    (finest + grading.growth * x).min(grading.coarsest * height)
                } else {
                    f64::MAX
                }
            },
            0.0,
        );

        let mut cells = Vec::new();
        for (row, levels) in up.windows(2).enumerate() {
            let chords = shape.chords((levels[0] + levels[1]) / 2.0);
            let is_concrete = |column: &usize| {
                chords.iter().any(|[a, b]| {
                    (*a..*b).contains(&((across[*column] + across[column + 1]) / 2.0))
                })
            };
            cells.extend((0..across.len() - 1).filter(is_concrete).map(|column| [column, row]));
            // About 14 unknowns for each brick, and a factor that grows with their power 4/3.
            let bricks = (cells.len() * (along.len() - 1)) as f64;
            if (6e4 * bricks + 300.0 * (14.0 * bricks).powf(4.0 / 3.0)) / 1e9 > MOST_GIGABYTES {
                return Err(PlateError::TooLarge);
            }
        }
        Ok(Self { planes: [along, across, up], cells })
    }

    /// The position of a node, whose indices count half cells.
    pub(super) fn position(&self, node: [usize; 3]) -> [f64; 3] {
        [0, 1, 2].map(|axis| {
            (self.planes[axis][node[axis] / 2] + self.planes[axis][node[axis].div_ceil(2)]) / 2.0
        })
    }
}

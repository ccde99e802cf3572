//! A graded grid of planes over half a block, for a section made of rectangles.

use std::f64::consts::PI;

use super::brick::{X, Y, Z};
use super::symmetry::Symmetry;
use crate::basics::Extent;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::{CrackedBlock, Dowel};
use crate::section::{Point, Shape, edges};

/// A mesh is refused if its matrix and factor would need more than this.
const MOST_GIGABYTES: f64 = 4.0;
const MOST_CELLS_IN_SPAN: f64 = 1e4;
/// Planes closer than this share of the section's height count as one.
pub(super) const PLANE_TOLERANCE: f64 = 1e-5;

/// Cells are `finest` at the crack's tip and grow with distance by `growth`, up to `coarsest`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Grading {
    /// The smallest cell, as a share of the thinnest web.
    finest: f64,
    growth: f64,
    /// The largest cell, as a share of the section's height.
    coarsest: f64,
}

impl Grading {
    /// A grading within 2 % of converged.
    pub(crate) const USUAL: Self = Self { finest: 1.0 / 30.0, growth: 1.0, coarsest: 0.25 };
    /// A grading within 2 % on the twist, though not on the slip, at a fifth of the unknowns.
    pub(crate) const ROUGH: Self = Self { finest: 4.0 / 30.0, growth: 1.5, coarsest: 0.3 };

    pub(crate) fn refined(self, times: f64) -> Self {
        Self {
            finest: self.finest / (times * times),
            growth: self.growth / times,
            coarsest: self.coarsest / times,
        }
    }
}

/// Planes normal to each axis. A *cell* is indexed by the planes at its lowest corner, and a *node*
/// by half cells, so that cell i has the nodes 2 i to 2 i + 2.
pub(super) struct SolidGrid {
    /// The positions of the planes along x, y and z.
    pub planes: [Vec<f64>; 3],
    /// The y and z indices of the cells that are concrete.
    pub cells: Vec<[usize; 2]>,
}

impl SolidGrid {
    /// The shape stands on z = 0, centred on y = 0.
    pub(super) fn new(
        shape: &Shape,
        block: &CrackedBlock,
        grading: Grading,
        symmetry: Symmetry,
    ) -> Result<Self, PlateError> {
        let [[left, _], [_, height]] = shape.bounds();
        let tolerance = PLANE_TOLERANCE * height;
        let corners: Vec<Point> = shape.rings().flat_map(|ring| ring.corners()).collect();
        let finest = grading.finest * thinnest_web(shape, &corners, height);

        let mut sizes = CellSizes {
            foci: Default::default(),
            growth: grading.growth,
            coarsest: grading.coarsest * height,
        };
        for &corner in corners.iter().filter(|&&corner| is_reentrant(shape, corner, tolerance)) {
            sizes.focus_on(corner, 4.0 * finest);
        }
        for dowel in &block.dowels {
            sizes.focus_on(dowel.position, patch_reach(shape, dowel));
        }
        if block.is_cracked() {
            sizes.foci[X].push(GradingFocus { at: 0.0, size: finest });
            sizes.foci[Z].push(GradingFocus { at: block.depth, size: finest });
        }

        // Without a crack nothing varies along the member, and one layer is exact.
        let mut along = vec![0.0, block.spacing / 2.0];
        if block.is_cracked() {
            along = sizes.planes(X, along, 0.0);
        }
        let leftmost = if symmetry == Symmetry::None { left } else { 0.0 };
        let faces = corners.iter().map(|[y, _]| y.max(leftmost)).collect();
        let mut across = sizes.planes(Y, faces, tolerance);
        if symmetry == Symmetry::HalfTurn {
            let mirrored = across[1..].iter().rev().map(|y| -y);
            across = mirrored.chain(across.iter().copied()).collect();
        }
        let levels = corners.iter().map(|&[_, z]| z).chain([block.depth]).collect();
        let up = sizes.planes(Z, levels, tolerance);

        let mut grid = Self { planes: [along, across, up], cells: Vec::new() };
        grid.find_concrete(shape)?;
        Ok(grid)
    }

    /// Lists the cells that are concrete, row by row, and stops as soon as they are too many.
    fn find_concrete(&mut self, shape: &Shape) -> Result<(), PlateError> {
        for row in 0..self.cell_count(Z) {
            let chords = shape.chords(self.span(Z, row).middle());
            for column in 0..self.cell_count(Y) {
                let y = self.span(Y, column).middle();
                if chords.iter().any(|&[left, right]| (left..right).contains(&y)) {
                    self.cells.push([column, row]);
                }
            }
            if gigabytes(self.cells.len() * self.cell_count(X)) > MOST_GIGABYTES {
                return Err(PlateError::TooLarge);
            }
        }
        Ok(())
    }

    pub(super) fn cell_count(&self, axis: usize) -> usize {
        self.planes[axis].len() - 1
    }

    /// The part of an axis that the cells of this index cover.
    pub(super) fn span(&self, axis: usize, cell: usize) -> Extent {
        Extent::new(self.planes[axis][cell], self.planes[axis][cell + 1])
    }

    pub(super) fn height(&self) -> f64 {
        self.planes[Z][self.cell_count(Z)]
    }

    pub(super) fn position(&self, node: [usize; 3]) -> [f64; 3] {
        [X, Y, Z].map(|axis| {
            (self.planes[axis][node[axis] / 2] + self.planes[axis][node[axis].div_ceil(2)]) / 2.0
        })
    }
}

/// Half the side of the largest square around a bar that stays in the concrete. A smaller patch
/// would count the local crushing twice, since the dowel law already holds it.
pub(super) fn patch_reach(shape: &Shape, dowel: &Dowel) -> f64 {
    let [y, z] = dowel.position;
    let gap = |at: f64, a: f64, b: f64| (a.min(b) - at).max(at - a.max(b));
    let mut reach = f64::MAX;
    for ring in shape.rings() {
        for [[y1, z1], [y2, z2]] in edges(&ring.corners()) {
            reach = reach.min(gap(y, y1, y2).max(gap(z, z1, z2)));
        }
    }
    reach.max(dowel.diameter / 2.0)
}

/// The memory that the matrix and its factor need. Each brick brings about 14 unknowns, and the
/// factor grows with their power 4/3.
fn gigabytes(bricks: usize) -> f64 {
    let bricks = bricks as f64;
    (6e4 * bricks + 300.0 * (14.0 * bricks).powf(4.0 / 3.0)) / 1e9
}

/// The narrowest chord just above any corner, or the height if that is less.
fn thinnest_web(shape: &Shape, corners: &[Point], height: f64) -> f64 {
    let chords = corners.iter().flat_map(|[_, z]| shape.chords(z + 1e-6 * height));
    chords.map(|[left, right]| right - left).fold(height, f64::min)
}

/// Whether three of the four quadrants around a corner are concrete, as found at a small `reach`.
fn is_reentrant(shape: &Shape, [y, z]: Point, reach: f64) -> bool {
    let quadrants = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
    let is_concrete = |[dy, dz]: &[f64; 2]| shape.cover([y + dy * reach, z + dz * reach]) > 0.0;
    quadrants.into_iter().filter(is_concrete).count() == 3
}

/// A place on an axis towards which the cells shrink.
struct GradingFocus {
    at: f64,
    /// The size of the cells there.
    size: f64,
}

/// The wanted size of the cells along each axis, in m.
struct CellSizes {
    /// The foci along x, y and z.
    foci: [Vec<GradingFocus>; 3],
    growth: f64,
    coarsest: f64,
}

impl CellSizes {
    fn focus_on(&mut self, [y, z]: Point, size: f64) {
        self.foci[Y].push(GradingFocus { at: y, size });
        self.foci[Z].push(GradingFocus { at: z, size });
    }

    fn at(&self, axis: usize, position: f64) -> f64 {
        let by_focus =
            |focus: &GradingFocus| focus.size + self.growth * (position - focus.at).abs();
        self.foci[axis].iter().map(by_focus).fold(self.coarsest, f64::min)
    }

    /// The required planes, with the spans between them cut into cells of about the wanted size.
    fn planes(&self, axis: usize, mut required: Vec<f64>, tolerance: f64) -> Vec<f64> {
        required.sort_by(f64::total_cmp);
        required.dedup_by(|next, kept| *next - *kept < tolerance);
        let mut planes = vec![required[0]];
        for pair in required.windows(2) {
            let span = Extent::new(pair[0], pair[1]);
            planes.extend(self.cuts(axis, span));
            planes.push(span.to);
        }
        planes
    }

    /// The planes inside a span that give each cell an equal share of the integral of ds/size.
    fn cuts(&self, axis: usize, span: Extent) -> Vec<f64> {
        const SAMPLES: usize = 400;
        // Cosine steps resolve the ends, where cells are smallest.
        let position = |step: f64| {
            span.from + span.length() * (1.0 - (PI * step / SAMPLES as f64).cos()) / 2.0
        };
        let mut integrals = vec![0.0];
        let mut total = 0.0;
        for step in (0..SAMPLES).map(|step| step as f64) {
            total += (position(step + 1.0) - position(step)) / self.at(axis, position(step + 0.5));
            integrals.push(total);
        }
        let cells = (total - 1e-3).ceil().clamp(1.0, MOST_CELLS_IN_SPAN);
        let cut = |cell: usize| {
            let wanted = total * cell as f64 / cells;
            let step = integrals.partition_point(|&integral| integral <= wanted) - 1;
            let share = (wanted - integrals[step]) / (integrals[step + 1] - integrals[step]);
            position(step as f64 + share)
        };
        (1..cells as usize).map(cut).collect()
    }
}

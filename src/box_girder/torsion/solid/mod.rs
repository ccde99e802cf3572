//! Torsion of any section made of rectangles, by solid elements.
//!
//! Half a block is meshed, from a crack at x = 0 to the middle at x = L/2. For elastic concrete,
//! mirroring in either plane reverses the torque: the ligament does not move in its plane, the
//! middle turns rigidly, and both are free to warp. Where tension and compression differ, only a
//! half turn about the vertical axis is a symmetry, and nodes are tied to their partners at -y.

mod brick;
mod geniev;
mod grid;
mod picture;
pub(crate) mod plastic;

use std::collections::HashMap;

pub(crate) use grid::Grading;

use super::{Block, Dowel, Flexibility};
use crate::box_girder::{PlateError, series};
use crate::section::Shape;
use crate::sparse::{Cholesky, Pattern, Unknown};
use grid::Grid;

/// The unknown for the turn of the crack against the middle of the block.
const TURN: usize = 0;

/// A displacement, or a mean of some, as weights on the unknowns.
type Terms = Vec<(usize, f64)>;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Symmetry {
    None,
    /// Only y ≥ 0 is meshed.
    Mirror,
    HalfTurn,
}

struct Brick {
    /// The indices of its lowest corner's planes.
    cell: [usize; 3],
    size: [f64; 3],
    /// The unknowns that it touches, each with the local displacement and its weight in that.
    unknowns: Vec<Unknown>,
    weights: Vec<(usize, f64)>,
}

/// A meshed half block.
pub(crate) struct Solid {
    block: Block,
    grid: Grid,
    symmetry: Symmetry,
    /// By indices that count half cells.
    nodes: HashMap<[usize; 3], [Terms; 3]>,
    bricks: Vec<Brick>,
    /// Along x, y and z for each bar: the mean displacement of its patch.
    patches: Vec<[Terms; 3]>,
    pattern: Pattern,
}

/// The displacements under each unit load of the flexibility, one after another.
pub(crate) struct Solved {
    shapes: Vec<f64>,
    pub flexibility: Flexibility,
}

/// Whether a shape that is centred on y = 0, and its bars, are their own mirror image.
pub(crate) fn is_symmetric(shape: &Shape, dowels: &[Dowel]) -> bool {
    let tolerance = 1e-6 * shape.bounds()[1][1];
    let mirrored = |[y, z]: [f64; 2]| shape.cover([-y, z]).abs() < tolerance;
    let has_partner = |own: &Dowel| {
        dowels.iter().any(|other| {
            (own.position[0] + other.position[0]).abs()
                + (own.position[1] - other.position[1]).abs()
                + (own.diameter - other.diameter).abs()
                < tolerance
        })
    };
    shape.rings().all(|(ring, _)| ring.corners().into_iter().all(mirrored))
        && dowels.iter().all(has_partner)
}

/// G J of the uncracked section, in N m².
pub(crate) fn uncracked_stiffness(
    shape: &Shape,
    block: &Block,
    grading: Grading,
) -> Result<f64, PlateError> {
    let block = Block {
        depth: 0.0,
        dowels: Vec::new(),
        spacing: 0.2 * shape.bounds()[1][1],
        material: block.material,
    };
    Ok(block.spacing
        / Solid::new(shape, &block, grading.refined(1.5))?.solve()?.flexibility.at(0, 0))
}

fn merged(mut terms: Terms) -> Terms {
    terms.sort_by_key(|term| term.0);
    terms
        .chunk_by(|a, b| a.0 == b.0)
        .map(|same| (same[0].0, same.iter().map(|term| term.1).sum()))
        .collect()
}

fn unknowns(terms: &Terms) -> Vec<Unknown> {
    terms.iter().map(|term| Some(term.0)).collect()
}

fn value(terms: &Terms, displacements: &[f64]) -> f64 {
    terms.iter().map(|&(unknown, weight)| weight * displacements[unknown]).sum()
}

impl Solid {
    /// The shape stands on z = 0, centred on y = 0, and has only level and upright edges.
    pub(crate) fn new(shape: &Shape, block: &Block, grading: Grading) -> Result<Self, PlateError> {
        Self::with(
            shape,
            block,
            grading,
            if is_symmetric(shape, &block.dowels) { Symmetry::Mirror } else { Symmetry::None },
        )
    }

    fn with(
        shape: &Shape,
        block: &Block,
        grading: Grading,
        symmetry: Symmetry,
    ) -> Result<Self, PlateError> {
        let grid = Grid::new(
            shape,
            block,
            grading,
            [symmetry == Symmetry::Mirror, symmetry == Symmetry::HalfTurn],
        )?;
        let mut solid = Self {
            block: block.clone(),
            grid,
            symmetry,
            nodes: HashMap::new(),
            bricks: Vec::new(),
            patches: Vec::new(),
            pattern: Pattern::new(0, [[]; 0]),
        };
        // After the turn come, under the half turn, the middle's shift along x and its tilt.
        let mut count = if symmetry == Symmetry::HalfTurn { 3 } else { 1 };
        let layers = solid.grid.planes[0].len() - 1;
        for cell in solid
            .grid
            .cells
            .clone()
            .into_iter()
            .flat_map(|[y, z]| (0..layers).map(move |x| [x, y, z]))
        {
            let size = [0, 1, 2].map(|axis| {
                solid.grid.planes[axis][cell[axis] + 1] - solid.grid.planes[axis][cell[axis]]
            });
            let mut brick = Brick { cell, size, unknowns: Vec::new(), weights: Vec::new() };
            for (local, steps) in brick::NODES.iter().enumerate() {
                let node = [0, 1, 2].map(|axis| 2 * cell[axis] + steps[axis]);
                if !solid.nodes.contains_key(&node) {
                    let terms = solid.number(node, &mut count);
                    solid.nodes.insert(node, terms);
                }
                for (axis, &(unknown, weight)) in solid.nodes[&node]
                    .iter()
                    .enumerate()
                    .flat_map(|(axis, terms)| terms.iter().map(move |term| (axis, term)))
                {
                    brick.unknowns.push(Some(unknown));
                    brick.weights.push((3 * local + axis, weight));
                }
            }
            solid.bricks.push(brick);
        }
        solid.patches = block
            .dowels
            .iter()
            .map(|dowel| solid.patch(dowel.position, grid::patch_reach(shape, dowel)))
            .collect();
        let springs = solid.springs().map(|(terms, _)| unknowns(terms));
        solid.pattern = Pattern::new(
            count,
            solid.bricks.iter().map(|brick| brick.unknowns.clone()).chain(springs),
        );
        Ok(solid)
    }

    /// The displacements of a new node, with new unknowns for those that are free.
    fn number(&self, node: [usize; 3], count: &mut usize) -> [Terms; 3] {
        let ([x, y, z], last) = (
            self.grid.position(node),
            self.grid.planes.each_ref().map(|planes| 2 * planes.len() - 2),
        );
        let (in_middle, in_ligament) = (
            node[0] == last[0],
            node[0] == 0 && z >= self.block.depth - 1e-5 * self.grid.planes[2][last[2] / 2],
        );
        let (is_first, partner) = (self.nodes.is_empty(), [node[0], last[1] - node[1], node[2]]);
        let mut own = |is_free: bool| {
            *count += usize::from(is_free);
            Vec::from_iter(is_free.then_some((*count - 1, 1.0)))
        };
        let mut terms = match self.symmetry {
            Symmetry::HalfTurn if in_middle || in_ligament => match self.nodes.get(&partner) {
                Some(other) => [0, 1, 2].map(|axis| {
                    other[axis]
                        .iter()
                        .filter(|term| term.0 > 2)
                        .map(|&(unknown, weight)| {
                            (unknown, if axis == 2 { weight } else { -weight })
                        })
                        .collect()
                }),
                None => [own(partner != node), own(partner != node), own(!is_first)],
            },
            Symmetry::HalfTurn => [own(true), own(true), own(!is_first)],
            // Saint-Venant's torsion: sections turn as a whole and all warp alike.
            _ if self.block.depth == 0.0 => {
                let (turn, on_axis) = (
                    2.0 * x / self.block.spacing,
                    self.symmetry == Symmetry::Mirror && node[1] == 0,
                );
                let warping =
                    match (0..3).find_map(|step| self.nodes.get(&[step, node[1], node[2]])) {
                        Some(other) => other[0].clone(),
                        None => own(!(on_axis || self.symmetry == Symmetry::None && is_first)),
                    };
                return [warping, vec![(TURN, turn * z)], vec![(TURN, -turn * y)]];
            }
            symmetry => {
                let (on_axis, is_held) =
                    (symmetry == Symmetry::Mirror && node[1] == 0, in_middle || in_ligament);
                [
                    own(!(on_axis || symmetry == Symmetry::None && is_first)),
                    own(!is_held),
                    own(!is_held && !on_axis),
                ]
            }
        };
        if in_middle {
            terms[1].push((TURN, z - self.block.depth));
            terms[2].push((TURN, -y));
            terms[0].extend(
                [(1, 1.0), (2, z)].into_iter().filter(|_| self.symmetry == Symmetry::HalfTurn),
            );
        }
        terms
    }

    /// The mean displacement of a square on the crack's face. With any symmetry, what counts is
    /// the part that the bar shares with its partner at -y.
    fn patch(&self, [y, z]: [f64; 2], reach: f64) -> [Terms; 3] {
        let images: &[(f64, f64)] = match self.symmetry {
            Symmetry::None => &[(1.0, 1.0)],
            Symmetry::Mirror => &[(1.0, 1.0), (-1.0, 1.0)],
            Symmetry::HalfTurn => &[(1.0, 0.5), (-1.0, 0.5)],
        };
        let mut terms: [Terms; 3] = Default::default();
        for (brick, &(side, share)) in self
            .bricks
            .iter()
            .filter(|brick| brick.cell[0] == 0)
            .flat_map(|brick| images.iter().map(move |image| (brick, image)))
        {
            let overlap = [(1, side * y), (2, z)].map(|(axis, centre)| {
                let start = self.grid.planes[axis][brick.cell[axis]];
                [-reach, reach].map(|edge| {
                    (2.0 * (centre + edge - start) / brick.size[axis] - 1.0).clamp(-1.0, 1.0)
                })
            });
            let area = overlap.iter().map(|[from, to]| (to - from) / 2.0).product::<f64>()
                * brick.size[1]
                * brick.size[2];
            for steps in brick::NODES.iter().filter(|steps| steps[0] == 0 && area > 0.0) {
                let at = |axis: usize, own: f64| {
                    (overlap[axis][0] * (1.0 - own) + overlap[axis][1] * (1.0 + own)) / 2.0
                };
                let points = brick::GAUSS.into_iter().flat_map(|a| brick::GAUSS.map(|b| (a, b)));
                let mean: f64 = points
                    .map(|(a, b)| {
                        a.1 * b.1 / 4.0 * brick::shape(*steps, [-1.0, at(0, a.0), at(1, b.0)])
                    })
                    .sum();
                let node = &self.nodes[&[0, 1, 2].map(|axis| 2 * brick.cell[axis] + steps[axis])];
                for axis in 0..3 {
                    let weight = share * mean * area / (4.0 * reach * reach)
                        * if axis == 2 { side } else { 1.0 };
                    terms[axis].extend(node[axis].iter().map(|term| (term.0, weight * term.1)));
                }
            }
        }
        terms.map(merged)
    }

    /// Where the crack can open, each bar ties it with Es As/(L/2), taking Es as 200 GPa.
    fn springs(&self) -> impl Iterator<Item = (&Terms, f64)> {
        let stiffness = |dowel: &Dowel| {
            200e9 * std::f64::consts::FRAC_PI_2 * dowel.diameter.powi(2) / self.block.spacing
        };
        self.patches
            .iter()
            .zip(&self.block.dowels)
            .filter(|_| self.symmetry == Symmetry::HalfTurn)
            .map(move |(patch, dowel)| (&patch[0], stiffness(dowel)))
    }

    pub(crate) fn solve(&self) -> Result<Solved, PlateError> {
        self.solve_with(&vec![[1.0; 27]; self.bricks.len()])
    }

    /// One factorisation serves the torque and every bar. `factors` multiply the modulus at each
    /// Gauss point of each brick.
    fn solve_with(&self, factors: &[[f64; 27]]) -> Result<Solved, PlateError> {
        let (mut matrix, size) = (self.pattern.zeros(), self.pattern.size());
        matrix.add_in_parallel(self.bricks.len(), |index| {
            let brick = &self.bricks[index];
            let local = brick::stiffness(brick.size, self.block.material, &factors[index]);
            let entry = move |a: usize, b: usize| {
                brick.weights[a].1
                    * brick.weights[b].1
                    * local[60 * brick.weights[a].0 + brick.weights[b].0]
            };
            (brick.unknowns.as_slice(), entry)
        });
        for (terms, stiffness) in self.springs() {
            matrix.add(&unknowns(terms), |a, b| stiffness * terms[a].1 * terms[b].1);
        }
        let against =
            |terms: &Terms| terms.iter().map(|&(unknown, weight)| (unknown, -weight)).collect();
        let loads: Vec<Terms> = std::iter::once(vec![(TURN, 1.0)])
            .chain(self.patches.iter().flat_map(|patch| &patch[1..]).map(against))
            .collect();
        let mut shapes = vec![0.0; loads.len() * size];
        for (load, shape) in loads.iter().zip(shapes.chunks_exact_mut(size)) {
            load.iter().for_each(|&(unknown, weight)| {
                shape[unknown] =
                    if self.symmetry == Symmetry::Mirror { weight / 2.0 } else { weight }
            });
        }
        Cholesky::new(&matrix)?.solve(&mut shapes);
        let flexibility = Flexibility::new(self.patches.len(), |a, b| {
            2.0 * value(&loads[a], &shapes[b * size..])
        });
        Ok(Solved { shapes, flexibility })
    }

    fn displacements(&self, solved: &Solved, load_factors: &[f64]) -> Vec<f64> {
        let mut sum = vec![0.0; self.pattern.size()];
        load_factors
            .iter()
            .zip(solved.shapes.chunks_exact(sum.len()))
            .for_each(|(factor, shape)| series::add_scaled(&mut sum, *factor, shape));
        sum
    }
}

impl Brick {
    fn gather(&self, displacements: &[f64]) -> [[f64; 3]; 20] {
        let mut own = [[0.0; 3]; 20];
        for (unknown, &(local, weight)) in self.unknowns.iter().flatten().zip(&self.weights) {
            own[local / 3][local % 3] += weight * displacements[*unknown];
        }
        own
    }
}

#[cfg(test)]
mod tests;

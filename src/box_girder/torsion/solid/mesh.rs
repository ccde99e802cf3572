//! The bricks that fill a grid, each tied to the unknowns of its nodes.

use std::collections::HashMap;

use super::brick::{self, NODE_COUNT, NodeDisplacements, X, Y, Z};
use super::grid::{Grading, SolidGrid};
use super::numbering::{NodeNumbering, VectorForm};
use super::symmetry::Symmetry;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::CrackedBlock;
use crate::section::Shape;
use crate::sparse::Unknown;

/// A meshed half block.
pub(super) struct SolidMesh {
    pub block: CrackedBlock,
    pub symmetry: Symmetry,
    pub grid: SolidGrid,
    pub nodes: HashMap<[usize; 3], VectorForm>,
    pub bricks: Vec<Brick>,
    pub unknown_count: usize,
}

/// A brick in its cell of the grid.
pub(super) struct Brick {
    pub cell: [usize; 3],
    pub size: [f64; 3],
    /// The unknowns that move the brick. One appears again for each freedom that it moves.
    pub unknowns: Vec<Unknown>,
    /// What each of `unknowns` moves.
    pub ties: Vec<FreedomTie>,
}

/// One of a brick's 60 freedoms, and the weight of an unknown in it.
#[derive(Debug, Clone, Copy)]
pub(super) struct FreedomTie {
    pub freedom: usize,
    pub weight: f64,
}

impl SolidMesh {
    /// The shape stands on z = 0, centred on y = 0, and has only level and upright edges.
    pub(super) fn new(
        shape: &Shape,
        block: &CrackedBlock,
        grading: Grading,
        symmetry: Symmetry,
    ) -> Result<Self, PlateError> {
        let grid = SolidGrid::new(shape, block, grading, symmetry)?;
        let mut numbering = NodeNumbering::new(&grid, block, symmetry);
        let mut bricks = Vec::new();
        for &[column, row] in &grid.cells {
            for layer in 0..grid.cell_count(X) {
                bricks.push(Brick::new([layer, column, row], &grid, &mut numbering));
            }
        }
        let NodeNumbering { nodes, unknown_count, .. } = numbering;
        Ok(Self { block: block.clone(), symmetry, grid, nodes, bricks, unknown_count })
    }
}

impl Brick {
    fn new(cell: [usize; 3], grid: &SolidGrid, numbering: &mut NodeNumbering) -> Self {
        let size = [X, Y, Z].map(|axis| grid.span(axis, cell[axis]).length());
        let mut brick = Self { cell, size, unknowns: Vec::new(), ties: Vec::new() };
        for (local, &steps) in brick::NODES.iter().enumerate() {
            let displacements = numbering.displacements(brick.node(steps));
            for (axis, displacement) in displacements.iter().enumerate() {
                for term in &displacement.terms {
                    brick.unknowns.push(Some(term.unknown));
                    brick.ties.push(FreedomTie { freedom: 3 * local + axis, weight: term.weight });
                }
            }
        }
        brick
    }

    /// The node of the grid that lies 0, 1 or 2 steps into the brick along each axis.
    pub(super) fn node(&self, steps: [usize; 3]) -> [usize; 3] {
        [X, Y, Z].map(|axis| 2 * self.cell[axis] + steps[axis])
    }

    /// The displacements of the brick's nodes for given values of the unknowns.
    pub(super) fn displacements(&self, solution: &[f64]) -> NodeDisplacements {
        let mut displacements = [[0.0; 3]; NODE_COUNT];
        for (&unknown, tie) in self.unknowns.iter().flatten().zip(&self.ties) {
            displacements.as_flattened_mut()[tie.freedom] += tie.weight * solution[unknown];
        }
        displacements
    }
}

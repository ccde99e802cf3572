//! The distorted crack face, and the forces that the web passes to the ligament.

use std::collections::HashSet;

use super::{Solid, Solved, Symmetry, TURN, brick, value};
use crate::box_girder::torsion::{Picture, Response};

impl Solid {
    pub(crate) fn picture(&self, solved: &Solved, torque: f64, response: &Response) -> Picture {
        self.picture_with(&self.displacements(solved, &response.load_factors(torque)), |_| 1.0)
    }

    /// `factor` gives the secant factor in the middle of each brick.
    pub(super) fn picture_with(
        &self,
        displacements: &[f64],
        factor: impl Fn(usize) -> f64,
    ) -> Picture {
        let point = |[j, k]: [usize; 2], side: f64| {
            let ([_, y, z], node, turn) =
                (self.grid.position([0, j, k]), &self.nodes[&[0, j, k]], displacements[TURN]);
            [
                [side * y, z],
                [
                    value(&node[1], displacements) - turn * (z - self.block.depth),
                    side * (value(&node[2], displacements) + turn * y),
                ],
            ]
        };
        let (cells, halved): (HashSet<_>, _) =
            (self.grid.cells.iter().copied().collect(), self.symmetry == Symmetry::Mirror);
        let mut lines = Vec::new();
        for &[j, k] in &self.grid.cells {
            let sides = [
                ([j.wrapping_sub(1), k], [0, 0], [0, 1]),
                ([j + 1, k], [2, 0], [0, 1]),
                ([j, k.wrapping_sub(1)], [0, 0], [1, 0]),
                ([j, k + 1], [0, 2], [1, 0]),
            ];
            for (_, start, step) in sides.into_iter().filter(|(beyond, ..)| {
                !(cells.contains(beyond) || halved && beyond[0] == usize::MAX)
            }) {
                let line = |side: f64| {
                    (0..3)
                        .map(|along| {
                            point(
                                [
                                    2 * j + start[0] + along * step[0],
                                    2 * k + start[1] + along * step[1],
                                ],
                                side,
                            )
                        })
                        .collect()
                };
                lines.extend([1.0, -1.0].into_iter().take(1 + usize::from(halved)).map(line));
            }
        }
        Picture { lines, edge_forces: self.edge_forces(displacements, factor) }
    }

    /// The vertical stress in the bricks just below the level of the tip, right of the centre line,
    /// summed to a force and to a moment about their own middle.
    fn edge_forces(&self, displacements: &[f64], factor: impl Fn(usize) -> f64) -> Vec<[f64; 3]> {
        let centre =
            |brick: &super::Brick| self.grid.position(brick.cell.map(|index| 2 * index + 1));
        let row = self.grid.planes[2]
            .partition_point(|&z| z < self.block.depth * (1.0 - 1e-4))
            .saturating_sub(1);
        let layer = |x: usize| {
            let bricks = || {
                self.bricks.iter().enumerate().filter(move |(_, own)| {
                    own.cell[0] == x && own.cell[2] == row && centre(own)[1] > 0.0
                })
            };
            let middle = bricks().map(|(_, own)| own.size[1] * centre(own)[1]).sum::<f64>()
                / bricks().map(|(_, own)| own.size[1]).sum::<f64>();
            bricks().fold([0.0; 3], |[_, force, moment], (index, own)| {
                let part = factor(index)
                    * own.size[1]
                    * brick::stress(own.size, self.block.material, &own.gather(displacements), 13)
                        [2][2];
                [centre(own)[0], force + part, moment + part * (centre(own)[1] - middle)]
            })
        };
        (0..self.grid.planes[0].len() - 1).map(layer).collect()
    }
}

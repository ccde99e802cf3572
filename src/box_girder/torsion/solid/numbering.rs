//! The unknowns of each node, under the boundary conditions of the half block.
//!
//! For elastic concrete, mirroring in a crack or in the middle of the block reverses the torque.
//! So the ligament does not move in its plane, the middle turns rigidly, and both are free to warp.
//! Under [`Symmetry::HalfTurn`] the nodes of those two planes are tied to their partners instead.

use std::collections::HashMap;

use super::brick::{X, Y, Z};
use super::grid::{PLANE_TOLERANCE, SolidGrid};
use super::linear_form::LinearForm;
use super::symmetry::Symmetry;
use crate::box_girder::torsion::CrackedBlock;

/// The unknown for the turn of the middle of the block against the ligament.
pub(super) const TURN: usize = 0;
/// Under the half turn the crack can open, and the middle also shifts along x and tilts about y.
const SHIFT: usize = 1;
const TILT: usize = 2;

/// The displacements of a node, or the mean of a patch, along x, y and z.
pub(super) type VectorForm = [LinearForm; 3];

/// Numbers the nodes of a grid in the order in which they are asked for.
pub(super) struct NodeNumbering<'a> {
    grid: &'a SolidGrid,
    block: &'a CrackedBlock,
    symmetry: Symmetry,
    pub nodes: HashMap<[usize; 3], VectorForm>,
    pub unknown_count: usize,
}

impl<'a> NodeNumbering<'a> {
    pub(super) fn new(grid: &'a SolidGrid, block: &'a CrackedBlock, symmetry: Symmetry) -> Self {
        let last_rigid_motion = if symmetry == Symmetry::HalfTurn { TILT } else { TURN };
        Self { grid, block, symmetry, nodes: HashMap::new(), unknown_count: last_rigid_motion + 1 }
    }

    /// The displacements of a node. A new node gets new unknowns for those that are free.
    pub(super) fn displacements(&mut self, node: [usize; 3]) -> &VectorForm {
        if !self.nodes.contains_key(&node) {
            let displacements = self.number(node);
            self.nodes.insert(node, displacements);
        }
        &self.nodes[&node]
    }

    fn number(&mut self, node: [usize; 3]) -> VectorForm {
        let mut displacements = match self.symmetry {
            Symmetry::HalfTurn => self.under_half_turn(node),
            _ if self.block.is_cracked() => self.under_mirroring(node),
            _ => return self.uncracked(node),
        };
        if self.is_in_middle(node) {
            let [_, y, z] = self.grid.position(node);
            displacements[Y].add(TURN, z - self.block.depth);
            displacements[Z].add(TURN, -y);
            if self.symmetry == Symmetry::HalfTurn {
                displacements[X].add(SHIFT, 1.0);
                displacements[X].add(TILT, z);
            }
        }
        displacements
    }

    /// A node of a cracked elastic block, apart from the turn of the middle.
    fn under_mirroring(&mut self, node: [usize; 3]) -> VectorForm {
        let moves_in_plane = !self.is_in_middle(node) && !self.is_in_ligament(node);
        [
            self.free_if(self.warps(node)),
            self.free_if(moves_in_plane),
            self.free_if(moves_in_plane && !self.is_on_mirror(node)),
        ]
    }

    /// Saint-Venant's torsion: sections turn as a whole, and all warp alike.
    fn uncracked(&mut self, node: [usize; 3]) -> VectorForm {
        let [x, y, z] = self.grid.position(node);
        let share_of_turn = 2.0 * x / self.block.spacing;
        let in_line = (0..3).find_map(|step| self.nodes.get(&[step, node[Y], node[Z]]));
        let warping = match in_line {
            Some(other) => other[X].clone(),
            None => self.free_if(self.warps(node)),
        };
        [
            warping,
            LinearForm::single(TURN, share_of_turn * z),
            LinearForm::single(TURN, -share_of_turn * y),
        ]
    }

    /// A node under the half turn, apart from the rigid motions of the middle. In the ligament and
    /// in the middle, a node and its partner at -y move oppositely along x and y, and alike along z.
    fn under_half_turn(&mut self, node: [usize; 3]) -> VectorForm {
        let is_tied = self.is_in_middle(node) || self.is_in_ligament(node);
        let partner = [node[X], 2 * self.grid.cell_count(Y) - node[Y], node[Z]];
        if is_tied && let Some(of_partner) = self.nodes.get(&partner) {
            let [x, y, z] = of_partner.each_ref().map(without_rigid_motions);
            return [x.negated(), y.negated(), z];
        }
        let is_tied_to_itself = is_tied && partner == node;
        // Holding the first node keeps the block from sliding along z.
        let is_first = self.nodes.is_empty();
        [
            self.free_if(!is_tied_to_itself),
            self.free_if(!is_tied_to_itself),
            self.free_if(!is_first),
        ]
    }

    /// A new unknown, or else a displacement that is held at zero.
    fn free_if(&mut self, is_free: bool) -> LinearForm {
        if !is_free {
            return LinearForm::default();
        }
        self.unknown_count += 1;
        LinearForm::single(self.unknown_count - 1, 1.0)
    }

    /// Whether a new node of an elastic block moves along x. Without the mirror plane to hold the
    /// block, its first node does that.
    fn warps(&self, node: [usize; 3]) -> bool {
        let is_anchor = self.symmetry == Symmetry::None && self.nodes.is_empty();
        !is_anchor && !self.is_on_mirror(node)
    }

    fn is_on_mirror(&self, node: [usize; 3]) -> bool {
        self.symmetry == Symmetry::Mirror && node[Y] == 0
    }

    fn is_in_middle(&self, node: [usize; 3]) -> bool {
        node[X] == 2 * self.grid.cell_count(X)
    }

    /// The nodes at the crack's tip belong to the ligament.
    fn is_in_ligament(&self, node: [usize; 3]) -> bool {
        let tip = self.block.depth - PLANE_TOLERANCE * self.grid.height();
        node[X] == 0 && self.grid.position(node)[Z] >= tip
    }
}

fn without_rigid_motions(displacement: &LinearForm) -> LinearForm {
    let terms = displacement.terms.iter().filter(|term| term.unknown > TILT);
    LinearForm { terms: terms.copied().collect() }
}

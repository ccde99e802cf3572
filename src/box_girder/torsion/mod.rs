//! Torsion of a length with normal cracks, after Melnyk (dissertation, Odesa, 2012), Azizov and
//! Ulitsky.
//!
//! Cracks rise from the soffit at equal spacing and carry no stress. At each, the torque passes
//! through the uncracked *ligament* and through the dowel action of the bars. Every method gives
//! the [`Flexibility`] of one spacing; the dowel law and the strength are then the same for all.

mod dowel;
pub(crate) mod free_face;
pub(crate) mod guided;
mod mesh;
pub(crate) mod rods;
pub(crate) mod solid;
pub(crate) mod strength;

pub(crate) use dowel::{Dowel, Flexibility, Response};

use super::Elastic;
use crate::section::Point;

/// The concrete between two cracks.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Block {
    pub spacing: f64,
    /// The height of the crack's tip above the soffit.
    pub depth: f64,
    /// The bars that the crack cuts.
    pub dowels: Vec<Dowel>,
    pub material: Elastic,
}

/// What a method shows of the block under the given torque.
#[derive(Debug, Clone, Default)]
pub(crate) struct Picture {
    /// Lines across the section: points with their displacement at a crack against mid-block.
    pub lines: Vec<Vec<[Point; 2]>>,
    /// On the top edge of the right web, from a crack to mid-block: x, the tearing force (tension
    /// positive) and the transverse moment, per unit length.
    pub edge_forces: Vec<[f64; 3]>,
}

/// The positions at which edge forces are given.
fn edge_positions(spacing: f64) -> impl Iterator<Item = f64> + Clone {
    (0..=100).map(move |step| spacing / 2.0 * f64::from(step) / 100.0)
}

/// Pairs of sums with the positions that they belong to.
fn edge_forces(spacing: f64, sums: &[f64]) -> Vec<[f64; 3]> {
    edge_positions(spacing)
        .zip(sums.as_chunks().0)
        .map(|(x, &[force, moment])| [x, force, moment])
        .collect()
}

#[cfg(test)]
mod tests;

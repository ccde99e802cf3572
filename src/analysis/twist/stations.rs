//! The twist of one arrangement, on the grid of its solution in bending.

use super::softening::{LocalSection, Softening};
use super::station::{TwistStation, UncrackedTwist};
use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::twist::{AtCellEnds, Shaft, ShaftSolution};
use crate::beam::{BeamError, Load, Solution};

/// A cell of the grid, as the solution in bending leaves it.
pub(super) struct BentCell {
    pub slice: usize,
    over: Extent,
    pub moments: AtCellEnds,
}

pub(super) fn cells(member: Member, solution: &Solution) -> impl Iterator<Item = BentCell> {
    let mut slice = 0;
    solution.stations().windows(2).filter(|pair| pair[0].x < pair[1].x).map(move |pair| {
        let over = Extent::new(pair[0].x, pair[1].x);
        if over.middle() >= member.slices[slice].over.to {
            slice = member.slice_at(Position::right_of(over.middle()));
        }
        BentCell {
            slice,
            over,
            moments: AtCellEnds { left: pair[0].moment, right: pair[1].moment },
        }
    })
}

/// The stations of one arrangement, on the grid of its `solution` in bending.
pub(super) fn solve(
    member: Member,
    softening: &Softening,
    precracked: bool,
    loads: &[Load],
    solution: &Solution,
) -> Result<Vec<TwistStation>, BeamError> {
    let mut nodes = vec![0.0];
    // Each cell's ends, as indices into these. Neighbours share one unless something jumps.
    let mut sections: Vec<LocalSection> = Vec::with_capacity(solution.stations().len());
    let mut ends: Vec<AtCellEnds<usize>> = Vec::with_capacity(solution.stations().len());
    let mut last_end = None;
    for BentCell { slice, over, moments } in cells(member, solution) {
        nodes.push(over.to);
        if last_end != Some((slice, moments.left)) {
            sections.push(softening.at(slice, moments.left, precracked));
        }
        sections.push(softening.at(slice, moments.right, precracked));
        ends.push(AtCellEnds { left: sections.len() - 2, right: sections.len() - 1 });
        last_end = Some((slice, moments.right));
    }
    let shaft = Shaft::new(&nodes, &member.model.twist_supports, loads);
    let uncracked = shaft.solve_linear(|cell| AtCellEnds {
        left: sections[ends[cell].left].uncracked_stiffness,
        right: sections[ends[cell].right].uncracked_stiffness,
    })?;
    let rounding = 1e-12 * largest(&uncracked);
    let mut secants = Secants { sections: &sections, rounding, latest: vec![None; sections.len()] };
    let cracked = shaft.solve(&uncracked, |cell, torques| AtCellEnds {
        left: secants.at(ends[cell].left, torques.left),
        right: secants.at(ends[cell].right, torques.right),
    })?;

    let mut stations: Vec<TwistStation> = Vec::with_capacity(sections.len() + 2 * loads.len());
    let noise = 1e-7 * largest(&cracked);
    let mut add = |node: usize, index: usize, torque: f64, uncracked_torque: f64| {
        let section = &sections[index];
        let stiffness = secants.at(index, torque);
        // A node has two stations only if its torque or its stiffness jumps.
        let is_alike = |last: &TwistStation| {
            last.x == nodes[node]
                && (torque - last.torque).abs() <= noise
                && (stiffness - last.stiffness).abs() < 1e-6 * last.stiffness
        };
        if stations.last().is_some_and(is_alike) {
            return;
        }
        stations.push(TwistStation {
            x: nodes[node],
            torque,
            twist: cracked.angles[node],
            stiffness,
            uncracked: UncrackedTwist {
                torque: uncracked_torque,
                twist: uncracked.angles[node],
                stiffness: section.uncracked_stiffness,
            },
            crack_depth: section.crack_depth,
            crack_spacing: section.crack_spacing,
            strength: section.strength,
        });
    };
    for (cell, ends) in ends.iter().enumerate() {
        let torques = cracked.torques[cell];
        let uncracked_torques = uncracked.torques[cell];
        add(cell, ends.left, torques.left, uncracked_torques.left);
        add(cell + 1, ends.right, torques.right, uncracked_torques.right);
    }
    Ok(stations)
}

/// The magnitude of the largest torque.
fn largest(solution: &ShaftSolution) -> f64 {
    let torques = solution.torques.iter().flat_map(|ends| [ends.left, ends.right]);
    torques.map(f64::abs).fold(0.0, f64::max)
}

/// The G J of some sections. Each is often asked for again under the same torque: as the end of the
/// next cell, or in a span whose torque has settled.
struct Secants<'a> {
    sections: &'a [LocalSection<'a>],
    /// Torques that differ by less are the same.
    rounding: f64,
    /// For each section.
    latest: Vec<Option<Secant>>,
}

#[derive(Clone, Copy)]
struct Secant {
    torque: f64,
    stiffness: f64,
}

impl Secants<'_> {
    #[inline]
    fn at(&mut self, section: usize, torque: f64) -> f64 {
        match self.latest[section] {
            Some(last) if (last.torque - torque).abs() <= self.rounding => last.stiffness,
            _ => {
                let stiffness = self.sections[section].stiffness(torque);
                self.latest[section] = Some(Secant { torque, stiffness });
                stiffness
            }
        }
    }
}

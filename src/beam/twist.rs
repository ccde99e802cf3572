//! Saint-Venant's torsion along a beam, by finite differences: T = G J dφ/dx and dT/dx = -m.
//!
//! Torques and twist are positive in the sense of a downward force on the side of +y. Warping
//! restraint is left out, and hinges pass the torque on. Statics gives the torques but for one
//! constant between each two held nodes, and that follows from their twist being the same.

use super::{BeamError, Intensity, Load, LoadKind};
use crate::basics::Extent;

const MOST_ITERATIONS: usize = 200;
/// The relative change of every cell's stiffness below which the iteration ends.
const TOLERANCE: f64 = 1e-6;

/// A value at each end of a cell.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct AtCellEnds<T = f64> {
    pub left: T,
    pub right: T,
}

/// A beam's nodes with their torques, and the nodes that cannot twist.
pub(crate) struct Shaft<'a> {
    nodes: &'a [f64],
    /// In order.
    held: Vec<usize>,
    /// The torque that the load on each cell gives to its two nodes.
    shares: Vec<AtCellEnds>,
    /// The torque on each node, with those shares.
    loads: Vec<f64>,
}

#[derive(Debug, Clone)]
pub(crate) struct ShaftSolution {
    /// The twist of each node, in rad.
    pub angles: Vec<f64>,
    /// The torque in each cell, in N m.
    pub torques: Vec<AtCellEnds>,
}

impl<'a> Shaft<'a> {
    /// `nodes` rise, and include the positions of the loads and those that are `held`.
    pub(crate) fn new(nodes: &'a [f64], held: &[f64], loads: &[Load]) -> Self {
        let mut held: Vec<usize> = held.iter().map(|&x| nearest_node(nodes, x)).collect();
        held.sort_unstable();
        held.dedup();
        let mut shaft = Self {
            nodes,
            held,
            shares: vec![AtCellEnds::default(); nodes.len() - 1],
            loads: vec![0.0; nodes.len()],
        };
        for load in loads {
            match load.kind {
                LoadKind::Torque { at, torque } => shaft.loads[nearest_node(nodes, at)] += torque,
                LoadKind::DistributedTorque { over, intensity } => shaft.spread(over, intensity),
                _ => {}
            }
        }
        shaft
    }

    /// Shares a distributed torque among the nodes, as simple supports would take it.
    fn spread(&mut self, over: Extent, Intensity { first, last }: Intensity) {
        let nodes = self.nodes;
        let intensity_at = |x: f64| first + (last - first) * (x - over.from) / over.length();
        for cell in nearest_node(nodes, over.from)..nearest_node(nodes, over.to) {
            let at_left = intensity_at(nodes[cell]);
            let at_right = intensity_at(nodes[cell + 1]);
            let sixth = (nodes[cell + 1] - nodes[cell]) / 6.0;
            let to_left = sixth * (2.0 * at_left + at_right);
            let to_right = sixth * (at_left + 2.0 * at_right);
            self.shares[cell].left += to_left;
            self.shares[cell].right += to_right;
            self.loads[cell] += to_left;
            self.loads[cell + 1] += to_right;
        }
    }

    /// Solves for a G J that does not depend on the torque. `stiffness(cell)` is that at the ends of
    /// a cell, in N m².
    pub(crate) fn solve_linear(
        &self,
        stiffness: impl Fn(usize) -> AtCellEnds,
    ) -> Result<ShaftSolution, BeamError> {
        let cells = 0..self.shares.len();
        let flexibilities: Vec<f64> =
            cells.map(|cell| self.flexibility(cell, stiffness(cell))).collect();
        Ok(self.solution(&self.mean_torques(&flexibilities)?, &flexibilities))
    }

    /// Solves by secant stiffnesses, from the torques of a `start`. `stiffness(cell, torques)` must
    /// not rise with the size of the torque.
    pub(crate) fn solve(
        &self,
        start: &ShaftSolution,
        mut stiffness: impl FnMut(usize, AtCellEnds) -> AtCellEnds,
    ) -> Result<ShaftSolution, BeamError> {
        let mut flexibility =
            |cell: usize, torques| self.flexibility(cell, stiffness(cell, torques));
        let at_start = start.torques.iter().enumerate();
        let mut flexibilities: Vec<f64> =
            at_start.map(|(cell, &torques)| flexibility(cell, torques)).collect();
        for _ in 0..MOST_ITERATIONS {
            let means = self.mean_torques(&flexibilities)?;
            let under_means = means.iter().enumerate();
            let next: Vec<f64> = under_means
                .map(|(cell, &mean)| flexibility(cell, self.end_torques(cell, mean)))
                .collect();
            let is_settled = |(next, used): (&f64, &f64)| (next - used).abs() < TOLERANCE * next;
            if next.iter().zip(&flexibilities).all(is_settled) {
                return Ok(self.solution(&means, &flexibilities));
            }
            flexibilities = next;
        }
        Err(BeamError::NoConvergence)
    }

    /// The twist of a cell under a unit torque, from the mean flexibility of its ends.
    fn flexibility(&self, cell: usize, AtCellEnds { left, right }: AtCellEnds) -> f64 {
        0.5 * (left + right) / (left * right) * (self.nodes[cell + 1] - self.nodes[cell])
    }

    fn end_torques(&self, cell: usize, mean: f64) -> AtCellEnds {
        AtCellEnds { left: mean + self.shares[cell].left, right: mean - self.shares[cell].right }
    }

    /// The state that goes with the mean torque and the flexibility of each cell.
    fn solution(&self, means: &[f64], flexibilities: &[f64]) -> ShaftSolution {
        let first_held = self.held[0];
        let mut angles = vec![0.0; self.nodes.len()];
        for cell in (0..first_held).rev() {
            angles[cell] = angles[cell + 1] - means[cell] * flexibilities[cell];
        }
        let mut held = self.held[1..].iter().peekable();
        for cell in first_held..means.len() {
            if held.next_if_eq(&&(cell + 1)).is_none() {
                angles[cell + 1] = angles[cell] + means[cell] * flexibilities[cell];
            }
        }
        let torques = means.iter().enumerate().map(|(cell, &mean)| self.end_torques(cell, mean));
        ShaftSolution { angles, torques: torques.collect() }
    }

    /// The mean torque in each cell. It falls by the load on each node that is passed.
    fn mean_torques(&self, flexibilities: &[f64]) -> Result<Vec<f64>, BeamError> {
        let (Some(&first_held), Some(&last_held)) = (self.held.first(), self.held.last()) else {
            return Err(BeamError::NoConvergence);
        };
        let mut means = vec![0.0; flexibilities.len()];
        let mut torque = 0.0;
        for (mean, load) in means[..first_held].iter_mut().zip(&self.loads) {
            torque -= load;
            *mean = torque;
        }
        for &[from, to] in self.held.array_windows() {
            let mut torque = 0.0;
            let mut gap = 0.0;
            let mut flexibility = 0.0;
            for cell in from..to {
                means[cell] = torque;
                gap += torque * flexibilities[cell];
                flexibility += flexibilities[cell];
                torque -= self.loads[cell + 1];
            }
            let restraint = gap / flexibility;
            means[from..to].iter_mut().for_each(|mean| *mean -= restraint);
        }
        let mut torque = 0.0;
        for cell in (last_held..means.len()).rev() {
            torque += self.loads[cell + 1];
            means[cell] = torque;
        }
        Ok(means)
    }
}

fn nearest_node(nodes: &[f64], x: f64) -> usize {
    let after = nodes.partition_point(|&node| node < x).clamp(1, nodes.len() - 1);
    if x - nodes[after - 1] < nodes[after] - x { after - 1 } else { after }
}

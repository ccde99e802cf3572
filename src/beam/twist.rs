//! Saint-Venant's torsion along a beam, by finite differences: T = G J dφ/dx and dT/dx = -m.
//!
//! Torques and twist are positive in the sense of a downward force on the side of +y. Warping
//! restraint is left out, and hinges pass the torque on.

use super::{BeamError, Intensity, Load, LoadKind};
use crate::basics::Extent;
use crate::sparse::{BandedLu, Pattern, Unknown};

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
    unknowns: Vec<Unknown>,
    pattern: Pattern,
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
        let mut unknowns = vec![Some(0); nodes.len()];
        for &x in held {
            unknowns[nearest_node(nodes, x)] = None;
        }
        let mut count = 0;
        for unknown in unknowns.iter_mut().flatten() {
            *unknown = count;
            count += 1;
        }
        let mut shaft = Self {
            nodes,
            pattern: Pattern::new(count, unknowns.windows(2)),
            unknowns,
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

    /// Solves by secant stiffnesses. `stiffness(cell, torques)` is G J in N m² at the ends of a
    /// cell, and must not rise with the size of the torque.
    pub(crate) fn solve(
        &self,
        stiffness: impl Fn(usize, AtCellEnds) -> AtCellEnds,
    ) -> Result<ShaftSolution, BeamError> {
        let mut matrix = self.pattern.zeros();
        let mut lu = BandedLu::new(&self.pattern);
        let mut springs = self.springs(&vec![AtCellEnds::default(); self.shares.len()], &stiffness);
        for _ in 0..MOST_ITERATIONS {
            matrix.clear();
            for (ends, &spring) in self.unknowns.windows(2).zip(&springs) {
                matrix.add(ends, |row, column| if row == column { spring } else { -spring });
            }
            lu.factor(&matrix)?;
            let mut free_angles = self.free_loads();
            lu.solve(&mut free_angles);
            let solution = self.recover(&free_angles, &springs);

            let next = self.springs(&solution.torques, &stiffness);
            if next.iter().zip(&springs).all(|(next, used)| (next / used - 1.0).abs() < TOLERANCE) {
                return Ok(solution);
            }
            springs = next;
        }
        Err(BeamError::NoConvergence)
    }

    /// The torque that twists each cell by one radian, from the mean flexibility of its ends.
    fn springs(
        &self,
        torques: &[AtCellEnds],
        stiffness: impl Fn(usize, AtCellEnds) -> AtCellEnds,
    ) -> Vec<f64> {
        let spring = |cell: usize| {
            let AtCellEnds { left, right } = stiffness(cell, torques[cell]);
            let flexibility = 0.5 / left + 0.5 / right;
            1.0 / (flexibility * (self.nodes[cell + 1] - self.nodes[cell]))
        };
        (0..torques.len()).map(spring).collect()
    }

    /// The torques on the nodes that can twist.
    fn free_loads(&self) -> Vec<f64> {
        let nodes = self.unknowns.iter().zip(&self.loads);
        nodes.filter_map(|(unknown, &load)| unknown.map(|_| load)).collect()
    }

    fn recover(&self, free_angles: &[f64], springs: &[f64]) -> ShaftSolution {
        let angle = |unknown: &Unknown| unknown.map_or(0.0, |index| free_angles[index]);
        let angles: Vec<f64> = self.unknowns.iter().map(angle).collect();
        let torque = |cell: usize| {
            let mean = springs[cell] * (angles[cell + 1] - angles[cell]);
            let shares = self.shares[cell];
            AtCellEnds { left: mean + shares.left, right: mean - shares.right }
        };
        let torques = (0..springs.len()).map(torque).collect();
        ShaftSolution { angles, torques }
    }
}

fn nearest_node(nodes: &[f64], x: f64) -> usize {
    let after = nodes.partition_point(|&node| node < x).clamp(1, nodes.len() - 1);
    if x - nodes[after - 1] < nodes[after] - x { after - 1 } else { after }
}

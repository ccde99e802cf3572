//! Saint-Venant's torsion along a beam, by finite differences: T = G J dφ/dx and dT/dx = -m.
//!
//! Torques and twist are positive in the sense of a downward force on the side of +y. Warping
//! restraint is left out, and hinges pass the torque on.

use super::{BeamError, Intensity, Load, LoadKind};
use crate::sparse::{BandedLu, Pattern, Unknown};

const MOST_ITERATIONS: usize = 200;

/// A beam's nodes with their torques, and the nodes that cannot twist.
pub(crate) struct Shaft<'a> {
    nodes: &'a [f64],
    unknowns: Vec<Unknown>,
    pattern: Pattern,
    /// The torque that each cell's own load gives to its two nodes.
    shares: Vec<[f64; 2]>,
    /// The torque on each node, with those shares.
    loads: Vec<f64>,
}

#[derive(Debug, Clone)]
pub(crate) struct Twist {
    /// At each node, in rad.
    pub angles: Vec<f64>,
    /// At both ends of each cell, in N m.
    pub torques: Vec<[f64; 2]>,
}

impl<'a> Shaft<'a> {
    /// `nodes` rise, and include the positions of the loads and those that are `held`.
    pub(crate) fn new(nodes: &'a [f64], held: &[f64], loads: &[Load]) -> Self {
        let nearest = |x: f64| {
            let after = nodes.partition_point(|&node| node < x).clamp(1, nodes.len() - 1);
            after - usize::from(x - nodes[after - 1] < nodes[after] - x)
        };
        let (mut unknowns, mut count) = (vec![Some(0); nodes.len()], 0);
        held.iter().for_each(|&x| unknowns[nearest(x)] = None);
        for unknown in unknowns.iter_mut().flatten() {
            (*unknown, count) = (count, count + 1);
        }
        let (mut shares, mut nodal) = (vec![[0.0; 2]; nodes.len() - 1], vec![0.0; nodes.len()]);
        for load in loads {
            match load.kind {
                LoadKind::Torque { at, torque } => nodal[nearest(at)] += torque,
                LoadKind::DistributedTorque { over, intensity: Intensity { first, last } } => {
                    let at =
                        |x: f64| first + (last - first) * (x - over.from) / (over.to - over.from);
                    for cell in nearest(over.from)..nearest(over.to) {
                        let (a, b, sixth) = (
                            at(nodes[cell]),
                            at(nodes[cell + 1]),
                            (nodes[cell + 1] - nodes[cell]) / 6.0,
                        );
                        for (end, share) in [2.0 * a + b, a + 2.0 * b].into_iter().enumerate() {
                            shares[cell][end] += sixth * share;
                            nodal[cell + end] += sixth * share;
                        }
                    }
                }
                _ => {}
            }
        }
        let pattern = Pattern::new(count, unknowns.windows(2));
        Self { nodes, unknowns, pattern, shares, loads: nodal }
    }

    /// Solves by secant stiffnesses. `stiffness(cell, end, torque)` is G J in N m² at one end of a
    /// cell, and must not rise with the size of the torque.
    pub(crate) fn solve(
        &self,
        stiffness: impl Fn(usize, usize, f64) -> f64,
    ) -> Result<Twist, BeamError> {
        let (mut matrix, mut lu) = (self.pattern.zeros(), BandedLu::new(&self.pattern));
        let springs = |torques: &[[f64; 2]]| -> Vec<f64> {
            let spring = |(cell, own): (usize, &[f64; 2])| {
                let give: f64 = (0..2).map(|end| 0.5 / stiffness(cell, end, own[end])).sum();
                1.0 / (give * (self.nodes[cell + 1] - self.nodes[cell]))
            };
            torques.iter().enumerate().map(spring).collect()
        };
        let mut used = springs(&vec![[0.0; 2]; self.shares.len()]);
        for _ in 0..MOST_ITERATIONS {
            matrix.clear();
            for (ends, &spring) in self.unknowns.windows(2).zip(&used) {
                matrix.add(ends, |row, column| if row == column { spring } else { -spring });
            }
            lu.factor(&matrix)?;
            let mut free: Vec<f64> = self
                .unknowns
                .iter()
                .zip(&self.loads)
                .filter_map(|(own, &load)| own.map(|_| load))
                .collect();
            lu.solve(&mut free);
            let angles: Vec<f64> =
                self.unknowns.iter().map(|own| own.map_or(0.0, |index| free[index])).collect();
            let torque = |(cell, &[left, right]): (usize, &[f64; 2])| {
                let mean = used[cell] * (angles[cell + 1] - angles[cell]);
                [mean + left, mean - right]
            };
            let torques: Vec<[f64; 2]> = self.shares.iter().enumerate().map(torque).collect();
            let next = springs(&torques);
            if next.iter().zip(&used).all(|(next, used)| (next / used - 1.0).abs() < 1e-6) {
                return Ok(Twist { angles, torques });
            }
            used = next;
        }
        Err(BeamError::NoConvergence)
    }
}

//! Deflections and forces along a solved beam.

use super::error::BeamError;
use super::field::{WithRate, greater};
use super::grid::Grid;
use super::layout::{Layout, Support};
use super::left_right::LeftRight;
use super::newton::Newton;
use super::statics::Statics;

/// The state of a beam at one position.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Station {
    /// From the left end, in m.
    pub x: f64,
    /// Downwards, in m.
    pub deflection: f64,
    /// Sagging, in N m.
    pub moment: f64,
    /// dM/dx, in N.
    pub shear: f64,
    /// Sagging, with any imposed curvature, in 1/m.
    pub curvature: f64,
    /// The secant stiffness, in N m².
    pub stiffness: f64,
}

/// A beam in equilibrium, within its strain limit.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution {
    stations: Vec<Station>,
    reactions: Vec<f64>,
    /// The clockwise couple that each span end's support puts on the beam, in N m.
    pub(crate) support_moments: Vec<f64>,
    pub(crate) cells: usize,
}

impl Solution {
    /// The nodes from left to right, with two at one position where a value jumps.
    pub fn stations(&self) -> &[Station] {
        &self.stations
    }

    /// The upward reaction at each span end, in N; zero where there is no support.
    pub fn reactions(&self) -> &[f64] {
        &self.reactions
    }

    /// The same reactions, with other stations.
    pub(super) fn with_stations(&self, stations: Vec<Station>) -> Self {
        Self {
            stations,
            reactions: self.reactions.clone(),
            support_moments: self.support_moments.clone(),
            cells: self.cells,
        }
    }

    /// A member of a deck, which has been solved with the others.
    pub(crate) fn of_stations(stations: Vec<Station>, reactions: Vec<f64>) -> Self {
        let support_moments = vec![0.0; reactions.len()];
        Self { cells: stations.len() / 2, stations, reactions, support_moments }
    }

    /// The forces and reactions times a factor, with no deformations: those would mean nothing.
    pub(crate) fn forces_times(mut self, factor: f64) -> Self {
        for station in &mut self.stations {
            *station = Station {
                x: station.x,
                moment: factor * station.moment,
                shear: factor * station.shear,
                ..Station::default()
            };
        }
        self.reactions
            .iter_mut()
            .chain(&mut self.support_moments)
            .for_each(|force| *force *= factor);
        self
    }

    /// The leftmost station at which `value` is greatest, but for rounding.
    pub(crate) fn peak(&self, value: impl Fn(&Station) -> f64) -> &Station {
        let greatest =
            self.stations.iter().map(&value).fold(f64::NEG_INFINITY, |a, b| greater(b, a));
        let at_peak = |station: &&Station| value(station) >= greatest - 1e-10 * greatest.abs();
        self.stations.iter().find(at_peak).unwrap_or(&self.stations[0])
    }

    pub(super) fn from_newton(newton: &Newton, layout: &Layout) -> Result<Self, BeamError> {
        let mut stations = newton.map_nodes(|state| Station {
            moment: state.moment.value,
            curvature: state.curvature().value,
            stiffness: state.curve.secant_stiffness(state.moment.value, state.stretch),
            ..Station::default()
        });
        let curvatures =
            stations.iter().map(|station| WithRate::alone(station.curvature)).collect();
        for (station, deflection) in stations.iter_mut().zip(newton.deflections_from(curvatures)) {
            station.deflection = deflection.value;
        }
        Self::new(newton.statics, &newton.grid, layout, stations)
    }

    /// Completes the stations of every node under the full loads with positions and shears.
    pub(super) fn new(
        statics: &Statics,
        grid: &Grid,
        layout: &Layout,
        mut stations: Vec<Station>,
    ) -> Result<Self, BeamError> {
        let mut reactions: Vec<f64> =
            statics.joints.iter().map(|joint| joint.free_reaction).collect();
        let mut couples = vec![0.0; reactions.len()];
        for (index, segment) in statics.segments.iter().enumerate() {
            let range = grid.range_of(&segment.pieces);
            let end_moments = LeftRight { left: range.start, right: range.end - 1 }
                .map(|node| stations[node].moment - grid.nodes[node].free_moment);
            let shear = (end_moments.right - end_moments.left) / segment.length;
            reactions[index] += shear;
            reactions[index + 1] -= shear;
            couples[index] += end_moments.left;
            couples[index + 1] -= end_moments.right;
            for piece in segment.pieces.clone() {
                let range = grid.range(piece);
                for (station, node) in
                    stations[range.clone()].iter_mut().zip(&grid.nodes[range.clone()])
                {
                    station.x = node.x;
                    station.shear = statics.pieces[piece].free_shear(node.x) + shear;
                }
                lend_stiffness(&mut stations, range.start + 1, range.start);
                lend_stiffness(&mut stations, range.end - 2, range.end - 1);
            }
        }
        if !stations.iter().all(is_finite) {
            return Err(BeamError::NoConvergence);
        }
        stations.dedup_by(|second, first| first.x == second.x && !jumps(first, second));

        let at_span_ends = |values: &[f64], held: fn(Support) -> bool| {
            let value =
                |(&x, &support)| if held(support) { values[statics.joint_at(x)] } else { 0.0 };
            layout.ends.iter().zip(&layout.supports).map(value).collect()
        };
        Ok(Self {
            stations,
            reactions: at_span_ends(&reactions, Support::holds_up),
            support_moments: at_span_ends(&couples, Support::resists_turning),
            cells: grid.cell_count(),
        })
    }
}

/// An `end` of a piece with no moment, as on a pin, takes the stiffness of the `inner` station next
/// to it, which shows the sense of bending.
fn lend_stiffness(stations: &mut [Station], inner: usize, end: usize) {
    if stations[end].moment.abs() <= 1e-9 * stations[inner].moment.abs() {
        stations[end].stiffness = stations[inner].stiffness;
    }
}

fn is_finite(station: &Station) -> bool {
    (station.deflection + station.moment + station.curvature + station.stiffness).is_finite()
}

/// Whether two stations at one position differ by more than rounding.
fn jumps(first: &Station, second: &Station) -> bool {
    let differ = |a: f64, b: f64, noise: f64| (a - b).abs() > 1e-9 * a.abs().max(b.abs()) + noise;
    differ(first.moment, second.moment, 1e-6)
        || differ(first.shear, second.shear, 1e-6)
        || differ(first.curvature, second.curvature, 1e-13)
        || differ(first.stiffness, second.stiffness, 0.0)
}

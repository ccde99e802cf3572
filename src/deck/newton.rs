//! The cracked deck, by Newton's method on the movements.
//!
//! With G J fixed the energy is convex, so a search along each step makes the method converge from
//! anywhere. G J is brought up to date between the steps.

use super::error::DeckError;
use super::gauge::{NodeVector, add_scaled, work};
use super::grillage::{Grillage, bending_gauges, twist_gauge};
use super::law::DeckLaws;
use super::load::AppliedLoads;
use super::state::DeckState;
use crate::section::roots::{self, Probe};
use crate::sparse::Skyline;

const MOST_STEPS: usize = 600;
/// The work that is still out of balance at the end, as a share of the whole.
const WORK_TOLERANCE: f64 = 1e-10;
/// In J. It stands for the whole in a deck that carries next to nothing.
const LEAST_WORK: f64 = 1e-6;
/// How far any G J may then be from what its moments ask for.
const TWIST_TOLERANCE: f64 = 1e-3;
/// The least slope in the matrix, as a share of the elastic one.
const LEAST_SLOPE: f64 = 1e-4;
/// A factorisation serves until some stiffness differs from its own by this ratio.
const STALE: f64 = 1.5;
/// G J is updated in full so many times, and then to the geometric mean of the old and the new.
const FULL_UPDATES: usize = 4;
/// After so many updates G J may only fall, which ends any cycle between cracking and twisting.
const FREE_UPDATES: usize = 30;

/// A factorisation, with the stiffness of each gauge in it.
struct Factored {
    stiffnesses: Vec<f64>,
    factor: Skyline,
}

/// Solves one set of loads after another, each from the state under the last.
pub(crate) struct DeckSolver<'a> {
    pub(super) grillage: &'a Grillage,
    pub(super) laws: &'a DeckLaws,
    movements: Vec<NodeVector>,
    /// For each gauge: the elastic stiffness in bending, the present G J, and the springs.
    stiffnesses: Vec<f64>,
    factored: Option<Factored>,
}

/// The gauges at the present movements.
struct GaugeReadings {
    deformations: Vec<f64>,
    forces: Vec<f64>,
    slopes: Vec<f64>,
}

impl<'a> DeckSolver<'a> {
    pub(crate) fn new(grillage: &'a Grillage, laws: &'a DeckLaws) -> Self {
        let movements = vec![[0.0; 3]; grillage.node_count()];
        Self { grillage, laws, movements, stiffnesses: laws.elastic(grillage), factored: None }
    }

    /// Makes the next solution start from a state of the same grillage.
    pub(crate) fn start_from(&mut self, state: &DeckState) {
        self.movements.clone_from(&state.movements);
        for (cell, &twisting) in state.twisting.iter().enumerate() {
            self.stiffnesses[twist_gauge(cell)] = twisting;
        }
    }

    pub(crate) fn solve(&mut self, loads: AppliedLoads) -> Result<DeckState, DeckError> {
        let grillage = self.grillage;
        let mut readings = self.read();
        let are_zero = |values: &[f64]| values.iter().all(|&value| value == 0.0);
        if are_zero(self.movements.as_flattened()) {
            if are_zero(loads.nodal.as_flattened()) && are_zero(&readings.forces) {
                return Ok(self.state(loads, readings.forces, 0));
            }
            readings.slopes.clone_from(&self.stiffnesses);
        }
        let mut updates = 0;
        for steps in 1..=MOST_STEPS {
            let unbalanced = grillage.unbalanced(&loads.nodal, &readings.forces);
            let factored = self.factored_for(&readings.slopes)?;
            let step = grillage.equations.solve(&factored.factor, &unbalanced);
            let changes = grillage.deformations(&step);
            let lacking = work(&unbalanced, &step);
            if !lacking.is_finite() {
                break;
            }
            let is_balanced = lacking <= WORK_TOLERANCE * self.energy(&readings);
            if is_balanced && !self.update_twisting(&mut readings, &mut updates) {
                // The last step is taken as linear, which leaves the forces in exact equilibrium.
                let mut forces = readings.forces;
                for (gauge, force) in forces.iter_mut().enumerate() {
                    *force += factored.stiffnesses[gauge] * changes[gauge];
                }
                self.factored = Some(factored);
                self.advance(&step, 1.0);
                return Ok(self.state(loads, forces, steps));
            }
            self.factored = Some(factored);
            if !is_balanced {
                let share = self.search(&readings, &changes, lacking)?;
                self.advance(&step, share);
                readings = self.read();
                if (0.9..1.5).contains(&share) {
                    self.update_twisting(&mut readings, &mut updates);
                }
            }
        }
        Err(DeckError::NoConvergence)
    }

    fn state(&self, loads: AppliedLoads, forces: Vec<f64>, steps: usize) -> DeckState {
        let movements = self.movements.clone();
        DeckState::new(self.grillage, loads, movements, forces, &self.stiffnesses, steps)
    }

    fn advance(&mut self, step: &[NodeVector], share: f64) {
        for (movement, &change) in self.movements.iter_mut().zip(step) {
            add_scaled(movement, change, share);
        }
    }

    fn read(&self) -> GaugeReadings {
        let deformations = self.grillage.deformations(&self.movements);
        let mut slopes = self.stiffnesses.clone();
        let mut forces: Vec<f64> = deformations.iter().zip(&slopes).map(|(d, k)| d * k).collect();
        for (cell, laws) in self.laws.cells.iter().enumerate() {
            for (gauge, law) in bending_gauges(cell).into_iter().zip(laws) {
                let found = law.bending.at(deformations[gauge]);
                forces[gauge] = found.moment;
                slopes[gauge] = found.slope.max(LEAST_SLOPE * self.stiffnesses[gauge]);
            }
        }
        GaugeReadings { deformations, forces, slopes }
    }

    /// The scale of the work in the deck. Shrinkage bends a rib that carries nothing, so the
    /// curvatures count by themselves too.
    fn energy(&self, readings: &GaugeReadings) -> f64 {
        let gauges = &self.grillage.gauges;
        let of_forces = gauges.iter().zip(&readings.forces).zip(&readings.deformations);
        let of_rest = self.laws.cells.iter().enumerate().map(|(cell, [law, _])| {
            let curve = &law.bending.curve;
            self.grillage.cell_length(cell) * curve.elastic_stiffness * curve.rest_curvature.powi(2)
        });
        let works = of_forces.map(|((gauge, force), change)| (gauge.length * force * change).abs());
        works.chain(of_rest).sum::<f64>().max(LEAST_WORK)
    }

    /// The last factorisation if it is still near enough, or else a new one.
    fn factored_for(&mut self, slopes: &[f64]) -> Result<Factored, DeckError> {
        let is_near = |factored: &Factored| {
            let mut pairs = factored.stiffnesses.iter().zip(slopes);
            pairs.all(|(&old, &new)| new <= STALE * old && old <= STALE * new)
        };
        match self.factored.take().filter(is_near) {
            Some(factored) => Ok(factored),
            None => {
                Ok(Factored { factor: self.grillage.factor(slopes)?, stiffnesses: slopes.into() })
            }
        }
    }

    /// The share of a step at which the energy is least. Its slope starts at `-lacking`, and rises.
    fn search(
        &self,
        readings: &GaugeReadings,
        changes: &[f64],
        lacking: f64,
    ) -> Result<f64, DeckError> {
        let gauges = &self.grillage.gauges;
        let twists = (0..self.grillage.cell_count()).map(twist_gauge);
        let linear: f64 = twists
            .chain(self.grillage.step_gauge(0)..gauges.len())
            .map(|gauge| gauges[gauge].length * self.stiffnesses[gauge] * changes[gauge].powi(2))
            .sum();
        let slope = |share: f64, _: &f64| {
            let mut rise = share * linear;
            for (cell, laws) in self.laws.cells.iter().enumerate() {
                for (gauge, law) in bending_gauges(cell).into_iter().zip(laws) {
                    let curvature = readings.deformations[gauge] + share * changes[gauge];
                    let gained = law.bending.at(curvature).moment - readings.forces[gauge];
                    rise += gauges[gauge].length * gained * changes[gauge];
                }
            }
            let value = rise / lacking - 1.0;
            let is_near_enough = (-0.1..0.02).contains(&value);
            Some(Probe { x: share, value: if is_near_enough { 0.0 } else { value }, found: share })
        };
        let start = Probe { x: 0.0, value: -1.0, found: 0.0 };
        roots::walk(start, 1.0, slope).ok_or(DeckError::NoConvergence)
    }

    /// Moves every G J towards what the forces ask for, unless all are near enough. Returns whether
    /// it did.
    fn update_twisting(&mut self, readings: &mut GaugeReadings, updates: &mut usize) -> bool {
        let ratio = |cell: usize| {
            let moments = bending_gauges(cell).map(|gauge| readings.forces[gauge]);
            let gauge = twist_gauge(cell);
            let ratio =
                self.laws.twisting(cell, moments, readings.forces[gauge]) / self.stiffnesses[gauge];
            if *updates < FREE_UPDATES { ratio } else { ratio.min(1.0) }
        };
        let ratios: Vec<f64> = (0..self.grillage.cell_count()).map(ratio).collect();
        if ratios.iter().all(|ratio| (ratio - 1.0).abs() <= TWIST_TOLERANCE) {
            return false;
        }
        for (cell, ratio) in ratios.into_iter().enumerate() {
            let gauge = twist_gauge(cell);
            self.stiffnesses[gauge] *= if *updates < FULL_UPDATES { ratio } else { ratio.sqrt() };
            readings.slopes[gauge] = self.stiffnesses[gauge];
            readings.forces[gauge] = self.stiffnesses[gauge] * readings.deformations[gauge];
        }
        *updates += 1;
        true
    }
}

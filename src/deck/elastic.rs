//! The uncracked deck. One factorisation serves all its loads and all its influence surfaces.

use super::error::DeckError;
use super::gauge::Gauge;
use super::grillage::{Grillage, bending_gauges};
use super::law::DeckLaws;
use super::load::AppliedLoads;
use super::state::{DeckEffect, DeckState, WeightedEffect};
use super::surface::Surface;
use crate::sparse::{SIDE_BY_SIDE, Skyline};

/// A cracked deck keeps at least this share of its elastic E I, even past the end of a table.
const LEAST_SECANT: f64 = 1e-3;

/// The stiffness of a grillage in which nothing cracks, or nothing cracks further.
#[derive(Debug)]
pub(crate) struct ElasticDeck {
    /// For each gauge.
    stiffnesses: Vec<f64>,
    factor: Skyline,
}

impl ElasticDeck {
    pub(crate) fn new(grillage: &Grillage, laws: &DeckLaws) -> Result<Self, DeckError> {
        let stiffnesses = laws.elastic(grillage);
        Ok(Self { factor: grillage.factor(&stiffnesses)?, stiffnesses })
    }

    /// A linear deck with the secant stiffnesses of a cracked `state`.
    pub(crate) fn cracked(
        grillage: &Grillage,
        laws: &DeckLaws,
        state: &DeckState,
    ) -> Result<Self, DeckError> {
        let of_cell = |cell: usize| {
            let gauges = bending_gauges(cell);
            let [first, second] = [0, 1].map(|point| {
                let curve = &laws.cells[cell][point].bending.curve;
                let moment = state.forces[gauges[point]];
                let secant = curve.secant_stiffness(moment, curve.piece(curve.locate(moment)));
                secant.max(LEAST_SECANT * curve.elastic_stiffness)
            });
            [first, second, state.twisting[cell]]
        };
        let stiffnesses = grillage.stiffnesses(of_cell, laws.joint_factor);
        Ok(Self { factor: grillage.factor(&stiffnesses)?, stiffnesses })
    }

    pub(crate) fn solve(&self, grillage: &Grillage, loads: AppliedLoads) -> DeckState {
        let movements = grillage.equations.solve(&self.factor, &loads.nodal);
        let mut forces = grillage.deformations(&movements);
        forces.iter_mut().zip(&self.stiffnesses).for_each(|(force, stiffness)| *force *= stiffness);
        DeckState::new(grillage, loads, movements, forces, &self.stiffnesses, 0)
    }

    /// The influence surface of a sum of effects. By reciprocity, that of an effect g·u is the shape
    /// of the deck under the forces g.
    pub(crate) fn surface<'a>(
        &self,
        grillage: &'a Grillage,
        sum: &[WeightedEffect],
    ) -> Surface<'a> {
        let mut shape = vec![0.0; grillage.equations.unknown_count()];
        self.gradient(grillage, sum, |unknown, part| shape[unknown] += part);
        self.factor.solve(&mut shape);
        Surface::new(grillage, sum, |unknown| shape[unknown])
    }

    /// What `read` finds on the surface of each of many sums. Neighbours in the list should be near
    /// one another along the deck, as the work on each group starts at its first force.
    pub(crate) fn read_surfaces<T>(
        &self,
        grillage: &Grillage,
        sums: &[impl AsRef<[WeightedEffect]>],
        read: impl Fn(&Surface, &[WeightedEffect]) -> T,
    ) -> Vec<T> {
        let mut found = Vec::with_capacity(sums.len());
        for group in sums.chunks(SIDE_BY_SIDE) {
            if let [only] = group {
                found.push(read(&self.surface(grillage, only.as_ref()), only.as_ref()));
                continue;
            }
            let mut shapes = vec![[0.0; SIDE_BY_SIDE]; grillage.equations.unknown_count()];
            let group = group.iter().map(AsRef::as_ref).zip(0..SIDE_BY_SIDE);
            for (sum, lane) in group.clone() {
                self.gradient(grillage, sum, |unknown, part| shapes[unknown][lane] += part);
            }
            self.factor.solve_side_by_side(&mut shapes);
            for (sum, lane) in group {
                found
                    .push(read(&Surface::new(grillage, sum, |unknown| shapes[unknown][lane]), sum));
            }
        }
        found
    }

    /// g: gives `add` how a sum of effects grows with each unknown, part by part.
    fn gradient(
        &self,
        grillage: &Grillage,
        sum: &[WeightedEffect],
        mut add: impl FnMut(usize, f64),
    ) {
        let mut add_gauge = |gauge: &Gauge, factor: f64| {
            for (node, weights) in gauge.nodes.into_iter().zip(gauge.weights) {
                grillage.equations.add_force(node, weights.map(|weight| factor * weight), &mut add);
            }
        };
        for &WeightedEffect { effect, weight } in sum {
            for term in effect.terms(grillage).into_iter().flatten() {
                let factor = weight * term.factor * self.stiffnesses[term.gauge];
                add_gauge(&grillage.gauges[term.gauge], factor);
            }
            match effect {
                DeckEffect::Deflection { node } => add_gauge(&Gauge::of_deflection(node), weight),
                DeckEffect::Reaction { node } => {
                    for (gauge, stiffness) in grillage.gauges.iter().zip(&self.stiffnesses) {
                        if let Some(end) = gauge.nodes.iter().position(|&other| other == node) {
                            let on_bearing = stiffness * gauge.length * gauge.weights[end][0];
                            add_gauge(gauge, -weight * on_bearing);
                        }
                    }
                }
                _ => {}
            }
        }
    }
}

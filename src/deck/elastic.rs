//! The uncracked deck. One factorisation serves all its loads and all its influence surfaces.

use super::error::DeckError;
use super::gauge::NodeVector;
use super::grillage::{Grillage, twist_gauge};
use super::law::DeckLaws;
use super::load::AppliedLoads;
use super::state::{DeckEffect, DeckState, WeightedEffect};
use super::surface::Surface;
use crate::sparse::Skyline;

/// The stiffness of a grillage in which nothing cracks.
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

    pub(crate) fn solve(&self, grillage: &Grillage, loads: AppliedLoads) -> DeckState {
        let mut sets = [loads.nodal.clone()];
        grillage.solve(&self.factor, &mut sets);
        let [movements] = sets;
        let mut forces = grillage.deformations(&movements);
        forces.iter_mut().zip(&self.stiffnesses).for_each(|(force, stiffness)| *force *= stiffness);
        let cells = 0..grillage.cell_count();
        let twisting = cells.map(|cell| self.stiffnesses[twist_gauge(cell)]).collect();
        DeckState::new(grillage, loads, movements, forces, twisting, 0)
    }

    /// The influence surface of each sum of effects. By reciprocity, that of an effect g·u is the
    /// shape of the deck under the forces g.
    pub(crate) fn surfaces<'a>(
        &self,
        grillage: &'a Grillage,
        sums: &[&[WeightedEffect]],
    ) -> Vec<Surface<'a>> {
        let mut shapes: Vec<_> = sums.iter().map(|terms| self.gradient(grillage, terms)).collect();
        grillage.solve(&self.factor, &mut shapes);
        let surface = |(shape, terms): (Vec<NodeVector>, _)| Surface::new(grillage, shape, terms);
        shapes.into_iter().zip(sums.iter().copied()).map(surface).collect()
    }

    pub(crate) fn surface<'a>(
        &self,
        grillage: &'a Grillage,
        sum: &[WeightedEffect],
    ) -> Surface<'a> {
        self.surfaces(grillage, &[sum]).remove(0)
    }

    /// g: how a sum of effects grows with each movement of each node.
    fn gradient(&self, grillage: &Grillage, terms: &[WeightedEffect]) -> Vec<NodeVector> {
        let mut gradient = vec![[0.0; 3]; grillage.node_count()];
        for &WeightedEffect { effect, weight } in terms {
            for term in effect.terms(grillage).into_iter().flatten() {
                let factor = weight * term.factor * self.stiffnesses[term.gauge];
                grillage.gauges[term.gauge].add_to(&mut gradient, factor);
            }
            match effect {
                DeckEffect::Deflection { node } => gradient[node][0] += weight,
                DeckEffect::Reaction { node } => {
                    for (gauge, stiffness) in grillage.gauges.iter().zip(&self.stiffnesses) {
                        if let Some(end) = gauge.nodes.iter().position(|&other| other == node) {
                            let on_bearing = stiffness * gauge.length * gauge.weights[end][0];
                            gauge.add_to(&mut gradient, -weight * on_bearing);
                        }
                    }
                }
                _ => {}
            }
        }
        gradient
    }
}

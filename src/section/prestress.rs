//! Bonded tendons, as steel with an initial strain.

use super::cracking::Transformed;
use super::equilibrium::Behaviour;
use super::forces::Phase;
use super::{Bending, ConcretePart, Layer, Plane, Section};
use crate::material::Steel;

/// A tendon where it crosses a section.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Strand<'a> {
    /// Above the soffit, in m.
    pub height: f64,
    pub area: f64,
    /// In N, after every loss, while the prestress acts alone.
    pub force: f64,
    pub steel: &'a Steel,
}

impl Section {
    /// The section with tendons bonded into it. The initial strain of each is P/(Ep Ap), plus the
    /// shortening of the elastic, uncracked concrete at its level under all their forces.
    pub(crate) fn prestressed(&self, strands: &[Strand]) -> Self {
        let Transformed { centroid, axial_stiffness, stiffness: bending_stiffness } =
            self.transformed();
        let lever = |strand: &Strand| self.profile.bottom + strand.height - centroid;
        let force: f64 = strands.iter().map(|strand| strand.force).sum();
        let moment: f64 = strands.iter().map(|strand| strand.force * lever(strand)).sum();
        let mut section = self.clone();
        section.layers.extend(strands.iter().map(|strand| Layer {
            z: self.profile.bottom + strand.height,
            area: strand.area,
            steel: strand.steel.clone(),
            prestrain: strand.force / (strand.area * strand.steel.modulus)
                + force / axial_stiffness
                + moment * lever(strand) / bending_stiffness,
        }));
        section
    }

    pub(crate) fn is_prestressed(&self) -> bool {
        let is_strained = |part: ConcretePart| part.strain(Plane::default()) != Plane::default();
        self.layers.iter().any(|layer| layer.prestrain != 0.0)
            || self.topping().is_some_and(is_strained)
    }

    /// The sagging moment at which the face that `bending` stretches has no strain.
    pub(crate) fn decompression_moment(&self, bending: Bending) -> Option<f64> {
        let behaviour = Behaviour::plain(self, Phase::Cracked);
        let straight = behaviour.straight()?;
        let face = self.precast_face(bending);
        let squeeze = Some(-straight.plane.strain).filter(|&squeeze| squeeze > 0.0)?;
        let state =
            behaviour.until(&straight, bending.sign(), squeeze / self.height(), |state| {
                1.0 + state.plane.at(face) / squeeze
            })?;
        (self.strain_ratio(state.plane).ratio < 1.0).then_some(state.moment)
    }
}

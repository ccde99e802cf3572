//! The forces in the concrete and in each layer of a cracked section, for a checker to add up.

use super::equilibrium::{Behaviour, Equilibrium};
use super::forces::{Phase, Plane};
use super::{Bending, Layer, Section};

/// A cracked section in balance with its axial force. Depths are from the face that the bending
/// compresses, and units are m, N and Pa.
#[derive(Debug, Clone)]
pub(crate) struct InnerForces {
    /// Of the line of zero strain, which may lie outside the section.
    pub neutral_axis: f64,
    /// Of the centroid of the gross concrete, where the axial force acts.
    pub centroid: f64,
    /// At that face, positive in compression.
    pub face_strain: f64,
    pub compressed_area: f64,
    /// Positive in compression, less that of any concrete that bars displace.
    pub concrete_force: f64,
    /// About the centroid, positive in the sign of the bending.
    pub concrete_moment: f64,
    /// The deepest first.
    pub layers: Vec<LayerForce>,
}

/// Strains and stresses are positive in tension.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LayerForce {
    pub area: f64,
    pub depth: f64,
    pub modulus: f64,
    pub is_tendon: bool,
    /// Zero for bars, unless a history has locked some in.
    pub prestrain: f64,
    /// With the prestrain.
    pub strain: f64,
    pub stress: f64,
}

impl LayerForce {
    pub(crate) fn force(&self) -> f64 {
        self.area * self.stress
    }

    /// Whether the stress is the modulus times the strain.
    pub(crate) fn is_elastic(&self) -> bool {
        (self.stress - self.modulus * self.strain).abs() <= 1e-9 * self.stress.abs()
    }
}

impl InnerForces {
    /// The sum of the moments about the centroid, positive in the sign of the bending.
    pub(crate) fn moment(&self) -> f64 {
        let moment = |layer: &LayerForce| layer.force() * (layer.depth - self.centroid);
        self.concrete_moment + self.layers.iter().map(moment).sum::<f64>()
    }
}

impl Section {
    /// At a curvature with any imposed one, with no tension in the concrete and no stiffening. The last layers are
    /// `tendons`. Strains are told as those of the concrete at the compressed face.
    pub(crate) fn inner_forces(&self, curvature: f64, tendons: usize) -> Option<InnerForces> {
        let curvature = curvature - self.imposed_curvature;
        let plane =
            Behaviour::plain(self, Phase::Cracked).at(curvature, &Equilibrium::UNSTRAINED)?.plane;
        let bending = Bending::of(curvature);
        let depth = |z: f64| self.depth_from_face(z, bending.opposite());
        let topping = self.topping().filter(|_| bending == Bending::Sagging);
        let of_face = topping.map_or(plane, |part| part.strain(plane));
        let layer_force = |(index, layer): (usize, &Layer)| {
            let strain = layer.prestrain + plane.at(layer.z);
            LayerForce {
                area: layer.area,
                depth: depth(layer.z),
                modulus: layer.steel.modulus,
                is_tendon: index + tendons >= self.layers.len(),
                prestrain: layer.prestrain + (plane - of_face).at(layer.z),
                strain,
                stress: layer.steel.diagram.at(strain).stress,
            }
        };
        let mut layers: Vec<LayerForce> = self.layers.iter().enumerate().map(layer_force).collect();
        layers.sort_by(|a, b| b.depth.total_cmp(&a.depth));

        let neutral_axis = depth(of_face.strain / of_face.curvature);
        let centroid = depth(0.0);
        let total = self.forces(plane, Phase::Cracked, 1.0).value;
        let mut concrete_force = -total.axial;
        let mut concrete_moment = bending.sign() * total.moment;
        for layer in &layers {
            concrete_force += layer.force();
            concrete_moment -= layer.force() * (layer.depth - centroid);
        }
        let compressed_depth = neutral_axis.max(0.0).min(self.height());
        Some(InnerForces {
            neutral_axis,
            centroid,
            face_strain: -of_face.at(self.level_at(0.0, bending.opposite())),
            compressed_area: self.area_within(compressed_depth, bending.opposite()),
            concrete_force,
            concrete_moment,
            layers,
        })
    }

    /// Whether no stretched bars have left the first straight part of their diagram.
    pub(crate) fn has_elastic_bars(&self, plane: Plane) -> bool {
        self.layers.iter().all(|layer| {
            let strain = plane.at(layer.z).max(0.0);
            strain == 0.0
                || layer.steel.diagram.at(strain).stress
                    >= (1.0 - 1e-9) * layer.steel.modulus * strain
        })
    }
}

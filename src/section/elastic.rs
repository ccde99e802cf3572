//! The uncracked section as an elastic body, with its axial force.

use super::cracking::Transformed;
use super::{Bending, ConcretePart, Plane, Section};

impl Section {
    /// The strain of the elastic, uncracked section under its axial force and a moment.
    pub(crate) fn elastic_plane(&self, moment: f64) -> Plane {
        let Transformed { centroid, axial_stiffness, stiffness } = self.transformed();
        let curvature = (moment + self.axial_force * centroid) / stiffness;
        Plane { strain: self.axial_force / axial_stiffness + curvature * centroid, curvature }
    }

    /// Mcr = γ fct W - N W/A in N m, of the transformed section. In tension the `plasticity` γ
    /// multiplies the last term too, so that a tie cracks at fct A. The moment is positive when it
    /// stretches the face, and is negative if the axial force alone cracks it.
    pub(crate) fn cracking_moment_by_formula(
        &self,
        bending: Bending,
        plasticity: f64,
        axial_force: f64,
    ) -> f64 {
        let Transformed { centroid, axial_stiffness, stiffness } = self.transformed();
        let axial_strain =
            if axial_force > 0.0 { plasticity } else { 1.0 } * axial_force / axial_stiffness;
        let has_tension = self.carries_tension();
        let areas = self.areas().filter(|part| part.concrete.carries_tension() || !has_tension);
        let moments = areas.filter_map(|ConcretePart { profile, concrete }| {
            let lever = if bending == Bending::Sagging {
                centroid - profile.bottom
            } else {
                profile.top - centroid
            };
            let strain = plasticity * concrete.tensile_strength / concrete.modulus - axial_strain;
            (lever > 0.0).then(|| strain * stiffness / lever)
        });
        // Moments are about the centroid of the gross concrete, where the axial force acts.
        moments.reduce(f64::min).unwrap_or(0.0) - bending.sign() * axial_force * centroid
    }
}

//! The uncracked section as an elastic body, with its axial force.

use super::cracking::Transformed;
use super::{AreaMoments, Bending, ConcretePart, Plane, Resultant, Section};
use crate::material::{Concrete, DiagramSide};

/// A strain, far beyond any in service, up to which concrete is taken as linear.
const LINEAR_STRAIN: f64 = 0.02;

/// An uncracked, linear section, with whatever its initial strains do to it. Units are m, N and Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ElasticSection {
    /// Of the main concrete, which the rest is transformed to.
    pub modulus: f64,
    transformed: Transformed,
    /// P0: the compression that acts on the transformed section.
    pub prestress: f64,
    /// Mp: the sagging moment that holds it straight.
    pub prestress_moment: f64,
}

impl ElasticSection {
    /// From the moments of the modulus over it, and the resultant of its stresses with no strain.
    pub(crate) fn new(modulus: f64, stiffness: AreaMoments, held: Resultant) -> Self {
        let transformed = Transformed::of(stiffness);
        Self {
            modulus,
            transformed,
            prestress: held.axial,
            prestress_moment: held.moment + held.axial * transformed.centroid,
        }
    }

    pub(crate) fn centroid(&self) -> f64 {
        self.transformed.centroid
    }

    /// E I about that centroid.
    pub(crate) fn stiffness(&self) -> f64 {
        self.transformed.stiffness
    }

    pub(crate) fn area(&self) -> f64 {
        self.transformed.axial_stiffness / self.modulus
    }

    pub(crate) fn inertia(&self) -> f64 {
        self.stiffness() / self.modulus
    }

    /// The strain under a sagging moment.
    pub(crate) fn plane(&self, moment: f64) -> Plane {
        let Transformed { centroid, axial_stiffness, stiffness } = self.transformed;
        let curvature = (moment - self.prestress_moment) / stiffness;
        Plane { strain: curvature * centroid - self.prestress / axial_stiffness, curvature }
    }

    /// In the main concrete at a level, under a sagging moment.
    pub(crate) fn stress(&self, z: f64, moment: f64) -> f64 {
        self.modulus * self.plane(moment).at(z)
    }

    /// The sagging moment that brings the main concrete at a level to a stress.
    pub(crate) fn moment_at(&self, z: f64, stress: f64) -> f64 {
        let rise = stress + self.prestress / self.area();
        self.prestress_moment + rise * self.inertia() / (self.centroid() - z)
    }
}

impl Section {
    /// The section as an elastic body, with its axial force and its initial strains.
    pub(crate) fn elastic(&self) -> ElasticSection {
        let mut stiffness = self.concrete_stiffnesses();
        let mut held = Resultant { axial: -self.axial_force, moment: 0.0 };
        if let Some(part) = self.topping() {
            held.add_plane(
                part.profile.total,
                part.strain(Plane::default()) * part.concrete.modulus,
            );
        }
        for layer in &self.layers {
            let axial_stiffness = layer.area * layer.steel.modulus;
            stiffness.add_at(layer.z, axial_stiffness);
            held.add_at(layer.z, axial_stiffness * layer.prestrain);
        }
        ElasticSection::new(self.concrete.modulus, stiffness, held)
    }

    /// The strain of that body under a moment.
    pub(crate) fn elastic_plane(&self, moment: f64) -> Plane {
        self.elastic().plane(moment)
    }

    /// The section with concretes that keep their moduli in compression, and carry no tension.
    pub(crate) fn linear(&self) -> Self {
        let mut section = self.clone();
        for concrete in section.concretes_mut() {
            let modulus = concrete.modulus;
            let line = vec![[LINEAR_STRAIN, modulus * LINEAR_STRAIN]];
            let compression = DiagramSide::through(line, LINEAR_STRAIN);
            *concrete =
                Concrete::new(modulus, &compression, &DiagramSide::default(), LINEAR_STRAIN)
                    .expect("one positive point makes a valid diagram");
        }
        section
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
        let moments = areas.filter_map(|ConcretePart { profile, concrete, .. }| {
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

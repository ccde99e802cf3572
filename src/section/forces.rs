//! The forces that go with a plane of strain, integrated exactly, and its strain limits.

use super::profile::Profile;
use super::{Governs, Section};
use crate::material::Polyline;

/// Strain over the height of a section.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Plane {
    /// At the centroid of the gross concrete.
    pub strain: f64,
    /// Positive in sagging, in 1/m.
    pub curvature: f64,
}

impl Plane {
    #[inline]
    pub(crate) fn at(self, z: f64) -> f64 {
        self.strain - self.curvature * z
    }
}

/// How the materials act.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Phase {
    /// The concrete carries tension.
    Uncracked,
    /// It carries none, and stretched bars take the stress of their strain divided by ψ.
    Cracked,
    /// As Rjazanov and co-authors print it: the stress of the bars on the tension side is
    /// divided by ψ, even after they yield.
    Printed,
}

/// An axial force in N and a sagging moment in N m about the centroid, or their rates of change.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Pair {
    pub axial: f64,
    pub moment: f64,
}

impl Pair {
    #[inline]
    fn add_at(&mut self, z: f64, force: f64) {
        self.axial += force;
        self.moment -= force * z;
    }
}

/// The stress resultants and their derivatives.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Forces {
    pub value: Pair,
    /// With respect to the strain at the centroid.
    pub by_strain: Pair,
    /// With respect to 1/ψ.
    pub by_boost: Pair,
}

impl Forces {
    /// Adds an area of concrete. Its diagram is a constant less one ramp for each kink, and a ramp
    /// times the width integrates to moments of the area on the compressed side of that kink.
    #[inline]
    fn add_area(&mut self, profile: &Profile, diagram: &Polyline, plane: Plane) {
        self.value.axial += diagram.final_stress() * profile.total[0];
        self.value.moment -= diagram.final_stress() * profile.total[1];
        for kink in diagram.kinks() {
            let offset = kink.strain - plane.strain;
            let [area, first, second] = profile.where_positive(offset, plane.curvature);
            self.value.axial -= kink.slope_drop * (offset * area + plane.curvature * first);
            self.value.moment += kink.slope_drop * (offset * first + plane.curvature * second);
            self.by_strain.axial += kink.slope_drop * area;
            self.by_strain.moment -= kink.slope_drop * first;
        }
    }
}

impl Section {
    /// N = ∫σ dA and M = -∫σ z dA, with `boost` = 1/ψ.
    #[inline]
    pub(crate) fn forces(&self, plane: Plane, phase: Phase, boost: f64) -> Forces {
        let concrete =
            if phase == Phase::Uncracked { &self.concrete.whole } else { &self.concrete.cracked };
        let mut forces = Forces::default();
        forces.add_area(&self.profile, concrete, plane);
        for layer in &self.layers {
            let (strain, steel) = (plane.at(layer.z), &layer.steel.diagram);
            let (mut stress, mut tangent, by_boost) = match phase {
                Phase::Cracked if strain > 0.0 => {
                    let (stress, tangent) = steel.at(boost * strain);
                    (stress, boost * tangent, strain * tangent)
                }
                Phase::Printed if strain > 0.0 && plane.curvature * layer.z < 0.0 => {
                    let (stress, tangent) = steel.at(strain);
                    (boost * stress, boost * tangent, stress)
                }
                _ => {
                    let (stress, tangent) = steel.at(strain);
                    (stress, tangent, 0.0)
                }
            };
            if self.deduct_bars {
                let displaced = concrete.at(strain);
                (stress, tangent) = (stress - displaced.0, tangent - displaced.1);
            }
            forces.value.add_at(layer.z, layer.area * stress);
            forces.by_strain.add_at(layer.z, layer.area * tangent);
            forces.by_boost.add_at(layer.z, layer.area * by_boost);
        }
        forces
    }

    /// The strains of the most compressed and the most stretched fibre of concrete.
    pub(crate) fn extreme_strains(&self, plane: Plane) -> [f64; 2] {
        let (top, bottom) = (plane.at(self.profile.top), plane.at(self.profile.bottom));
        [top.min(bottom), top.max(bottom)]
    }

    /// The largest ratio of a strain to its limit, and the material that has it.
    ///
    /// With the whole section compressed, the concrete's limit falls from the crushing strain
    /// εb2 towards the strain εb0 of uniform compression: εb2 - (εb2 - εb0) ε1/ε2, where ε1 and
    /// ε2 are the smaller and the larger face strain (SP 63.13330.2012, 8.1.30).
    pub(crate) fn strain_ratio(&self, plane: Plane) -> (f64, Governs) {
        let [most, least] = self.extreme_strains(plane);
        let uniformity = if least < 0.0 { least / most } else { 0.0 };
        let (crushing, squash) = (self.concrete.crushing_strain, self.concrete.squash_strain);
        let concrete = -most / (crushing - (crushing - squash) * uniformity);
        let ratios =
            self.layers.iter().map(|layer| plane.at(layer.z).abs() / layer.steel.ultimate_strain);
        let steel = ratios.fold(0.0, f64::max);
        if steel > concrete { (steel, Governs::Steel) } else { (concrete, Governs::Concrete) }
    }

    /// The strain of the most stretched fibre over the strain at which it cracks.
    pub(crate) fn cracking_ratio(&self, plane: Plane) -> f64 {
        self.extreme_strains(plane)[1] / self.concrete.cracking_strain
    }
}

//! The forces that go with a plane of strain, integrated exactly, and its strain limits.

use std::ops::{Add, Mul, Sub};

use super::profile::{AreaMoments, Profile};
use super::{ConcretePart, Governs, Layer, Section};
use crate::basics::{Bounds, Extent};
use crate::material::{Concrete, Curved, Diagram, DiagramValue, Polyline};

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

impl Add for Plane {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { strain: self.strain + other.strain, curvature: self.curvature + other.curvature }
    }
}

impl Sub for Plane {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Plane {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { strain: factor * self.strain, curvature: factor * self.curvature }
    }
}

/// How the materials act.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Phase {
    /// The concrete carries tension.
    Uncracked,
    /// It carries tension only where it has not yet reached its cracking strain.
    Fronted,
    /// It carries none, and stretched bars take the stress of their strain divided by ψ.
    Cracked,
    /// As Rjazanov and co-authors print it: the stress of the bars on the tension side is
    /// divided by ψ, even after they yield.
    Printed,
}

impl Phase {
    #[inline]
    fn diagram(self, concrete: &Concrete) -> &Diagram {
        if matches!(self, Self::Uncracked | Self::Fronted) {
            &concrete.whole
        } else {
            &concrete.cracked
        }
    }
}

/// An axial force in N and a sagging moment in N m about the centroid, or their rates of change.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Resultant {
    pub axial: f64,
    pub moment: f64,
}

impl Resultant {
    #[inline]
    pub(crate) fn add_at(&mut self, z: f64, force: f64) {
        self.axial += force;
        self.moment -= force * z;
    }

    /// Adds a stress that is straight over an area.
    pub(crate) fn add_plane(&mut self, area: AreaMoments, stress: Plane) {
        self.axial += stress.strain * area.area - stress.curvature * area.first;
        self.moment -= stress.strain * area.first - stress.curvature * area.second;
    }
}

/// The stress resultants and their derivatives.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Forces {
    pub value: Resultant,
    /// With respect to the strain at the centroid.
    pub by_strain: Resultant,
    /// With respect to 1/ψ.
    pub by_boost: Resultant,
}

impl Forces {
    /// Adds an area of concrete. Its diagram is a constant less one ramp for each kink, and a ramp
    /// times the width integrates to moments of the area on the compressed side of that kink.
    #[inline(always)]
    fn add_area(&mut self, profile: &Profile, diagram: &Polyline, plane: Plane) {
        self.value.axial += diagram.final_stress() * profile.total.area;
        self.value.moment -= diagram.final_stress() * profile.total.first;
        for kink in diagram.kinks() {
            let offset = kink.strain - plane.strain;
            let AreaMoments { area, first, second } =
                profile.where_positive(offset, plane.curvature);
            self.value.axial -= kink.slope_drop * (offset * area + plane.curvature * first);
            self.value.moment += kink.slope_drop * (offset * first + plane.curvature * second);
            self.by_strain.axial += kink.slope_drop * area;
            self.by_strain.moment -= kink.slope_drop * first;
        }
    }

    /// Adds the curved branch for compression (`sign` -1) or for tension (1).
    fn add_curve(&mut self, profile: &Profile, curve: &Curved, sign: f64, plane: Plane) {
        let level = |strain: f64| (plane.strain - sign * strain) / plane.curvature;
        let range = match sign * plane.curvature {
            0.0 => Extent::new(f64::MIN, f64::MAX),
            towards if towards < 0.0 => Extent::new(level(0.0), f64::MAX),
            _ => Extent::new(f64::MIN, level(0.0)),
        };
        profile.integrate(range, [curve.peak, curve.end].into_iter().map(level), |z, area| {
            if sign * plane.at(z) >= 0.0 {
                let DiagramValue { stress, tangent } = curve.at(sign * plane.at(z));
                self.value.add_at(z, sign * stress * area);
                self.by_strain.add_at(z, tangent * area);
            }
        });
    }
}

/// The stress of bars, and its derivatives by the strain and by 1/ψ.
struct BarStress {
    stress: f64,
    tangent: f64,
    by_boost: f64,
}

impl Layer {
    #[inline(always)]
    fn stress(&self, plane: Plane, phase: Phase, boost: f64) -> BarStress {
        let strain = plane.at(self.z);
        let steel = &self.steel.diagram;
        match phase {
            Phase::Cracked if strain > 0.0 => {
                let DiagramValue { stress, tangent } = steel.at(self.prestrain + boost * strain);
                BarStress { stress, tangent: boost * tangent, by_boost: strain * tangent }
            }
            Phase::Printed if strain > 0.0 && plane.curvature * self.z < 0.0 => {
                let DiagramValue { stress, tangent } = steel.at(strain);
                BarStress { stress: boost * stress, tangent: boost * tangent, by_boost: stress }
            }
            _ => {
                let DiagramValue { stress, tangent } = steel.at(self.prestrain + strain);
                BarStress { stress, tangent, by_boost: 0.0 }
            }
        }
    }
}

/// The largest ratio of a strain to its limit, and the material that has it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StrainRatio {
    pub ratio: f64,
    pub governs: Governs,
}

impl Section {
    /// N = ∫σ dA and M = -∫σ z dA, with `boost` = 1/ψ.
    #[inline]
    pub(crate) fn forces(&self, plane: Plane, phase: Phase, boost: f64) -> Forces {
        let mut forces = Forces::default();
        // One concrete with a straight-line diagram is the usual case, and the hot path of a batch.
        let diagram = phase.diagram(&self.concrete);
        if self.regions.is_empty() && diagram.is_straight() && phase != Phase::Fronted {
            forces.add_area(&self.profile, &diagram.lines, plane);
        } else {
            forces = self.concrete_forces(plane, phase);
        }
        for layer in &self.layers {
            let BarStress { mut stress, mut tangent, by_boost } = layer.stress(plane, phase, boost);
            if self.deduct_bars {
                let displaced = diagram.at(plane.at(layer.z));
                stress -= displaced.stress;
                tangent -= displaced.tangent;
            }
            forces.value.add_at(layer.z, layer.area * stress);
            forces.by_strain.add_at(layer.z, layer.area * tangent);
            forces.by_boost.add_at(layer.z, layer.area * by_boost);
        }
        forces
    }

    #[inline(never)]
    fn concrete_forces(&self, plane: Plane, phase: Phase) -> Forces {
        let mut forces = Forces::default();
        for part @ ConcretePart { profile, concrete, .. } in self.areas() {
            let plane = part.strain(plane);
            let diagram = phase.diagram(concrete);
            forces.add_area(profile, &diagram.lines, plane);
            if let Some(curve) = &diagram.compression_curve {
                forces.add_curve(profile, curve, -1.0, plane);
            }
            if let Some(curve) = &diagram.tension_curve {
                forces.add_curve(profile, curve, 1.0, plane);
            }
            if phase == Phase::Fronted {
                // The diagram is level beyond the cracking strain, so one block of stress comes off.
                let AreaMoments { area, first, .. } = profile
                    .where_positive(plane.strain - concrete.cracking_strain, -plane.curvature);
                let stress = diagram.at(concrete.cracking_strain).stress;
                forces.value.axial -= stress * area;
                forces.value.moment += stress * first;
            }
        }
        forces
    }

    /// The strains of the most compressed and the most stretched fibre of concrete.
    pub(crate) fn extreme_strains(&self, plane: Plane) -> Bounds {
        extremes(&self.profile, plane)
    }

    pub(crate) fn strain_ratio(&self, plane: Plane) -> StrainRatio {
        let whole = self.extreme_strains(plane);
        let ratios = self.areas().map(|part| {
            -extremes(part.profile, part.strain(plane)).least / part.concrete.limit_strain(whole)
        });
        let concrete = ratios.fold(f64::MIN, f64::max);
        let steel = self
            .layers
            .iter()
            .map(|layer| (layer.prestrain + plane.at(layer.z)).abs() / layer.steel.ultimate_strain)
            .fold(0.0, f64::max);
        if steel > concrete {
            StrainRatio { ratio: steel, governs: Governs::Steel }
        } else {
            StrainRatio { ratio: concrete, governs: Governs::Concrete }
        }
    }

    /// The largest ratio of a strain to that at which its concrete cracks. A topping holds its
    /// tensile strength, with no such event.
    pub(crate) fn cracking_ratio(&self, plane: Plane) -> f64 {
        let can_crack =
            |part: &ConcretePart| part.concrete.carries_tension() && part.topping_strain.is_none();
        let whole = self.areas().filter(can_crack);
        whole
            .map(|ConcretePart { profile, concrete, .. }| {
                extremes(profile, plane).greatest / concrete.cracking_strain
            })
            .fold(f64::MIN, f64::max)
    }

    pub(crate) fn carries_tension(&self) -> bool {
        self.areas().any(|part| part.concrete.carries_tension())
    }
}

fn extremes(profile: &Profile, plane: Plane) -> Bounds {
    let top = plane.at(profile.top);
    let bottom = plane.at(profile.bottom);
    Bounds::new(top.min(bottom), top.max(bottom))
}

//! Shear stress from the change of normal stress along a member of constant section.
//!
//! Horizontal equilibrium of the part above a level gives τ = Q St/(It b), where St and It are the
//! moments of the tangent modulus about its own centroid. Cracked and falling fibres have none.

use super::equilibrium::Behaviour;
use super::forces::{Phase, Plane};
use super::profile::AreaMoments;
use super::{Bending, ConcretePart, Section};
use crate::basics::Extent;

/// A section that keeps its tension beyond the tip of a crack, under one moment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sheared<'a> {
    section: &'a Section,
    pub plane: Plane,
    bending: Bending,
    /// The depth of the normal crack.
    pub crack_depth: f64,
    /// Whether the bars in the crack take part. With them, the stress is the mean between cracks;
    /// without, the uncracked ligament takes the whole shear force.
    with_bond: bool,
}

/// How the shear stress is spread over the height.
pub(crate) struct ShearStresses<'a> {
    sheared: &'a Sheared<'a>,
    /// Of the tangent modulus: the level of the greatest τ b.
    centroid: f64,
    /// It, in N m².
    stiffness: f64,
}

impl ShearStresses<'_> {
    /// τ = St/(It b) per unit shear force at a level, in 1/m².
    pub(crate) fn at(&self, z: f64) -> f64 {
        let AreaMoments { area, first, .. } = self.sheared.tangent_moments(z);
        let width = self.sheared.section.profile.width(z);
        (first - self.centroid * area).max(0.0) / (self.stiffness * width)
    }
}

/// The shear stress at one level.
pub(crate) struct LevelShear {
    pub z: f64,
    /// τ per unit shear force, in 1/m².
    pub unit_stress: f64,
}

impl Section {
    /// The first state that a rising moment reaches, if it is within the strain limits.
    pub(crate) fn sheared(&self, moment: f64, with_bond: bool) -> Option<Sheared<'_>> {
        let bending = Bending::of(moment);
        let cracking = self.stretched_to(1.0, bending)?;
        let state = if moment.abs() <= cracking.moment.abs() {
            Behaviour::plain(self, Phase::Uncracked).under(moment)?
        } else {
            Behaviour::plain(self, Phase::Fronted).until(
                &cracking,
                bending.sign(),
                cracking.plane.curvature.abs(),
                |state| state.moment / moment,
            )?
        };
        let crack_depth = if moment == 0.0 {
            0.0
        } else {
            self.depth_beyond(state.plane, self.concrete.cracking_strain, bending)
        };
        (self.strain_ratio(state.plane).ratio <= 1.0).then_some(Sheared {
            section: self,
            plane: state.plane,
            bending,
            crack_depth,
            with_bond,
        })
    }

    /// The magnitude of the moment at which the tension face reaches the tensile strength.
    pub(crate) fn first_tension_moment(&self, bending: Bending) -> Option<f64> {
        self.stretched_to(
            self.concrete.tensile_peak_strain / self.concrete.cracking_strain,
            bending,
        )
        .map(|state| state.moment.abs())
    }

    /// The stress across the axis, per unit force, at a distance along the member from a force
    /// spread over `bearing`, and at a level. It is the half-plane's, corrected so that the far
    /// face is free. The force presses on the face that the bending compresses.
    pub(crate) fn bearing_stress(
        &self,
        distance: f64,
        z: f64,
        bearing: f64,
        bending: Bending,
    ) -> f64 {
        let half_plane = |depth: f64| {
            let [p, q] = [-0.5, 0.5].map(|edge| (distance + edge * bearing).atan2(depth));
            (q - p + ((2.0 * q).sin() - (2.0 * p).sin()) / 2.0) / (std::f64::consts::PI * bearing)
        };
        let AreaMoments { first, second, .. } = self.profile.above(z);
        let above = (second - z * first) / self.inertia();
        let carried = if bending == Bending::Sagging { above } else { 1.0 - above };
        -(half_plane(self.height() - self.depth_from_face(z, bending))
            - carried * half_plane(self.height()))
            / self.profile.width(z)
    }
}

impl Sheared<'_> {
    /// The integrals of Et, Et z and Et z² over what lies above a level.
    fn tangent_moments(&self, level: f64) -> AreaMoments {
        let Self { section, plane, .. } = *self;
        let mut sums = AreaMoments::default();
        for ConcretePart { profile, concrete, .. } in section.areas() {
            let strains = concrete.whole.breaks().into_iter().chain([concrete.cracking_strain]);
            let breaks = strains.map(|strain| (plane.strain - strain) / plane.curvature);
            profile.integrate(Extent::new(level, f64::MAX), breaks, |z, area| {
                let strain = plane.at(z);
                if strain <= concrete.cracking_strain {
                    sums.add_at(z, (area * concrete.whole.at(strain).tangent).max(0.0));
                }
            });
        }
        for layer in section.layers.iter().filter(|layer| layer.z > level) {
            if self.with_bond || section.depth_from_face(layer.z, self.bending) >= self.crack_depth
            {
                let tangent = layer.steel.diagram.at(plane.at(layer.z)).tangent;
                sums.add_at(layer.z, (layer.area * tangent).max(0.0));
            }
        }
        sums
    }

    /// `None` if the whole ligament is plastic.
    pub(crate) fn shear_stresses(&self) -> Option<ShearStresses<'_>> {
        let whole = self.tangent_moments(f64::MIN);
        let stiffness = whole.second_about_centroid();
        let stresses = ShearStresses { sheared: self, centroid: whole.centroid(), stiffness };
        (stiffness > 1e-9 * self.section.gross_stiffness()).then_some(stresses)
    }

    /// Where τ is greatest.
    pub(crate) fn peak(&self) -> Option<LevelShear> {
        let stresses = self.shear_stresses()?;
        let profile = &self.section.profile;
        let beside = profile
            .levels()
            .flat_map(|z| [z - 1e-9, z + 1e-9])
            .filter(|&z| profile.bottom + 1e-6 < z && z < profile.top - 1e-6);
        let levels = beside
            .chain([stresses.centroid])
            .map(|z| LevelShear { z, unit_stress: stresses.at(z) });
        levels.max_by(|a, b| a.unit_stress.total_cmp(&b.unit_stress))
    }

    /// The normal stress in the main concrete at a level.
    pub(crate) fn normal_stress(&self, z: f64) -> f64 {
        let concrete = &self.section.concrete;
        let strain = self.plane.at(z);
        if strain > concrete.cracking_strain { 0.0 } else { concrete.whole.at(strain).stress }
    }
}

//! The cracking moment by the deformation model, and by formulas for one concrete without axial force.

use super::equilibrium::{Behaviour, Equilibrium};
use super::forces::{Phase, Plane};
use super::profile::AreaMoments;
use super::roots::Probe;
use super::{Bending, Section, TablePoint, roots};

/// The elastic properties of an uncracked section with its bars.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Transformed {
    /// The level of the centroid, in m.
    pub centroid: f64,
    /// E A, in N.
    pub axial_stiffness: f64,
    /// E I about the centroid, in N m².
    pub stiffness: f64,
}

impl Transformed {
    /// From the moments of the modulus over the section.
    pub(super) fn of(moments: AreaMoments) -> Self {
        Self {
            centroid: moments.centroid(),
            axial_stiffness: moments.area,
            stiffness: moments.second_about_centroid(),
        }
    }
}

impl Section {
    /// The uncracked state at which the most stretched fibre reaches `share` of its cracking strain.
    pub(super) fn stretched_to(&self, share: f64, bending: Bending) -> Option<Equilibrium> {
        let behaviour = Behaviour::plain(self, Phase::Uncracked);
        let start =
            behaviour.under(0.0).filter(|state| self.cracking_ratio(state.plane) < share)?;
        let step = self.concrete.cracking_strain / self.height();
        let end = behaviour.until(&start, bending.sign(), step, |state| {
            self.cracking_ratio(state.plane) / share
        })?;
        (self.strain_ratio(end.plane).ratio <= 1.0).then_some(end)
    }

    /// Curvature and moment, as magnitudes, when the section cracks.
    pub(crate) fn cracking_point(&self, bending: Bending) -> Option<TablePoint> {
        let state = self.stretched_to(1.0, bending)?;
        let sign = bending.sign();
        Some(TablePoint { curvature: sign * state.plane.curvature, moment: sign * state.moment })
    }

    /// The uncracked section with its bars, each part weighted by its modulus.
    pub(crate) fn transformed(&self) -> Transformed {
        let mut sums = self.concrete_stiffnesses();
        for layer in &self.layers {
            sums.add_at(layer.z, layer.area * layer.steel.modulus);
        }
        Transformed::of(sums)
    }

    /// Rbt I/yt of the transformed section: the moment at which an elastic section would crack.
    pub(crate) fn elastic_cracking_moment(&self, bending: Bending) -> f64 {
        let Transformed { centroid, stiffness, .. } = self.transformed();
        self.concrete.tensile_strength * stiffness
            / self.concrete.modulus
            / self.depth_from_face(centroid, bending)
    }

    /// Curvature and moment with the given strain at the tension face, elastic compression, elastic
    /// bars, and the tensile strength over the whole tension zone. With a strain of 2 Rbt/Eb this
    /// is the full plastic modulus of SNiP 2.03.01-84.
    pub(crate) fn plastic_cracking_point(
        &self,
        face_strain: f64,
        bending: Bending,
    ) -> Option<TablePoint> {
        let Self { concrete, profile, .. } = self;
        let sign = bending.sign();
        let face = if sign > 0.0 { profile.bottom } else { profile.top };
        let scale = concrete.tensile_strength * self.area();
        let at = |curvature: f64, _: &TablePoint| {
            let signed = sign * curvature;
            let plane = Plane { strain: face_strain + signed * face, curvature: signed };
            let AreaMoments { area, first, second } = profile.where_positive(-plane.strain, signed);
            let mut axial = concrete.modulus * (plane.strain * area - signed * first)
                + concrete.tensile_strength * (profile.total.area - area);
            let mut moment = -concrete.modulus * (plane.strain * first - signed * second)
                - concrete.tensile_strength * (profile.total.first - first);
            for layer in &self.layers {
                let force = layer.area * layer.steel.modulus * plane.at(layer.z);
                axial += force;
                moment -= force * layer.z;
            }
            Some(Probe {
                x: curvature,
                value: -axial / scale,
                found: TablePoint { curvature, moment: sign * moment },
            })
        };
        let least = face_strain / self.height();

        roots::walk(at(least, &TablePoint::default())?, least, at)
    }

    /// Nikitin's formula for a rectangle: the deformation model in closed form, with both bilinear
    /// diagrams of SP 63 and elastic bars (as given by Koskov, 2018).
    pub(crate) fn nikitin_cracking_moment(&self, bending: Bending) -> f64 {
        let tensile = self.concrete.tensile_strength;
        let height = self.height();
        let bars = self.layers.iter().map(|layer| RelativeLayer {
            force: layer.steel.modulus * 1.5e-4 * layer.area / (tensile * self.area()),
            depth: 1.0 - self.depth_from_face(layer.z, bending) / height,
        });
        // The relative depth ξ of the compressed zone is a root of a ξ² - 2 b ξ + c = 0.
        let r = self.concrete.strength / (10.0 * tensile);
        let a = 11.0 / 15.0 - r / 2.0;
        let b = 11.0 / 15.0 + bars.clone().map(|bar| bar.force / 2.0).sum::<f64>();
        let c = 11.0 / 15.0 + bars.clone().map(|bar| bar.force * bar.depth).sum::<f64>();
        let xi = c / (b + (b * b - a * c).sqrt());
        let in_bars: f64 = bars.map(|bar| bar.force * (bar.depth - xi).powi(2)).sum();
        let elastic = r * xi.powi(3) / 3.0 + in_bars;
        let in_tension_zone = 611.0 / 1350.0 * (1.0 - xi).powi(2);
        tensile * self.area() * height * (in_tension_zone + elastic / (1.0 - xi))
    }
}

/// A layer of bars in Nikitin's formula.
struct RelativeLayer {
    /// Its force at the cracking strain of 1.5e-4, over Rbt b h.
    force: f64,
    /// Its distance from the compressed face, over h.
    depth: f64,
}

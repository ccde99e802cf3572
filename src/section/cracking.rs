//! The cracking moment by the deformation model, and by formulas for one concrete without axial force.

use super::equilibrium::{Response, State};
use super::forces::{Phase, Plane};
use super::roots::Probe;
use super::{Bending, Section, roots};

/// The elastic properties of an uncracked section with its bars.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Transformed {
    /// The level of the centroid, in m.
    pub centroid: f64,
    /// E I about the centroid, in N m².
    pub stiffness: f64,
}

impl Section {
    /// The uncracked state at which the most stretched fibre reaches `share` of its cracking strain.
    pub(super) fn stretched_to(&self, share: f64, bending: Bending) -> Option<State> {
        let response = Response::plain(self, Phase::Uncracked);
        let start = response.under(0.0).filter(|state| self.cracking_ratio(state.plane) < share)?;
        let step = self.concrete.cracking_strain / self.height();
        let end = response.until(&start, bending.sign(), step, |state| {
            self.cracking_ratio(state.plane) / share
        })?;
        (self.strain_ratio(end.plane).0 <= 1.0).then_some(end)
    }

    /// Curvature and moment, as magnitudes, when the section cracks.
    pub(crate) fn cracking_point(&self, bending: Bending) -> Option<[f64; 2]> {
        self.stretched_to(1.0, bending)
            .map(|state| [state.plane.curvature, state.moment].map(|value| bending.sign() * value))
    }

    /// The uncracked section with its bars, each part weighted by its modulus.
    pub(crate) fn transformed(&self) -> Transformed {
        let mut sums = [0, 1, 2].map(|power| {
            self.areas()
                .map(|(profile, concrete)| concrete.modulus * profile.total[power])
                .sum::<f64>()
        });
        for layer in &self.layers {
            let stiffness = layer.area * layer.steel.modulus;
            sums = [
                sums[0] + stiffness,
                sums[1] + stiffness * layer.z,
                sums[2] + stiffness * layer.z.powi(2),
            ];
        }
        Transformed {
            centroid: sums[1] / sums[0],
            stiffness: sums[2] - sums[1] * sums[1] / sums[0],
        }
    }

    /// Rbt I/yt of the transformed section: the moment at which an elastic section would crack.
    pub(crate) fn elastic_cracking_moment(&self, bending: Bending) -> f64 {
        let Transformed { centroid, stiffness } = self.transformed();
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
    ) -> Option<[f64; 2]> {
        let (concrete, profile, sign) = (&self.concrete, &self.profile, bending.sign());
        let face = if sign > 0.0 { profile.bottom } else { profile.top };
        let scale = concrete.tensile_strength * self.area();
        let at = |curvature: f64, _: &[f64; 2]| {
            let signed = sign * curvature;
            let plane = Plane { strain: face_strain + signed * face, curvature: signed };
            let [area, first, second] = profile.where_positive(-plane.strain, signed);
            let mut axial = concrete.modulus * (plane.strain * area - signed * first)
                + concrete.tensile_strength * (profile.total[0] - area);
            let mut moment = -concrete.modulus * (plane.strain * first - signed * second)
                - concrete.tensile_strength * (profile.total[1] - first);
            for layer in &self.layers {
                let force = layer.area * layer.steel.modulus * plane.at(layer.z);
                (axial, moment) = (axial + force, moment - force * layer.z);
            }
            Some(Probe { x: curvature, value: -axial / scale, found: [curvature, sign * moment] })
        };
        let least = face_strain / self.height();

        roots::walk(at(least, &[0.0; 2])?, least, at)
    }

    /// Nikitin's formula for a rectangle: the deformation model in closed form, with both bilinear
    /// diagrams of SP 63 and elastic bars (as given by Koskov, 2018).
    pub(crate) fn nikitin_cracking_moment(&self, bending: Bending) -> f64 {
        let (tensile, height) = (self.concrete.tensile_strength, self.height());
        let bars = || {
            let share = |layer: &super::Layer| {
                layer.steel.modulus * 1.5e-4 * layer.area / (tensile * self.area())
            };
            self.layers.iter().map(move |layer| {
                (share(layer), 1.0 - self.depth_from_face(layer.z, bending) / height)
            })
        };
        let r = self.concrete.strength / (10.0 * tensile);
        let [a, b, c] = [
            -r / 2.0,
            bars().map(|(s, _)| s / 2.0).sum(),
            bars().map(|(s, depth)| s * depth).sum(),
        ]
        .map(|term: f64| 11.0 / 15.0 + term);
        let xi = c / (b + (b * b - a * c).sqrt());
        let elastic =
            r * xi.powi(3) / 3.0 + bars().map(|(s, depth)| s * (depth - xi).powi(2)).sum::<f64>();
        tensile
            * self.area()
            * height
            * (611.0 / 1350.0 * (1.0 - xi).powi(2) + elastic / (1.0 - xi))
    }
}

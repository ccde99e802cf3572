//! The section at a crack.

use super::equilibrium::{Behaviour, Equilibrium};
use super::forces::{Phase, Plane};
use super::{Bending, Section};

/// A strain far below the first kink of any diagram.
const SMALL_STRAIN: f64 = 1e-5;

impl Section {
    /// The strain under `moment` with no tension in the concrete and no stiffening, if that is
    /// within the strain limits.
    pub(crate) fn plane_at_crack(&self, moment: f64) -> Option<Plane> {
        Behaviour::plain(self, Phase::Cracked).under(moment).map(|state| state.plane)
    }

    /// That strain for each N m of a small sagging moment, if it is in proportion to the moment.
    pub(crate) fn unit_plane_at_crack(&self, bending: Bending) -> Option<Plane> {
        let curvature = bending.sign() * SMALL_STRAIN / self.height();
        let cracked = self.is_in_pure_bending().then(|| Behaviour::plain(self, Phase::Cracked))?;
        let state = cracked.at(curvature, &Equilibrium::UNSTRAINED)?;
        Some(state.plane * (1.0 / state.moment))
    }

    /// [`Section::plane_at_crack`] without a search, as long as the materials stay linear.
    pub(crate) fn plane_at_crack_by(
        &self,
        unit_plane: Option<Plane>,
        moment: f64,
    ) -> Option<Plane> {
        let is_balanced = |&plane: &Plane| {
            let forces = self.forces(plane, Phase::Cracked, 1.0).value;
            let miss = (forces.moment - moment).abs() + forces.axial.abs() * self.height();
            miss < 1e-9 * moment.abs() && self.strain_ratio(plane).ratio < 1.0
        };
        let scaled = unit_plane.map(|plane| plane * moment).filter(is_balanced);
        scaled.or_else(|| self.plane_at_crack(moment))
    }

    /// The depth of the compressed zone of the cracked section at a curvature, with any imposed one.
    pub(crate) fn compression_depth(&self, curvature: f64) -> Option<f64> {
        let curvature = curvature - self.imposed_curvature;
        let plane =
            Behaviour::plain(self, Phase::Cracked).at(curvature, &Equilibrium::UNSTRAINED)?.plane;
        let depth =
            |plane: Plane| self.height() - self.depth_beyond(plane, 0.0, Bending::of(curvature));
        let in_topping = self.topping().filter(|_| curvature > 0.0).and_then(|part| {
            Some(depth(part.strain(plane)))
                .filter(|&depth| depth < part.profile.top - part.profile.bottom)
        });
        Some(in_topping.unwrap_or(depth(plane)))
    }

    /// The distance of a level from the face that this bending stretches.
    pub(crate) fn depth_from_face(&self, z: f64, bending: Bending) -> f64 {
        if bending == Bending::Sagging { z - self.profile.bottom } else { self.profile.top - z }
    }

    /// The level at a distance from the stretched face.
    pub(crate) fn level_at(&self, depth: f64, bending: Bending) -> f64 {
        if bending == Bending::Sagging {
            self.profile.bottom + depth
        } else {
            self.profile.top - depth
        }
    }

    /// The least width between the tension bars, at a distance from the stretched face, and a lever
    /// arm of 0.9 times the effective depth beyond them.
    pub(crate) fn web_width(&self, face_to_bars: f64, bending: Bending) -> f64 {
        let ends = [face_to_bars, face_to_bars + 0.9 * (self.height() - face_to_bars)]
            .map(|depth| self.level_at(depth, bending));
        let within = self
            .profile
            .levels()
            .flat_map(|z| [z - 1e-9, z + 1e-9])
            .filter(|z| (ends[0] - z) * (ends[1] - z) < 0.0);
        within.chain(ends).map(|z| self.profile.width(z)).fold(f64::MAX, f64::min)
    }

    /// How far from the stretched face the strain exceeds `strain`.
    pub(crate) fn depth_beyond(&self, plane: Plane, strain: f64, bending: Bending) -> f64 {
        self.depth_from_face((plane.strain - strain) / plane.curvature, bending)
            .max(0.0)
            .min(self.height())
    }

    /// The area of concrete within `depth` of the stretched face.
    pub(crate) fn area_within(&self, depth: f64, bending: Bending) -> f64 {
        match bending {
            Bending::Sagging => self.area() - self.profile.above(self.profile.bottom + depth).area,
            Bending::Hogging => self.profile.above(self.profile.top - depth).area,
        }
    }
}

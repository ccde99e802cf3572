//! The plane of strain that carries given actions, and the greatest multiple of them that is carried.

use super::integration::Biaxial;
use super::vectors::{BiaxialForces, BiaxialPlane, Triple, dot, solve};
use crate::section::roots::{self, Probe};

/// The share of the elastic stiffness that is added, so that a solution always exists and the
/// strain limits can judge it.
const TRACE: f64 = 1e-10;
const MOST_STEPS: usize = 200;

/// The search for equilibrium stopped within the strain limits without finding it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stalled;

impl Biaxial {
    /// The plane that carries some actions, or `None` beyond the strain limits. Newton's method
    /// with a search along each step descends the energy.
    pub(crate) fn solve(
        &self,
        actions: BiaxialForces,
        start: BiaxialPlane,
    ) -> Result<Option<BiaxialPlane>, Stalled> {
        let modulus = self.areas[0].concrete.modulus;
        let geometry = self.integrate(BiaxialPlane::default(), |_, _| 1.0);
        let elastic = geometry.map(|row| row.map(|value| value * modulus));
        let actions = actions.vector();
        let residual = |plane: BiaxialPlane| {
            let forces = self.forces(plane).vector();
            [0, 1, 2].map(|i| actions[i] - forces[i] - TRACE * dot(elastic[i], plane.vector()))
        };
        let energy = |forces: Triple| dot(forces, solve(elastic, forces));
        let mut plane = start;
        for _ in 0..MOST_STEPS {
            let gap = residual(plane);
            // The floor is the energy of a strain of 1e-15, for actions that are only rounding.
            if energy(gap) <= 1e-18 * energy(actions) + 1e-30 * elastic[0][0] {
                return Ok((self.strain_ratio(plane) <= 1.0).then_some(plane));
            }
            let tangent_step = |least_tangent: f64| {
                let tangent = self.integrate(plane, |_, value| {
                    value.tangent.max(least_tangent) + TRACE * modulus
                });
                solve(tangent, gap)
            };
            // A falling diagram's true tangent is best, as long as it leads downhill.
            let is_unstrained = plane == BiaxialPlane::default();
            let best = if is_unstrained { solve(elastic, gap) } else { tangent_step(f64::MIN) };
            let step = if dot(best, gap) > 0.0 { best } else { tangent_step(0.0) };
            plane = search_along(plane, step, gap, residual)?;
            if self.strain_ratio(plane) > 1e3 {
                break;
            }
        }
        if self.strain_ratio(plane) > 1.0 { Ok(None) } else { Err(Stalled) }
    }

    /// The factor on all the actions that reaches the strain limits; infinite if there are none.
    pub(crate) fn capacity_factor(&self, actions: BiaxialForces) -> f64 {
        if actions == BiaxialForces::default() {
            return f64::INFINITY;
        }
        let mut low = 0.0;
        let mut high = f64::INFINITY;
        let mut plane = BiaxialPlane::default();
        let mut factor = 1.0;
        while high - low > 1e-7 * factor && (1e-9..1e12).contains(&factor) {
            // The search can stall at the very peak, which then counts as not carried.
            if let Ok(Some(found)) = self.solve(actions.scaled(factor), plane) {
                low = factor;
                plane = found;
            } else {
                high = factor;
            }
            factor = if high.is_finite() { (low + high) / 2.0 } else { 4.0 * factor };
        }
        if high.is_finite() { low } else { high }
    }
}

/// The plane of least energy along a step. `gap` is the residual at its start.
fn search_along(
    start: BiaxialPlane,
    step: Triple,
    gap: Triple,
    residual: impl Fn(BiaxialPlane) -> Triple,
) -> Result<BiaxialPlane, Stalled> {
    let moved =
        |share: f64| BiaxialPlane::from([0, 1, 2].map(|i| start.vector()[i] + share * step[i]));
    // The slope of the energy, scaled so that a rough root is accepted.
    let slope = |share: f64| Probe {
        x: share,
        value: -1e-8 * dot(residual(moved(share)), step) / dot(gap, step),
        found: share,
    };
    let at_end = slope(1.0);
    if at_end.value <= 0.0 {
        return Ok(moved(1.0));
    }
    let at_start = Probe { x: 0.0, value: -1e-8, found: 0.0 };
    roots::false_position(at_start, at_end, |share, _| Some(slope(share))).map(moved).ok_or(Stalled)
}

//! The state of a section at a given curvature, in balance with its axial force.

use super::forces::{Forces, Phase, Plane};
use super::roots::Probe;
use super::{Section, roots};

/// The least value of ψ, reached at the cracking moment.
const LEAST_PSI: f64 = 0.2;

/// How the ratio of mean bar strain to the strain at a crack is found.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Psi {
    One,
    /// ψ = 1 - 0.8 Mcrc/M, for bending without axial force (SP 63.13330.2012, 8.2.18).
    /// The cracking moment carries the sign of the bending.
    ByMoment {
        cracking_moment: f64,
    },
    /// ψ = 1 - 0.8 εs,crc/εs, with both strains taken at a crack in the outermost bars, at level
    /// `z`, and εs,crc under the cracking moment (the general form of the same clause).
    ByStrain {
        z: f64,
        cracking_strain: f64,
    },
}

/// A section in equilibrium.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct State {
    pub plane: Plane,
    pub moment: f64,
    pub psi: f64,
}

impl State {
    pub(crate) const UNSTRAINED: Self =
        Self { plane: Plane { strain: 0.0, curvature: 0.0 }, moment: 0.0, psi: 1.0 };

    /// A guess at the state halfway to another.
    pub(crate) fn midway(&self, other: &Self) -> Self {
        let mean = |a: f64, b: f64| (a + b) / 2.0;
        let plane = Plane {
            strain: mean(self.plane.strain, other.plane.strain),
            curvature: mean(self.plane.curvature, other.plane.curvature),
        };
        Self { plane, moment: mean(self.moment, other.moment), psi: mean(self.psi, other.psi) }
    }
}

/// A section with a rule for how its materials act: one smooth family of states.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Response<'a> {
    pub section: &'a Section,
    pub phase: Phase,
    pub psi: Psi,
}

impl<'a> Response<'a> {
    /// Without stiffening.
    pub(crate) fn plain(section: &'a Section, phase: Phase) -> Self {
        Self { section, phase, psi: Psi::One }
    }

    /// The state at `curvature`, searched from a state nearby.
    pub(crate) fn at(&self, curvature: f64, near: &State) -> Option<State> {
        let mut plane = Plane { strain: near.plane.strain, curvature };
        if self.section.is_in_pure_bending() && near.plane.curvature != 0.0 {
            // The neutral axis moves far less than the strain does.
            plane.strain *= curvature / near.plane.curvature;
        }
        if self.psi == Psi::One {
            return self.balance(plane, 1.0).map(|(state, _)| state);
        }
        // Each trial of ψ starts from the last one's strain, moved along its tangent.
        let (mut last_psi, mut strain_rate) = (near.psi, 0.0);
        let bracket = [0.5 * LEAST_PSI, 1.01];
        let (_, step, (mut state, moment_rate)) = roots::newton(bracket, near.psi, 1e-7, |psi| {
            plane.strain += strain_rate * (psi - last_psi);
            let (state, Forces { by_strain, by_boost, .. }) = self.balance(plane, psi)?;
            let boost_rate = -1.0 / (psi * psi);
            let shift = if by_strain.axial > 0.0 { -by_boost.axial / by_strain.axial } else { 0.0 };
            (plane, last_psi, strain_rate) = (state.plane, psi, shift * boost_rate);
            let moment_rate = (by_boost.moment + by_strain.moment * shift) * boost_rate;
            let (rule, rule_rate) = self.rule(&state, moment_rate, strain_rate);
            Some((psi - rule, 1.0 - rule_rate, (state, moment_rate)))
        })?;
        state.psi += step;
        state.moment += step * moment_rate;
        state.plane.strain += step * strain_rate;
        Some(state)
    }

    /// The ψ that the rule gives for a trial state, and its derivative by the trial ψ.
    fn rule(&self, state: &State, moment_rate: f64, strain_rate: f64) -> (f64, f64) {
        let (excess, rate) = match self.psi {
            Psi::One => return (1.0, 0.0),
            Psi::ByMoment { cracking_moment } => {
                (state.moment / cracking_moment, moment_rate / cracking_moment)
            }
            Psi::ByStrain { z, cracking_strain } => {
                let excess = state.plane.at(z) / (state.psi * cracking_strain);
                (excess, (strain_rate / cracking_strain - excess) / state.psi)
            }
        };
        let share = 1.0 - LEAST_PSI;
        if excess > 1.0 {
            (1.0 - share / excess, share * rate / (excess * excess))
        } else {
            (LEAST_PSI, 0.0)
        }
    }

    /// Shifts a plane until its stresses add up to the axial force.
    #[inline]
    fn balance(&self, guess: Plane, psi: f64) -> Option<(State, Forces)> {
        let (section, curvature, boost) = (self.section, guess.curvature, 1.0 / psi);
        let bending_strain = curvature.abs() * section.height();
        // Beyond this, every fibre is on the level end of its diagram.
        let reach = bending_strain + 1.0;
        let bracket = [-reach, reach];
        let tolerance = 1e-7 * bending_strain.max(1e-6);
        let (strain, step, forces) = roots::newton(bracket, guess.strain, tolerance, |strain| {
            let forces = section.forces(Plane { strain, curvature }, self.phase, boost);
            Some((forces.value.axial - section.axial_force, forces.by_strain.axial, forces))
        })?;
        let moment = forces.value.moment + step * forces.by_strain.moment;
        Some((State { plane: Plane { strain: strain + step, curvature }, moment, psi }, forces))
    }

    /// The first state beyond `from`, bending further in the direction of `sign`, at which
    /// `ratio` reaches 1.
    pub(crate) fn until(
        &self,
        from: &State,
        sign: f64,
        first_step: f64,
        ratio: impl Fn(&State) -> f64,
    ) -> Option<State> {
        let start = Probe { x: from.plane.curvature, value: ratio(from) - 1.0, found: *from };
        if start.value >= 0.0 {
            return Some(*from);
        }
        roots::walk(start, sign * first_step, |curvature, near| {
            self.at(curvature, near).map(|state| Probe {
                x: curvature,
                value: ratio(&state) - 1.0,
                found: state,
            })
        })
    }

    /// The state between two others at which `ratio` rises through 1.
    pub(crate) fn between(
        &self,
        from: &State,
        to: &State,
        ratio: impl Fn(&State) -> f64,
    ) -> Option<State> {
        let probe = |state: &State| Probe {
            x: state.plane.curvature,
            value: ratio(state) - 1.0,
            found: *state,
        };
        roots::false_position(probe(from), probe(to), |curvature, near| {
            self.at(curvature, near).map(|state| Probe {
                x: curvature,
                value: ratio(&state) - 1.0,
                found: state,
            })
        })
    }

    /// The state with no curvature.
    pub(crate) fn straight(&self) -> Option<State> {
        self.at(0.0, &State::UNSTRAINED)
    }

    /// The state that carries `moment`, if it is within the strain limits.
    pub(crate) fn under(&self, moment: f64) -> Option<State> {
        let section = self.section;
        let straight = self.straight()?;
        let sign = (moment - straight.moment).signum();
        let scale = 1e-3 * section.concrete.strength * section.area() * section.height();
        let ratio = |state: &State| 1.0 + sign * (state.moment - moment) / scale;
        let step = (moment - straight.moment).abs().max(1e-6 * scale) / section.gross_stiffness();
        let state = self.until(&straight, sign, step, ratio)?;
        (section.strain_ratio(state.plane).0 < 1.0).then_some(State { moment, ..state })
    }
}

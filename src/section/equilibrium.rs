//! The state of a section at a given curvature, in balance with its axial force.

use super::forces::{Forces, Phase, Plane};
use super::roots::{NewtonRoot, NewtonSample, Probe};
use super::{Section, roots};
use crate::basics::Bounds;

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
pub(crate) struct Equilibrium {
    pub plane: Plane,
    pub moment: f64,
    pub psi: f64,
}

impl Equilibrium {
    pub(crate) const UNSTRAINED: Self =
        Self { plane: Plane { strain: 0.0, curvature: 0.0 }, moment: 0.0, psi: 1.0 };

    /// The state as a point of the search for the curvature at which a ratio is 1.
    fn probe(&self, ratio: f64) -> Probe<Self> {
        Probe { x: self.plane.curvature, value: ratio - 1.0, found: *self }
    }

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

/// A state at a trial ψ, with the derivatives of its forces.
struct Balanced {
    state: Equilibrium,
    forces: Forces,
}

/// A state at a trial ψ, with the derivatives by ψ of its moment and its strain at the centroid.
struct PsiTrial {
    state: Equilibrium,
    moment_rate: f64,
    strain_rate: f64,
}

/// The ψ that the rule gives for a trial, and its derivative by the trial ψ.
struct RuledPsi {
    psi: f64,
    rate: f64,
}

impl RuledPsi {
    /// ψ = 1 - 0.8/excess, where the excess is a moment or a strain over its value at cracking.
    fn new(excess: f64, excess_rate: f64) -> Self {
        let share = 1.0 - LEAST_PSI;
        if excess > 1.0 {
            Self { psi: 1.0 - share / excess, rate: share * excess_rate / (excess * excess) }
        } else {
            Self { psi: LEAST_PSI, rate: 0.0 }
        }
    }
}

/// A section with a rule for how its materials act: one smooth family of states.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Behaviour<'a> {
    pub section: &'a Section,
    pub phase: Phase,
    pub psi: Psi,
}

impl<'a> Behaviour<'a> {
    /// Without stiffening.
    pub(crate) fn plain(section: &'a Section, phase: Phase) -> Self {
        Self { section, phase, psi: Psi::One }
    }

    /// The state at `curvature`, searched from a state nearby.
    pub(crate) fn at(&self, curvature: f64, near: &Equilibrium) -> Option<Equilibrium> {
        let mut plane = Plane { strain: near.plane.strain, curvature };
        if self.section.is_in_pure_bending() && near.plane.curvature != 0.0 {
            // The neutral axis moves far less than the strain does.
            plane.strain *= curvature / near.plane.curvature;
        }
        if self.psi == Psi::One {
            return self.balance(plane, 1.0).map(|balanced| balanced.state);
        }
        // Each trial of ψ starts from the last one's strain, moved along its tangent.
        let mut last_psi = near.psi;
        let mut strain_rate = 0.0;
        let bracket = Bounds::new(0.5 * LEAST_PSI, 1.01);
        let NewtonRoot { step, found, .. } = roots::newton(bracket, near.psi, 1e-7, |psi| {
            plane.strain += strain_rate * (psi - last_psi);
            let trial = self.trial(plane, psi)?;
            plane = trial.state.plane;
            last_psi = psi;
            strain_rate = trial.strain_rate;
            let ruled = self.rule(&trial);
            Some(NewtonSample { value: psi - ruled.psi, slope: 1.0 - ruled.rate, found: trial })
        })?;
        let mut state = found.state;
        state.psi += step;
        state.moment += step * found.moment_rate;
        state.plane.strain += step * found.strain_rate;
        Some(state)
    }

    #[inline]
    fn trial(&self, guess: Plane, psi: f64) -> Option<PsiTrial> {
        let Balanced { state, forces } = self.balance(guess, psi)?;
        let Forces { by_strain, by_boost, .. } = forces;
        let boost_rate = -1.0 / (psi * psi);
        // The change of strain, per unit of 1/ψ, that keeps the axial force.
        let shift = if by_strain.axial > 0.0 { -by_boost.axial / by_strain.axial } else { 0.0 };
        Some(PsiTrial {
            state,
            moment_rate: (by_boost.moment + by_strain.moment * shift) * boost_rate,
            strain_rate: shift * boost_rate,
        })
    }

    fn rule(&self, trial: &PsiTrial) -> RuledPsi {
        let PsiTrial { state, moment_rate, strain_rate } = trial;
        match self.psi {
            Psi::One => RuledPsi { psi: 1.0, rate: 0.0 },
            Psi::ByMoment { cracking_moment } => {
                RuledPsi::new(state.moment / cracking_moment, moment_rate / cracking_moment)
            }
            Psi::ByStrain { z, cracking_strain } => {
                let excess = state.plane.at(z) / (state.psi * cracking_strain);
                RuledPsi::new(excess, (strain_rate / cracking_strain - excess) / state.psi)
            }
        }
    }

    /// Shifts a plane until its stresses add up to the axial force.
    #[inline]
    fn balance(&self, guess: Plane, psi: f64) -> Option<Balanced> {
        let section = self.section;
        let curvature = guess.curvature;
        let boost = 1.0 / psi;
        let bending_strain = curvature.abs() * section.height();
        // Beyond this, every fibre is on the level end of its diagram.
        let reach = bending_strain + 1.0;
        let bracket = Bounds::new(-reach, reach);
        let tolerance = 1e-7 * bending_strain.max(1e-6);
        let root = roots::newton(bracket, guess.strain, tolerance, |strain| {
            let forces = section.forces(Plane { strain, curvature }, self.phase, boost);
            Some(NewtonSample {
                value: forces.value.axial - section.axial_force,
                slope: forces.by_strain.axial,
                found: forces,
            })
        })?;
        let NewtonRoot { x: strain, step, found: forces } = root;
        let moment = forces.value.moment + step * forces.by_strain.moment;
        let plane = Plane { strain: strain + step, curvature };
        Some(Balanced { state: Equilibrium { plane, moment, psi }, forces })
    }

    /// The first state beyond `from`, bending further in the direction of `sign`, at which
    /// `ratio` reaches 1.
    pub(crate) fn until(
        &self,
        from: &Equilibrium,
        sign: f64,
        first_step: f64,
        ratio: impl Fn(&Equilibrium) -> f64,
    ) -> Option<Equilibrium> {
        let probe = |state: &Equilibrium| state.probe(ratio(state));
        let start = probe(from);
        if start.value >= 0.0 {
            return Some(*from);
        }
        roots::walk(start, sign * first_step, |curvature, near| {
            self.at(curvature, near).map(|state| probe(&state))
        })
    }

    /// The state between two others at which `ratio` rises through 1.
    pub(crate) fn between(
        &self,
        from: &Equilibrium,
        to: &Equilibrium,
        ratio: impl Fn(&Equilibrium) -> f64,
    ) -> Option<Equilibrium> {
        let probe = |state: &Equilibrium| state.probe(ratio(state));
        roots::false_position(probe(from), probe(to), |curvature, near| {
            self.at(curvature, near).map(|state| probe(&state))
        })
    }

    /// The state with no curvature.
    pub(crate) fn straight(&self) -> Option<Equilibrium> {
        self.at(0.0, &Equilibrium::UNSTRAINED)
    }

    /// The state that carries `moment`, if it is within the strain limits.
    pub(crate) fn under(&self, moment: f64) -> Option<Equilibrium> {
        let section = self.section;
        let straight = self.straight()?;
        let sign = (moment - straight.moment).signum();
        let scale = 1e-3 * section.concrete.strength * section.area() * section.height();
        let ratio = |state: &Equilibrium| 1.0 + sign * (state.moment - moment) / scale;
        let step = (moment - straight.moment).abs().max(1e-6 * scale) / section.gross_stiffness();
        let state = self.until(&straight, sign, step, ratio)?;
        (section.strain_ratio(state.plane).ratio < 1.0).then_some(Equilibrium { moment, ..state })
    }
}

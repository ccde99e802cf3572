//! The table of Rjazanov, Shishov, Roshhina and Lukin (2016, DOI 10.12737/22764), for any shape
//! without axial force.
//!
//! Its rows are the origin, half the cracking moment on the uncracked stiffness, the cracking
//! point, and then the cracked states with ψ = 1 - 0.8 Mcrc/M at a concrete strain of 0.6 Rb/Eb
//! and at every multiple of 1e-5 above it.

use super::equilibrium::{Behaviour, Equilibrium, Psi};
use super::forces::Phase;
use super::{Bending, Governs, RepairedTable, Section, SectionError, Table, TablePoint};

const STRAIN_STEP: f64 = 1e-5;

pub(super) fn table(
    section: &Section,
    bending: Bending,
    capped: bool,
    cracking_moment: Option<f64>,
) -> Result<Table, SectionError> {
    if section.layers.is_empty() {
        return Err(SectionError::Unreinforced);
    }
    trace(section, bending, capped, cracking_moment).ok_or(SectionError::NoConvergence)
}

/// With `capped`, no bar carries more than its strength. `given_moment` replaces the estimate of Mcrc.
fn trace(
    section: &Section,
    bending: Bending,
    capped: bool,
    given_moment: Option<f64>,
) -> Option<Table> {
    let sign = bending.sign();
    let concrete = &section.concrete;
    let mut rows = vec![TablePoint::default()];
    let mut cracking = None;
    let mut psi = Psi::One;
    if concrete.carries_tension() {
        let estimate = section.plastic_cracking_point(concrete.cracking_strain, bending)?;
        let moment = given_moment.unwrap_or(estimate.moment);
        let point = TablePoint { moment, ..estimate };
        let half = TablePoint {
            curvature: 0.5 * moment / section.transformed().stiffness,
            moment: 0.5 * moment,
        };
        if half.curvature < point.curvature {
            rows.push(half);
        }
        rows.push(point);
        cracking = Some(point);
        psi = Psi::ByMoment { cracking_moment: sign * moment };
    }
    let behaviour =
        Behaviour { section, phase: if capped { Phase::Cracked } else { Phase::Printed }, psi };
    let curvature_step = concrete.crushing_strain / section.height();
    let barely_bent = behaviour.at(1e-3 * sign * curvature_step, &Equilibrium::UNSTRAINED)?;
    let at_limit = behaviour.until(&barely_bent, sign, curvature_step, |state| {
        section.strain_ratio(state.plane).ratio
    })?;

    let compression = |state: &Equilibrium| -section.extreme_strains(state.plane).least;
    let elastic_limit = 0.6 * concrete.strength / concrete.modulus;
    let multiples = (1..).map(|count| f64::from(count) * STRAIN_STEP);
    let strains = std::iter::once(elastic_limit)
        .chain(multiples.skip_while(|&strain| strain <= elastic_limit * (1.0 + 1e-9)))
        .take_while(|&strain| strain < compression(&at_limit) * (1.0 - 1e-6));
    let mut states = Vec::new();
    for strain in strains {
        let last = states.last().unwrap_or(&barely_bent);
        states.push(behaviour.between(last, &at_limit, |state| compression(state) / strain)?);
    }
    states.push(at_limit);

    let row = |state: &Equilibrium| TablePoint {
        curvature: sign * state.plane.curvature,
        moment: sign * state.moment,
    };
    let cracked_from = cracking.unwrap_or_default();
    states.retain(|state| row(state).curvature > cracked_from.curvature);
    rows.extend(states.iter().map(row));
    let RepairedTable { table, repairs } =
        Table::repaired(&rows, section.strain_ratio(at_limit.plane).governs);
    if states.is_empty() || repairs.cut && Some(table.ultimate()) == cracking {
        return Some(Table { cracking, governs: Governs::Cracking, ..table });
    }
    let yielded = |state: &&Equilibrium| {
        let share = if capped { state.psi } else { 1.0 };
        section
            .layers
            .iter()
            .any(|layer| state.plane.at(layer.z) >= share * layer.steel.yield_strain)
    };
    let yielding = states.iter().find(yielded).map(row);
    let yielding =
        yielding.map(|point| TablePoint { moment: point.moment.max(cracked_from.moment), ..point });
    Some(Table { cracking, yielding, ..table })
}

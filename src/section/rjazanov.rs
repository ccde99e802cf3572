//! The table of Rjazanov, Shishov, Roshhina and Lukin (2016, DOI 10.12737/22764), for any shape
//! without axial force.
//!
//! Its rows are the origin, half the cracking moment on the uncracked stiffness, the cracking
//! point, and then the cracked states with ψ = 1 - 0.8 Mcrc/M at a concrete strain of 0.6 Rb/Eb
//! and at every multiple of 1e-5 above it.

use super::equilibrium::{Psi, Response, State};
use super::forces::Phase;
use super::{Bending, Governs, Section, SectionError, Table};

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
    trace(section, bending.sign(), capped, cracking_moment).ok_or(SectionError::NoConvergence)
}

fn trace(section: &Section, sign: f64, capped: bool, given: Option<f64>) -> Option<Table> {
    let concrete = &section.concrete;
    let mut rows = vec![[0.0; 2]];
    let (mut cracking, mut psi) = (None, Psi::One);
    if concrete.carries_tension() {
        let [curvature, own] =
            section.plastic_cracking_point(concrete.cracking_strain, Bending::of(sign))?;
        let moment = given.unwrap_or(own);
        let half = [0.5 * moment / section.transformed().stiffness, 0.5 * moment];
        rows.extend((half[0] < curvature).then_some(half));
        rows.push([curvature, moment]);
        (cracking, psi) =
            (Some([curvature, moment]), Psi::ByMoment { cracking_moment: sign * moment });
    }
    let response =
        Response { section, phase: if capped { Phase::Cracked } else { Phase::Printed }, psi };
    let step = concrete.crushing_strain / section.height();
    let first = response.at(1e-3 * sign * step, &State::UNSTRAINED)?;
    let end = response.until(&first, sign, step, |state| section.strain_ratio(state.plane).0)?;

    let compression = |state: &State| -section.extreme_strains(state.plane)[0];
    let elastic_limit = 0.6 * concrete.strength / concrete.modulus;
    let multiples = (1..).map(|count| f64::from(count) * STRAIN_STEP);
    let strains = std::iter::once(elastic_limit)
        .chain(multiples.skip_while(|&strain| strain <= elastic_limit * (1.0 + 1e-9)))
        .take_while(|&strain| strain < compression(&end) * (1.0 - 1e-6));
    let mut states = Vec::new();
    for strain in strains {
        let last = states.last().unwrap_or(&first);
        states.push(response.between(last, &end, |state| compression(state) / strain)?);
    }
    states.push(end);

    let row = |state: &State| [sign * state.plane.curvature, sign * state.moment];
    states.retain(|state| row(state)[0] > cracking.map_or(0.0, |point| point[0]));
    rows.extend(states.iter().map(row));
    let (table, repairs) = Table::rising(&rows, section.strain_ratio(end.plane).1);
    if states.is_empty() || repairs.cut && Some(table.limit()) == cracking {
        return Some(Table { cracking, governs: Governs::Cracking, ..table });
    }
    let yielded = |state: &&State| {
        let share = if capped { state.psi } else { 1.0 };
        section.layers.iter().any(|l| state.plane.at(l.z) >= share * l.steel.yield_strain)
    };
    let yielding = states.iter().find(yielded).map(row);
    let yielding = yielding.map(|[at, moment]| [at, moment.max(cracking.map_or(0.0, |c| c[1]))]);
    Some(Table { cracking, yielding, ..table })
}

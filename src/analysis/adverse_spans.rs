//! The patterns of load that are worst for some effect in an elastic beam of many spans.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::member::Member;
use crate::beam::{BeamError, Load, Loaded};

/// Equal steps in each span, at which moment, shear and deflection are looked at.
const STEPS: usize = 32;
/// A span whose effect is below this share of the greatest is left unloaded.
const NEGLIGIBLE: f64 = 1e-6;

/// For each effect: the spans whose load raises it, and those whose load lowers it. `loads` holds the
/// patterned loads of each of the `spans`.
pub(super) fn sets(
    member: Member,
    spans: &[usize],
    loads: &[Vec<Load>],
) -> Result<BTreeSet<Vec<usize>>, BeamError> {
    let beam = member.elastic_beam();
    let positions = member.model.layout.positions(STEPS, std::iter::empty());
    let effects_of = |loads: &Vec<Load>| {
        let solution = Loaded::new(&beam, loads)?.elastic_solution()?;
        let stations = positions.iter().map(|&at| solution.at(at));
        // Deflections are in micrometres, so that one floor of rounding serves all three.
        let along =
            stations.flat_map(|station| [station.moment, station.shear, station.deflection * 1e6]);
        Ok(solution.reactions().iter().copied().chain(along).collect())
    };
    let by_span: Vec<Vec<f64>> =
        loads.par_iter().map(effects_of).collect::<Result<_, BeamError>>()?;
    let mut sets = BTreeSet::new();
    for effect in 0..by_span[0].len() {
        let greatest = by_span.iter().map(|effects| effects[effect].abs()).fold(0.0, f64::max);
        let floor = (NEGLIGIBLE * greatest).max(1e-4);
        for sign in [1.0, -1.0] {
            let adverse =
                spans.iter().zip(&by_span).filter(|(_, effects)| sign * effects[effect] > floor);
            sets.insert(adverse.map(|(&span, _)| span).collect());
        }
    }
    Ok(sets)
}

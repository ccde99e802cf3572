//! The patterns of load that are worst for some effect in an elastic beam of many spans.

use rayon::prelude::*;

use super::member::Member;
use crate::beam::{BeamError, Load, Loaded};

/// Equal steps in each span, at which moment, shear and deflection are looked at.
const STEPS: usize = 32;
/// A span whose effect is below this share of the greatest may be loaded or not.
const NEGLIGIBLE: f64 = 1e-4;

/// The sets for a beam. `loads` holds the patterned loads of each of the `spans`.
pub(super) fn sets(
    member: Member,
    spans: &[usize],
    loads: &[Vec<Load>],
    known: &[Vec<usize>],
) -> Result<Vec<Vec<usize>>, BeamError> {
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
    Ok(by_effects(&by_span, spans, known))
}

/// For each effect: the spans whose load raises it, and those whose load lowers it, unless a `known`
/// set or an earlier one serves. `by_span` holds the effects of loading each of the `spans`.
pub(super) fn by_effects(
    by_span: &[Vec<f64>],
    spans: &[usize],
    known: &[Vec<usize>],
) -> Vec<Vec<usize>> {
    // For each pattern, whether each span is loaded.
    let mut patterns: Vec<Vec<bool>> = known
        .iter()
        .map(|set| spans.iter().map(|span| set.binary_search(span).is_ok()).collect())
        .collect();
    for effect in 0..by_span[0].len() {
        let values: Vec<f64> = by_span.iter().map(|effects| effects[effect]).collect();
        let greatest = values.iter().map(|value| value.abs()).fold(0.0, f64::max);
        let floor = (NEGLIGIBLE * greatest).max(1e-4);
        let telling: Vec<usize> =
            (0..spans.len()).filter(|&index| values[index].abs() > floor).collect();
        for sign in [1.0, -1.0] {
            let serves = |pattern: &Vec<bool>| {
                telling.iter().all(|&index| pattern[index] == (sign * values[index] > 0.0))
            };
            if !patterns.iter().any(serves) {
                patterns.push(values.iter().map(|value| sign * value > 0.0).collect());
            }
        }
    }
    let loaded = |pattern: &Vec<bool>| {
        spans
            .iter()
            .zip(pattern)
            .filter(|(_, is_loaded)| **is_loaded)
            .map(|(&span, _)| span)
            .collect()
    };
    patterns[known.len()..].iter().map(loaded).collect()
}

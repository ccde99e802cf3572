//! The strength combinations on an elastic beam of uniform stiffness, from which design starts.

use super::combination::arrange;
use crate::analysis::AnalysisError;
use crate::analysis::arrangements::Arrangement;
use crate::analysis::member::Member;
use crate::analysis::traffic::TrafficPlacer;
use crate::basics::Position;
use crate::beam::{Beam, BeamError, Loaded, Solution, Zone};
use crate::model::{BeamModel, Combination, Model, State};
use crate::notes::Notes;
use crate::section::Curve;

/// An arrangement with the forces that it causes.
#[derive(Debug, Clone)]
pub(crate) struct LoadedSolution {
    pub arrangement: Arrangement,
    pub solution: Solution,
}

/// Every arrangement of every strength combination. The stiffness, which only springs and settlements
/// feel, is that of the gross concrete in the middle of the longest span.
pub(crate) fn solve(model: &Model, beam: &BeamModel) -> Result<Vec<LoadedSolution>, AnalysisError> {
    let member = Member {
        model: beam,
        sections: &model.sections,
        responses: &[],
        slices: &beam.stretches,
        life: None,
    };
    let layout = &beam.layout;
    let spans = layout.spans();
    let longest = spans.max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default();
    let stiffness =
        model.sections[beam.section_at(Position::right_of(longest.middle()))].elastic_stiffness();
    let zones = vec![Zone { end: layout.length(), curve: Curve::elastic(stiffness) }];
    let uniform = Beam { layout: layout.clone(), zones, settings: beam.settings.clone() };

    let of_combination = |combination: &Combination| -> Result<Vec<LoadedSolution>, BeamError> {
        let placer = if combination.moving.is_some() { TrafficPlacer::new(member)? } else { None };
        let solve = |arrangement: Arrangement| {
            let solution = Loaded::new(&uniform, &arrangement.loads)?.elastic_solution()?;
            Ok(LoadedSolution { arrangement, solution })
        };
        arrange(member, placer.as_ref(), combination, &mut Notes::default())?
            .into_iter()
            .map(solve)
            .collect()
    };
    let mut solutions = Vec::new();
    for combination in beam.combinations.iter().filter(|given| given.state == State::Strength) {
        let failed = |source| AnalysisError::Beam { name: combination.name.clone(), source };
        solutions.extend(of_combination(combination).map_err(failed)?);
    }
    Ok(solutions)
}

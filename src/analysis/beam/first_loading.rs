//! The short-term loadings that have cracked a beam before a long-term combination acts.

use super::curves::Beams;
use super::history::History;
use super::solving;
use crate::analysis::AnalysisError;
use crate::analysis::arrangements::{self, Arrangement};
use crate::analysis::progress::{Pass, Progress};
use crate::analysis::traffic::TrafficPlacer;
use crate::beam::{Beam, Solution};
use crate::codes::HistorySource;
use crate::model::{Combination, Moving, State, TrafficFactors};
use crate::notes::{Assumption, Notes, Warning};

/// Adds a long-term combination's own first loading to the history of the service combinations.
/// With neither those nor short-term loads, every load acts once as well.
pub(crate) fn history_before(
    beams: &Beams,
    placer: Option<&TrafficPlacer>,
    combination: &Combination,
    arrangements: &[Arrangement],
    mut history: History,
    progress: &Progress,
    notes: &mut Notes,
) -> Result<History, AnalysisError> {
    let member = beams.member;
    let beam = match beams.get(State::Service, combination.precracked)? {
        Ok(beam) => beam.clone(),
        Err(_) => member.elastic_beam(),
    };
    let mut load = |arrangements: &[Arrangement], source: HistorySource, notes: &mut Notes| {
        progress.begin(Pass::FirstLoading, &combination.name, arrangements.len());
        for run in arrangements.chunks(solving::ARRANGEMENTS_AT_ONCE) {
            let solutions = solving::first_loadings(&beam, run)
                .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?;
            warn_of_yield(
                solutions.iter().find_map(|solution| first_yield(&beam, solution)),
                notes,
            );
            history.add(&solutions, source);
            run.iter().for_each(|_| progress.advance());
        }
        Ok::<_, AnalysisError>(())
    };
    load(arrangements, HistorySource::ThisCombination, notes)?;

    let has_service = member.model.combinations.iter().any(|other| other.state == State::Service);
    let has_short_term = arrangements.iter().any(|arrangement| !arrangement.short_term.is_empty());
    if !has_service && !has_short_term {
        notes.assume(Assumption::HistoryOfEveryCase { combination: combination.name.clone() });
        let every_case = Combination { factors: None, moving: None, ..combination.clone() };
        let by_spans = arrangements::by_spans(member, &every_case)
            .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?;
        let is_new = |next: &&Arrangement| arrangements.iter().all(|done| done.loads != next.loads);
        let new: Vec<Arrangement> = by_spans.iter().filter(is_new).cloned().collect();
        load(&new, HistorySource::EveryCase, notes)?;
        for (traffic, placer) in (0..member.model.traffic.len()).zip(placer.into_iter().cycle()) {
            let factors = TrafficFactors { axles: 1.0, lane: 1.0 };
            let moving = Some(Moving { traffic, factors, short_term: TrafficFactors::default() });
            let placed = placer.arrangements(
                member,
                &Combination { moving, ..every_case.clone() },
                &by_spans[0],
            );
            load(&placed, HistorySource::EveryCase, notes)?;
        }
    }
    Ok(history)
}

/// The first station at which bars yield.
pub(crate) fn first_yield(beam: &Beam, solution: &Solution) -> Option<f64> {
    beam.zone_extents().zip(&beam.zones).find_map(|(over, zone)| {
        let elastic = zone.curve.yield_moments.bounds();
        solution
            .across(over)
            .find(|station| !elastic.contains(station.moment))
            .map(|station| station.x)
    })
}

/// Bars that have yielded leave a set and wide cracks, which the formulas do not cover.
pub(crate) fn warn_of_yield(x: Option<f64>, notes: &mut Notes) {
    if let Some(x) = x
        && !notes.warnings.iter().any(|warning| matches!(warning, Warning::YieldInService { .. }))
    {
        notes.warn(Warning::YieldInService { x });
    }
}

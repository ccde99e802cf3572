//! The beam under one combination.

mod creep;
mod curves;
pub(crate) mod envelope;
pub(crate) mod positions;
mod prestress;
mod response;
mod solving;

pub(super) use curves::Beams;
pub(crate) use curves::Incapacity;
pub(super) use prestress::prestress_alone;
pub(crate) use prestress::{PrestressResponse, SliceMoments};
pub(crate) use response::{BeamResponse, CombinationResponse, Halving, SolvedBeam};
pub(crate) use solving::within_limit;

use super::arrangements::Arrangement;
use super::member::Member;
use super::{AnalysisError, Detail, inclined};
use crate::model::{BeamModel, Combination, State};
use crate::notes::{GridResult, Notes, Warning};
use crate::section::Governs;

/// A change on halving the cells that earns a warning.
const COARSE_GRID: f64 = 5e-3;

/// A beam under one of its combinations.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub member: Member<'a>,
    pub prestress: Option<&'a PrestressResponse>,
    pub combination: &'a Combination,
    pub response: &'a CombinationResponse,
}

/// `notes` is where the response keeps its own.
pub(super) fn analyse(
    beams: &Beams,
    prestress: Option<&PrestressResponse>,
    combination: &Combination,
    arrangements: Vec<Arrangement>,
    detail: Detail,
    notes: Notes,
) -> Result<CombinationResponse, AnalysisError> {
    let member = beams.member;
    let has_short_term = arrangements.iter().any(|arrangement| !arrangement.short_term.is_empty());
    let short_term =
        has_short_term.then(|| beams.get(State::Service, combination.precracked)).transpose()?;
    let mut response = CombinationResponse::unsolved(arrangements, notes);
    match (beams.get(combination.state, combination.precracked)?, short_term.transpose()) {
        (Err(incapacity), _) | (_, Err(incapacity)) => {
            response.state = BeamResponse::Incapable(incapacity)
        }
        (Ok(beam), Ok(short_term)) => solving::solve(beam, short_term, detail, &mut response)
            .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?,
    }

    let is_checked_along =
        member.model.asks_for_shear(combination) || member.model.asks_for_crack_widths(combination);
    let needs_envelope = is_checked_along || response.is_envelope();
    if let BeamResponse::Solved(solved) = &mut response.state {
        let short_term = std::mem::take(&mut solved.short_term);
        if needs_envelope {
            let positions = positions::checked(
                member,
                combination,
                &response.arrangements[0],
                &solved.solutions,
            );
            solved.envelope = envelope::points(&positions, &solved.solutions, &short_term);
        }
        if combination.state != State::Strength {
            solved.decompression =
                prestress.and_then(|prestress| prestress.margin(member, &solved.solutions));
        }
        if combination.state == State::Service {
            let solution = &solved.solutions[response.governing];
            let trace = |bearing| inclined::trace(member, solution, bearing);
            solved.shear_spans = member.model.inclined_cracks.map(trace);
        }
    }
    warn(member.model, &combination.name, &mut response);
    Ok(response)
}

fn warn(beam: &BeamModel, name: &str, response: &mut CombinationResponse) {
    if let Some(reached) = response.limits.strain
        && reached.governs == Governs::Cracking
    {
        response.notes.warn(Warning::FailsAsItCracks { combination: name.into(), x: reached.x });
    }
    if let Some(Halving { deflection, limit_factor }) = response.halving {
        let is_users_grid = beam.settings.cells_per_span.is_some();
        for (result, change) in
            [(GridResult::Deflection, deflection), (GridResult::LimitFactor, limit_factor)]
        {
            if let Some(change) = change.filter(|change| change.abs() > COARSE_GRID) {
                response.notes.warn(Warning::GridTooCoarse {
                    combination: name.into(),
                    result,
                    change,
                    is_users_grid,
                });
            }
        }
    }
    let reactions = response.solved().map(|solved| solved.reactions(f64::min)).unwrap_or_default();
    let total: f64 = reactions.iter().map(|reaction| reaction.abs()).sum();
    if let Some(index) = reactions.iter().position(|&reaction| reaction < -1e-6 * total - 1e-3) {
        response.notes.warn(Warning::Uplift { combination: name.into(), support: index + 1 });
    }
}

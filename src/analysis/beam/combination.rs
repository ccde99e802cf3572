//! Solves the combinations of a beam: those in service first, as their cracks stay for the long term.

use std::sync::Arc;

use super::curves::{Beams, Built};
use super::first_loading::{first_yield, history_before, warn_of_yield};
use super::history::History;
use super::in_service::InService;
use super::outlining::Outliner;
use super::prestress::PrestressResponse;
use super::response::{BeamResponse, CombinationResponse, Halving};
use super::solving::Solving;
use super::{envelope, positions, solving};
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::ideal::follows_sp63_formulas;
use crate::analysis::member::Member;
use crate::analysis::progress::Progress;
use crate::analysis::traffic::TrafficPlacer;
use crate::analysis::{AnalysisError, Detail, arrangements, inclined};
use crate::basics::Extent;
use crate::beam::{Beam, BeamError, Load};
use crate::codes::{HistorySource, patterns};
use crate::model::{BeamModel, Combination, State};
use crate::notes::{Assumption, GridResult, Notes, Warning};
use crate::section::Governs;

/// A change on halving the cells that earns a warning.
const COARSE_GRID: f64 = 5e-3;

/// What the combinations of one beam share.
struct Combiner<'a> {
    beams: &'a Beams<'a>,
    placer: Option<&'a TrafficPlacer>,
    prestress: Option<&'a PrestressResponse>,
    detail: Detail,
    progress: &'a Progress,
}

/// The response to each combination, in the model's order.
pub(crate) fn solve_all<'a>(
    beams: &'a Beams<'a>,
    placer: Option<&'a TrafficPlacer>,
    prestress: Option<&'a PrestressResponse>,
    detail: Detail,
    progress: &'a Progress,
    notes: &mut Notes,
) -> Result<Vec<CombinationResponse>, AnalysisError> {
    let combiner = Combiner { beams, placer, prestress, detail, progress };
    let model = beams.member.model;
    let has_service =
        model.combinations.iter().any(|combination| combination.state != State::Strength);
    if has_service && model.prestressing.is_none() {
        for section in model.zones().map(|zone| &beams.member.sections[zone.section]) {
            if section.reinforced().is_some_and(follows_sp63_formulas) {
                notes.assume(Assumption::Sp63Formulas { section: section.name.clone() });
            }
        }
    }
    let mut responses = Vec::new();
    for combination in &model.combinations {
        let is_first = combination.state != State::LongTerm;
        responses.push(is_first.then(|| combiner.solve(combination, None, notes)).transpose()?);
    }
    if model.combinations.iter().any(|combination| model.asks_for_crack_widths(combination)) {
        notes.assume(Assumption::CrackingHistory);
        let history = Arc::new(service_history(beams, &responses, notes));
        for (combination, response) in model.combinations.iter().zip(&mut responses) {
            match response {
                Some(response) if combination.state == State::Service => {
                    response.history = Some(history.clone())
                }
                Some(_) => {}
                None => *response = Some(combiner.solve(combination, Some(&history), notes)?),
            }
        }
    }
    let mut responses: Vec<CombinationResponse> = responses.into_iter().flatten().collect();
    if let Some(prestress) = prestress {
        add_stresses(beams.member, prestress, &mut responses);
    }
    Ok(responses)
}

/// A face that any combination in service has cracked is cracked in all.
fn add_stresses(
    member: Member,
    prestress: &PrestressResponse,
    responses: &mut [CombinationResponse],
) {
    let histories: Vec<Arc<History>> =
        responses.iter().filter_map(|response| response.history.clone()).collect();
    for (combination, response) in member.model.combinations.iter().zip(responses) {
        if combination.state != State::Strength && response.solved().is_some() {
            let in_service = InService { member, prestress, combination, histories: &histories };
            let stresses = in_service.stresses(&response.forces.envelope);
            response.stresses = Some(stresses.at_end);
            response.stresses_at_loading = Some(stresses.at_loading);
        }
    }
}

/// Every arrangement of a combination. `placer` is there if the beam has traffic.
pub(super) fn arrange(
    member: Member,
    placer: Option<&TrafficPlacer>,
    combination: &Combination,
    notes: &mut Notes,
) -> Result<Vec<Arrangement>, BeamError> {
    let mut arrangements = arrangements::by_spans(member, combination)?;
    let name = || combination.name.clone();
    if let Some(placer) = placer.filter(|_| combination.moving.is_some()) {
        arrangements.extend(placer.arrangements(member, combination, &arrangements[0]));
        notes
            .assume(Assumption::TrafficPlacings { combination: name(), count: arrangements.len() });
        if arrangements.iter().any(|arrangement| arrangement.focus != Extent::EVERYWHERE) {
            notes.assume(Assumption::FocusedTraffic);
        }
    } else if let Placement::Spans(all_spans) = &arrangements[0].placement {
        let is_exhaustive = all_spans.len() <= patterns::MOST_SPANS_FOR_ALL;
        notes.assume(Assumption::Patterns {
            combination: name(),
            count: arrangements.len(),
            is_exhaustive,
        });
    }
    Ok(arrangements)
}

fn service_history(
    beams: &Beams,
    responses: &[Option<CombinationResponse>],
    notes: &mut Notes,
) -> History {
    let mut history = History::new(beams.member);
    for (combination, response) in beams.member.model.combinations.iter().zip(responses) {
        if let Some(response) = response.as_ref().filter(|_| combination.state == State::Service) {
            history.add(&response.forces.solutions, HistorySource::ServiceCombinations);
            let Some(beam) = &response.beam else { continue };
            let mut solutions = response.forces.solutions.iter();
            if let Some(index) =
                solutions.position(|solution| first_yield(beam, solution).is_some())
            {
                warn_of_yield(first_yield(beam, &response.whole_solution(index)), notes);
            }
        }
    }
    history
}

impl Combiner<'_> {
    /// `in_service` is the history of the service combinations, for one in the long term.
    fn solve(
        &self,
        combination: &Combination,
        in_service: Option<&History>,
        notes: &mut Notes,
    ) -> Result<CombinationResponse, AnalysisError> {
        let member = self.beams.member;
        let failed = |source| AnalysisError::Beam { name: combination.name.clone(), source };
        let arrangements = arrange(member, self.placer, combination, notes).map_err(failed)?;
        let history = in_service
            .map(|history| {
                history_before(
                    self.beams,
                    self.placer,
                    combination,
                    &arrangements,
                    history.clone(),
                    self.progress,
                    notes,
                )
            })
            .transpose()?;
        let beam_in = |state: State| -> Built<Beam> {
            match &history {
                Some(history) => self.beams.cracked_by(history, state, combination.precracked),
                None => Ok(self.beams.get(state, combination.precracked)?.cloned()),
            }
        };
        let has_short_term =
            arrangements.iter().any(|arrangement| !arrangement.short_term.is_empty());
        let short_term = has_short_term.then(|| beam_in(State::Service)).transpose()?;
        let mut response = CombinationResponse::unsolved(arrangements);
        match (beam_in(combination.state)?, short_term.transpose()) {
            (Err(incapacity), _) | (_, Err(incapacity)) => {
                response.state = BeamResponse::Incapable(incapacity);
                solving::solve_incapable(member, &mut response).map_err(failed)?;
            }
            (Ok(beam), Ok(short_term)) => {
                self.solve_on(&beam, combination, &mut response).map_err(failed)?;
                if let Some(beam) = short_term {
                    solving::solve_short_term(&beam, &mut response).map_err(failed)?;
                }
            }
        }
        response.history = history.map(Arc::new);
        response.laws = self.beams.laws(combination.state, combination.precracked);
        self.look_along(combination, &mut response);
        warn(member.model, &combination.name, &response, notes);
        Ok(response)
    }

    fn solve_on(
        &self,
        beam: &Beam,
        combination: &Combination,
        response: &mut CombinationResponse,
    ) -> Result<(), BeamError> {
        let member = self.beams.member;
        let arrangements = &response.arrangements;
        // The twist is solved later, on the whole grid of each solution.
        let is_twisted = arrangements.iter().flat_map(|given| &given.loads).any(Load::twists);
        let outliner =
            Outliner::for_traffic(member, combination, arrangements).filter(|_| !is_twisted);
        if outliner.is_some() {
            let positions = positions::checked(member, combination, &arrangements[0], &[]);
            response.forces.envelope = envelope::empty(&positions);
        }
        let solving = Solving {
            beam,
            combination: &combination.name,
            for_strength: (combination.state == State::Strength).then_some(member),
            outliner: outliner.as_ref(),
            detail: self.detail,
            progress: self.progress,
        };
        solving::solve(&solving, response)
    }

    /// Adds the envelope, the margin against decompression and the inclined cracks.
    fn look_along(&self, combination: &Combination, response: &mut CombinationResponse) {
        let member = self.beams.member;
        let is_checked_along = member.model.asks_for_shear(combination)
            || member.model.asks_for_crack_widths(combination)
            || self.prestress.is_some() && combination.state != State::Strength;
        if (is_checked_along || response.is_envelope()) && response.forces.envelope.is_empty() {
            let solutions = &response.forces.solutions;
            let positions =
                positions::checked(member, combination, &response.arrangements[0], solutions);
            let short_term = response.solved().map_or(&[][..], |solved| &solved.short_term);
            response.forces.envelope = envelope::points(&positions, solutions, short_term);
        }
        let solutions = &response.forces.solutions;
        if let BeamResponse::Solved(solved) = &mut response.state {
            if combination.state != State::Strength {
                solved.decompression =
                    self.prestress.and_then(|prestress| prestress.margin(member, solutions));
            }
            if combination.state == State::Service {
                let trace =
                    |bearing| inclined::trace(member, &solutions[response.governing], bearing);
                solved.shear_spans = member.model.inclined_cracks.map(trace);
            }
        }
    }
}

fn warn(beam: &BeamModel, name: &str, response: &CombinationResponse, notes: &mut Notes) {
    if let Some(reached) = response.limits.strain
        && reached.governs == Governs::Cracking
    {
        notes.warn(Warning::FailsAsItCracks { combination: name.into(), x: reached.x });
    }
    if let Some(Halving { deflection, limit_factor }) = response.halving {
        let is_users_grid = beam.settings.cells_per_span.is_some();
        for (result, change) in
            [(GridResult::Deflection, deflection), (GridResult::LimitFactor, limit_factor)]
        {
            if let Some(change) = change.filter(|change| change.abs() > COARSE_GRID) {
                notes.warn(Warning::GridTooCoarse {
                    combination: name.into(),
                    result,
                    change,
                    is_users_grid,
                });
            }
        }
    }
    let reactions = response.forces.reactions(f64::min);
    let noise = 1e-6 * reactions.iter().map(|reaction| reaction.abs()).sum::<f64>() + 1e-3;
    let supports: Vec<usize> =
        (1..=reactions.len()).filter(|support| reactions[support - 1] < -noise).collect();
    if !supports.is_empty() {
        notes.warn(Warning::Uplift { combination: name.into(), supports });
    }
}

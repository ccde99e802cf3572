//! The checks of a deck: those of a beam, made on each span of each member and on each cross-beam.

mod finer;
mod grid;
mod merging;
mod rating;
mod torques;
mod unjoined;

use rayon::prelude::*;

pub(crate) use finer::FinerGrid;
use finer::{FinerChecks, SpanValues};
use merging::SpanFindings;
use rating::DeckRating;

use super::strength::Resisting;
use super::{
    Check, CombinationChecks, Findings, Outcome, Topic, bending, crack_width, deflection, resist,
    scope, torque_estimate,
};
use crate::analysis::deck::{Deck, DeckCase, SpanCase};
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail};
use crate::deck::Joints;
use crate::model::State;
use crate::notes::{Notes, Reason};

/// What the checks of one combination found, besides their outcomes.
#[derive(Debug, Clone)]
pub(crate) struct DeckChecks {
    /// For each span of each rib.
    pub spans: Vec<SpanChecks>,
    pub rating: Option<DeckRating>,
    pub finer_grid: Option<FinerGrid>,
}

/// What they found along one span.
#[derive(Debug, Clone)]
pub(crate) struct SpanChecks {
    pub as_beam: CombinationChecks,
    /// The torque that each point of the envelope could carry by itself; empty without `stirrups`.
    pub torque_resistances: Vec<Option<f64>>,
}

/// `cases` holds the deck under each of its combinations.
pub(super) fn check(
    deck: Deck,
    cases: &[DeckCase],
    progress: &Progress,
    findings: &mut Findings,
) -> Result<Vec<DeckChecks>, AnalysisError> {
    let mut all = Vec::new();
    for &case in cases {
        let name = || case.combination.name.clone();
        let spans: Vec<SpanCase> = case.spans().collect();
        let check = |&span: &SpanCase| {
            let mut found = Findings {
                outcomes: Vec::new(),
                notes: findings.notes.for_next_stage(),
                detail: findings.detail,
            };
            let checks = match case.combination.state {
                State::Strength => check_strength(deck, span, &mut found),
                State::Service | State::LongTerm => check_service(span, cases, &mut found),
            };
            (checks, SpanFindings { rib: span.rib, found })
        };
        let (checks, mut found): (Vec<_>, Vec<_>) = spans.par_iter().map(check).unzip();
        let finer_grid = hold_against_finer_grids(case, cases, &mut found, &mut findings.notes);
        let first = findings.outcomes.len();
        merging::merge(found, findings);
        let made: Vec<Check> =
            findings.outcomes[first..].iter().filter_map(Outcome::check).cloned().collect();
        findings.outcomes.extend(
            unjoined::check(case).map_err(|source| AnalysisError::Beam { name: name(), source })?,
        );
        torques::warn(case, &made, &mut findings.notes);
        let rating = rating::of_traffic(case, &made, progress)
            .map_err(|source| AnalysisError::Deck { name: name(), source })?;
        all.push(DeckChecks { spans: checks, rating, finer_grid });
    }
    list_unchecked(deck, cases, findings);
    Ok(all)
}

/// Adds to what was `found` in each span the passes that the grid leaves in doubt.
fn hold_against_finer_grids(
    case: DeckCase,
    cases: &[DeckCase],
    found: &mut [SpanFindings],
    notes: &mut Notes,
) -> Option<FinerGrid> {
    let values = |span: SpanCase, found: &Findings| {
        SpanValues::new(span, found.outcomes.iter().filter_map(Outcome::check))
    };
    let check_again = |span: SpanCase| {
        let mut found =
            Findings { outcomes: Vec::new(), notes: Notes::default(), detail: Detail::Summary };
        if case.combination.state == State::Strength {
            resist(&Resisting::new(span.case, &Progress::default()), &mut found);
        } else {
            check_service(span, cases, &mut found);
        }
        values(span, &found)
    };
    let given: Vec<SpanValues> =
        case.spans().zip(&*found).map(|(span, made)| values(span, &made.found)).collect();
    let finer_checks = FinerChecks::new(case, &given, check_again);
    let spans: Vec<SpanCase> = case.spans().collect();
    found.par_iter_mut().zip(spans).for_each(|(made, span)| {
        made.found.outcomes.extend(grid::doubts(case, span, &given[span.index], &finer_checks));
    });
    let finer_grid = finer_checks.summary(case, &given)?;
    grid::warn(case, &finer_grid, notes);
    Some(finer_grid)
}

fn check_strength(deck: Deck, span: SpanCase, findings: &mut Findings) -> SpanChecks {
    let case = span.case;
    // A beam that is elastic throughout says nothing of that, but among ribs that can fail it must.
    if deck.model.has_strength(deck.sections) && !case.member.model.has_strength(deck.sections) {
        let over = span.span.over;
        findings.outcomes.push(Outcome::skipped(
            case,
            Topic::BendingStrength,
            Reason::NoStrength,
            over,
        ));
    }
    findings.outcomes.extend(torques::withhold(span));
    // The spans are checked side by side, so no one of them tells the progress.
    let progress = Progress::default();
    let beam = Resisting::new(case, &progress);
    SpanChecks { as_beam: resist(&beam, findings), torque_resistances: torques::resistances(&beam) }
}

fn check_service(span: SpanCase, cases: &[DeckCase], findings: &mut Findings) -> SpanChecks {
    let SpanCase { index, case, .. } = span;
    bending::check(case, findings);
    if let Some(number) = span.span.number {
        deflection::check(case, number..number + 1, findings);
    }
    torque_estimate::check_beam(case, &[span.span.over], findings);
    let long_term = cases.iter().filter(|other| other.combination.state == State::LongTerm);
    let long_term = long_term.map(|other| &other.response.spans[index].response).collect();
    let cracks = crack_width::check(case, long_term, findings);
    SpanChecks {
        as_beam: CombinationChecks { cracks, ..CombinationChecks::default() },
        torque_resistances: Vec::new(),
    }
}

/// What the model leaves out, and what is never checked in a deck.
fn list_unchecked(deck: Deck, cases: &[DeckCase], findings: &mut Findings) {
    let model = deck.model;
    let first = findings.outcomes.len();
    let has_envelope = cases.iter().any(|case| case.response.arrangement_count() > 1);
    scope::check_beam(model.along(), model.has_strength(deck.sections), has_envelope, findings);
    let joints = match model.plan.connection.joints {
        Joints::Slab => Topic::DeckSlab,
        Joints::Keys { .. } => Topic::DeckKeys,
    };
    let is_patterned =
        model.combinations().iter().any(|combination| !combination.patterned.is_empty());
    let topics = [joints, Topic::Bearings, Topic::StaticEquilibrium]
        .into_iter()
        .chain(is_patterned.then_some(Topic::PatternsAcross));
    findings.outcomes.extend(topics.map(|topic| Outcome::omitted(topic, Reason::NotCovered)));
    for outcome in &mut findings.outcomes[first..] {
        if let Outcome::NotChecked(omission) = outcome {
            omission.ribs = model.plan.ribs().collect();
        }
    }
}

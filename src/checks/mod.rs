//! Holds responses against their limits, one file a check. Each gives [`Outcome`]s, and the verdict
//! and the list of what was not checked follow from those alone.

mod bending;
mod casting;
mod caveat;
mod crack_width;
mod curtailment;
mod curvature_working;
mod deck;
mod deflection;
pub(crate) mod detailing;
mod outcome;
mod overstress;
mod peak_moments;
mod prestress_scope;
mod prestressed_cracks;
mod rating;
mod redistribution;
mod release;
mod resistance_working;
mod scope;
mod search;
mod section;
mod shear;
mod stirrup_fit;
mod strength;
mod stress_working;
mod stresses;
mod subject;
mod tendon_room;
#[cfg(test)]
mod tests;
mod tipping;
mod torque_estimate;
mod torsion;
mod transfer;
mod verdict;

pub(crate) use caveat::Caveat;
pub(crate) use crack_width::{CrackLimit, CrackProfile};
pub(crate) use deck::{DeckChecks, FinerGrid};
pub(crate) use outcome::{Check, Omission, Outcome, worst};
pub(crate) use peak_moments::{MomentPlace, PeakMoment, peak_moments};
pub(crate) use rating::Rating;
pub(crate) use redistribution::Redistributed;
use strength::Resisting;
pub use subject::CheckKind;
pub(crate) use subject::{StressedPart, Subject, Topic};
pub(crate) use transfer::allowed_at_transfer;
pub(crate) use verdict::Unchecked;
pub use verdict::Verdict;

use crate::analysis::beam::{Case, CombinationResponse};
use crate::analysis::progress::Progress;
use crate::analysis::{AnalysisError, Detail, Responses};
use crate::beam::BeamError;
use crate::codes::Working;
use crate::model::{Model, State};
use crate::notes::Notes;

/// Everything that was, and was not, checked in a model.
#[derive(Debug, Clone)]
pub(crate) struct Checks {
    pub outcomes: Vec<Outcome>,
    /// In the order of the beam's combinations.
    pub combinations: Vec<CombinationChecks>,
    /// Likewise for the deck.
    pub deck: Vec<DeckChecks>,
    pub notes: Notes,
}

/// What the checks of one combination found along the beam, for tables and plots.
#[derive(Debug, Clone, Default)]
pub(crate) struct CombinationChecks {
    pub cracks: Option<CrackProfile>,
    /// The shear that each point of the envelope could carry; empty if shear is not asked for.
    pub shear_resistances: Vec<Option<f64>>,
    pub redistribution: Vec<Redistributed>,
    /// The multiple of its traffic that the beam carries.
    pub rating: Option<Rating>,
    /// The multiple of all its loads that it carries, if it fails in bending and another check fails
    /// before that.
    pub carried: Option<Rating>,
}

impl CombinationChecks {
    /// The multiple of all its loads that passes every check of strength, if the beam fails in bending.
    pub(crate) fn carried_factor(&self, response: &CombinationResponse) -> Option<f64> {
        let in_bending = response.limit_factor().filter(|_| response.solved().is_none());
        self.carried.map(|rating| rating.factor).or(in_bending)
    }
}

/// Where each check puts what it finds.
struct Findings {
    outcomes: Vec<Outcome>,
    notes: Notes,
    detail: Detail,
}

impl Findings {
    /// For a check whose working takes long to set out, which a row of a batch does not show.
    fn working(&self) -> Working {
        if self.detail == Detail::Full { Working::kept() } else { Working::skipped() }
    }
}

impl Checks {
    pub(crate) fn make(
        model: &Model,
        responses: &Responses,
        detail: Detail,
        progress: &Progress,
    ) -> Result<Self, AnalysisError> {
        let mut findings = Findings {
            outcomes: section::check(model, responses),
            notes: model.notes.for_next_stage(),
            detail,
        };
        let mut combinations = Vec::new();
        for case in responses.cases(model) {
            let checks = match case.combination.state {
                State::Strength => {
                    check_strength(case, progress, &mut findings).map_err(|source| {
                        AnalysisError::Beam { name: case.combination.name.clone(), source }
                    })?
                }
                State::Service | State::LongTerm => {
                    check_service(case, &responses.combinations, &mut findings)
                }
            };
            combinations.push(checks);
        }
        let deck = match responses.whole_deck(model) {
            Some(deck) => deck::check(
                deck,
                &responses.deck_cases(model).collect::<Vec<_>>(),
                progress,
                &mut findings,
            )?,
            None => Vec::new(),
        };
        detailing::check(model, responses, &mut findings);
        if let Some(member) = responses.member(model)
            && let Some((beam, life)) = member.ageing()
        {
            casting::check(member, beam, life, &mut findings)
                .map_err(|source| AnalysisError::Beam { name: "wet topping".into(), source })?;
            transfer::check(beam, life, &responses.combinations, &mut findings);
            release::check(beam, life, &responses.combinations, &mut findings);
            overstress::check(beam, life, &mut findings);
        }
        if let Some(member) = responses.member(model) {
            tipping::warn(member, &responses.notes, &mut findings.notes)
                .map_err(|source| AnalysisError::Beam { name: "equilibrium".into(), source })?;
        }
        torque_estimate::check_length(model, responses, &mut findings);
        scope::check(model, responses, &mut findings);
        Ok(Self { outcomes: findings.outcomes, combinations, deck, notes: findings.notes })
    }
}

fn check_strength(
    case: Case,
    progress: &Progress,
    findings: &mut Findings,
) -> Result<CombinationChecks, BeamError> {
    let beam = Resisting::new(case, progress);
    beam.warn_of_lost_web(&mut findings.notes);
    let earlier_outcomes = findings.outcomes.len();
    let checks = resist(&beam, findings);
    let made = &findings.outcomes[earlier_outcomes..];
    Ok(CombinationChecks {
        rating: rating::of_traffic(&beam, made)?,
        carried: if findings.detail == Detail::Full {
            rating::of_all_loads(&beam, made)?
        } else {
            None
        },
        ..checks
    })
}

/// The checks of strength, of a beam or of one span of a deck's member.
fn resist(beam: &Resisting, findings: &mut Findings) -> CombinationChecks {
    bending::check(beam.case, findings);
    let shear_resistances = shear::check(beam, findings);
    curtailment::check(beam, findings);
    let redistribution = redistribution::check(beam, findings);
    let torsion_gaps = torsion::check(beam, findings);
    torque_estimate::check_beam(beam.case, &torsion_gaps, findings);
    CombinationChecks { shear_resistances, redistribution, ..CombinationChecks::default() }
}

/// `all` holds the responses to every combination of the beam.
fn check_service(
    case: Case,
    all: &[CombinationResponse],
    findings: &mut Findings,
) -> CombinationChecks {
    let model = case.member.model;
    bending::check(case, findings);
    deflection::check(case, 0..model.layout.span_count(), findings);
    stresses::check(case, findings);
    torque_estimate::check_beam(case, &[model.layout.extent()], findings);
    let long_term =
        model.combinations.iter().zip(all).filter(|(other, _)| other.state == State::LongTerm);
    CombinationChecks {
        cracks: crack_width::check(
            case,
            long_term.map(|(_, response)| response).collect(),
            findings,
        ),
        ..CombinationChecks::default()
    }
}

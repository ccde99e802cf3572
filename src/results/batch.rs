//! Many members in parallel, with results in the table's order.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;

use super::fields::{ResultField, fields};
use super::{
    Analysis, CombinationSummary, DeckCombinationSummary, DeckTrafficSummary, GirderSummary,
    PrestressSpanSummary, PrestressSummary, SectionSummary, TorsionSummary, TrafficSummary,
};
use crate::analysis::progress::Progress;
use crate::analysis::{Detail, SharedTables};
use crate::checks::{Outcome, Topic};
use crate::input::InputError;
use crate::model::Schedule;
use crate::notes::{Doubt, Reason, ScheduleWarning, Warning};

/// Members between two writes. It bounds the memory, and is long enough to keep threads busy.
const MEMBERS_AT_ONCE: usize = 2048;
/// The first members keep their assumptions, so that the overview can list those that they share.
pub(crate) const MEMBERS_WITH_ASSUMPTIONS: usize = 20;

/// Analyses every member. `digest` reduces each to what is kept of it, on any thread; `keep` then
/// gets those in order, while the next members are analysed.
pub(crate) fn run<T: Send, E: Send>(
    schedule: &Schedule,
    detail: Detail,
    digest: impl Fn(usize, Result<Analysis, String>) -> T + Sync,
    mut keep: impl FnMut(T) -> Result<(), E> + Send,
) -> Result<(), E> {
    let shared = &SharedTables::of(&schedule.model);
    let mut waiting: Vec<T> = Vec::new();
    for start in (0..schedule.member_count()).step_by(MEMBERS_AT_ONCE) {
        let end = (start + MEMBERS_AT_ONCE).min(schedule.member_count());
        let members = (start..end).into_par_iter().with_max_len(if schedule.is_to_be_designed {
            1
        } else {
            8
        });
        let (kept, digests) = rayon::join(
            || waiting.into_iter().try_for_each(&mut keep),
            || {
                members
                    .map(|member| digest(member, analyse(schedule, shared, member, detail)))
                    .collect()
            },
        );
        kept?;
        waiting = digests;
    }
    waiting.into_iter().try_for_each(keep)
}

/// The schedule with each member's bars to be chosen, if its model suits that.
pub(crate) fn to_be_designed(mut schedule: Schedule) -> Result<Schedule, InputError> {
    crate::design::check_suits(&schedule.model)?;
    schedule.is_to_be_designed = true;
    Ok(schedule)
}

/// One member, or the message for its row. Even a panic must cost only the row that meets it.
pub(crate) fn analyse(
    schedule: &Schedule,
    shared: &SharedTables,
    member: usize,
    detail: Detail,
) -> Result<Analysis, String> {
    let attempt = || {
        let skips_assumptions = detail == Detail::Summary && member >= MEMBERS_WITH_ASSUMPTIONS;
        let model = schedule.member(member, skips_assumptions)?;
        let analysed = match schedule.is_to_be_designed {
            true => Analysis::designed(&model, detail),
            false => Analysis::new(model, shared, detail, &Progress::default()),
        };
        let mut analysis = analysed.map_err(|error| schedule.blame(member, &error.to_string()))?;
        if doubts(&analysis).next().is_some() {
            analysis
                .checks
                .outcomes
                .push(Outcome::omitted(Topic::ScheduledMember, Reason::RowInDoubt));
        }
        Ok(analysis)
    };
    catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|_| {
        let cause = "ferrospan failed on this member; please report it with the model";
        Err(schedule.blame(member, cause))
    })
}

/// The reasons to think that a member is not what its schedule shows.
pub(crate) fn doubts(analysis: &Analysis) -> impl Iterator<Item = &Doubt> {
    analysis.model.notes.warnings.iter().filter_map(|warning| match warning {
        Warning::Schedule(ScheduleWarning::InDoubt(doubt)) => Some(doubt),
        _ => None,
    })
}

/// A part of the [`Summary`](super::Summary) that can be made without the rest, so that a row of a
/// batch pays nothing for the checks and the assumptions.
#[derive(Debug, Clone)]
pub(crate) enum SummaryPart {
    Combination(String),
    Traffic(String),
    Prestress,
    /// Its history at the middle of the longest span, or of the first of several such.
    LongestSpan,
    Torsion,
    Girder,
    Section(String),
    Design,
    DeckCombination(String),
    DeckTraffic(String),
}

impl SummaryPart {
    /// The fields of this part that are wanted, or none if the member lacks it.
    pub(crate) fn fields(
        &self,
        analysis: &Analysis,
        is_wanted: &dyn Fn(&str) -> bool,
    ) -> Vec<ResultField> {
        let Analysis { model, responses, .. } = analysis;
        match self {
            Self::Combination(name) => {
                let found = analysis.cases().find(|checked| checked.case.combination.name == *name);
                fields(&found.map(CombinationSummary::new), is_wanted)
            }
            Self::Traffic(name) => {
                let traffic = model.beam.iter().flat_map(|beam| &beam.traffic);
                let found = traffic.zip(&responses.traffic).find(|(load, _)| load.name == *name);
                fields(&found.map(|(_, response)| TrafficSummary::new(response)), is_wanted)
            }
            Self::Prestress => fields(&PrestressSummary::of(analysis), is_wanted),
            Self::LongestSpan => {
                let ageing = responses.member(model).and_then(|member| member.ageing());
                fields(
                    &ageing.map(|(beam, life)| PrestressSpanSummary::of_longest(beam, life)),
                    is_wanted,
                )
            }
            Self::Torsion => {
                let found = model.torsion.as_ref().zip(responses.torsion.as_ref());
                fields(
                    &found.map(|(torsion, response)| TorsionSummary::new(torsion, response)),
                    is_wanted,
                )
            }
            Self::Girder => fields(&responses.girder.as_ref().map(GirderSummary::new), is_wanted),
            Self::DeckCombination(name) => {
                let found =
                    analysis.deck_cases().find(|checked| checked.case.combination.name == *name);
                fields(&found.map(DeckCombinationSummary::new), is_wanted)
            }
            Self::DeckTraffic(name) => {
                let found = analysis.deck_traffic().find(|(traffic, _)| traffic.name == *name);
                let found = model.deck.as_ref().zip(found);
                fields(
                    &found
                        .map(|(deck, (_, response))| DeckTrafficSummary::new(&deck.plan, response)),
                    is_wanted,
                )
            }
            Self::Design => fields(&analysis.design_summary(), is_wanted),
            Self::Section(name) => {
                let mut sections = model.sections.iter().zip(&responses.sections);
                let found = sections.find(|(section, _)| section.name == *name);
                fields(
                    &found.map(|(section, response)| SectionSummary::new(section, response)),
                    is_wanted,
                )
            }
        }
    }
}

//! The short-term loadings that have cracked a deck before a long-term combination acts.

use super::arrangements::{Acting, DeckArrangements};
use super::fleets::AS_GIVEN;
use super::gathering::gather;
use super::limit::DeckLoading;
use super::material::DeckMaterial;
use super::structure::Deck;
use crate::analysis::beam::{History, first_yield, warn_of_yield};
use crate::analysis::progress::Progress;
use crate::beam::Solution;
use crate::codes::HistorySource;
use crate::deck::DeckError;
use crate::model::{Combination, Moving, State, TrafficFactors};
use crate::notes::{Assumption, Notes};

/// Adds a combination's own first loading to the `histories` of the ribs, which have those of the
/// service combinations. With neither those nor short-term loads, every load acts once as well.
pub(super) fn add_first_loadings(
    deck: Deck,
    arrangements: &DeckArrangements,
    in_service: &DeckMaterial,
    histories: &mut [History],
    progress: &Progress,
    notes: &mut Notes,
) -> Result<(), DeckError> {
    let mut load = |arrangements: &DeckArrangements, source: HistorySource, notes: &mut Notes| {
        let loading =
            DeckLoading { deck, arrangements, material: in_service, acting: Acting::All, progress };
        for (span, keeper) in deck.spans().iter().zip(gather(loading, None, false)?.keepers) {
            let solutions: Vec<Solution> =
                keeper.kept.into_values().map(|outcome| outcome.forces.solution).collect();
            let beam = &in_service.beams[span.rib];
            warn_of_yield(solutions.iter().find_map(|solution| first_yield(beam, solution)), notes);
            histories[span.rib].add(&solutions, source);
        }
        Ok::<_, DeckError>(())
    };
    load(arrangements, HistorySource::ThisCombination, notes)?;

    let has_service = deck.model.combinations().iter().any(|other| other.state == State::Service);
    if has_service || arrangements.has_short_term() {
        return Ok(());
    }
    let combination = &arrangements.combination;
    notes.assume(Assumption::HistoryOfEveryCase { combination: combination.name.clone() });
    let every_case = Combination { factors: None, moving: None, ..combination.clone() };
    load(&DeckArrangements::new(deck, &every_case), HistorySource::EveryCase, notes)?;
    for traffic in 0..deck.model.traffic().len() {
        let moving =
            Some(Moving { traffic, factors: AS_GIVEN, short_term: TrafficFactors::default() });
        let with_traffic = Combination { moving, patterned: Vec::new(), ..every_case.clone() };
        load(&DeckArrangements::new(deck, &with_traffic), HistorySource::EveryCase, notes)?;
    }
    Ok(())
}

//! Some arrangements of a combination again, on the finer grids that its checks are held against.

use std::sync::Arc;

use super::arrangements::Acting;
use super::gathering::gather;
use super::limit::DeckLoading;
use super::response::{DeckCase, DeckCombination};
use super::structure::{Deck, DeckStructure};
use crate::analysis::progress::Progress;
use crate::basics::Extent;

/// However stiff the joints, the coarser of the two grids needs no more cells in a span than this.
const MOST_CELLS: usize = 160;
/// The finer of the two has no more cells in all than this, which bounds the memory.
const MOST_CELLS_IN_ALL: usize = 100_000;
/// The estimate of the strength in torsion drops at once where a member cracks, and a member that
/// sheds its load as it cracks stays at that moment. So one that comes this near counts as cracked.
const MOMENT_MARGIN: f64 = 1.02;

/// A deck under some arrangements of one combination, with each cell cut into equal parts.
pub(crate) struct RefinedDeck {
    structure: DeckStructure,
    response: DeckCombination,
}

/// The parts into which each cell must be cut before halving them tells how far out a result is.
///
/// Joints of stiffness k between members s apart hand over a torque within about √(G J/k)/s. While
/// the cells are longer than that, a force beside a bearing or a point load can stand still on
/// one halving and move on the next.
pub(crate) fn telling_parts(case: DeckCase) -> usize {
    let model = case.deck.model;
    let plan = &model.plan;
    let members = case.spans().filter(|span| span.span.number.is_some());
    let least_twisting = members
        .map(|span| span.kept.twist.peak(|station| -station.stiffness).station.stiffness)
        .fold(f64::INFINITY, f64::min);
    let handover = (least_twisting / plan.connection.step_stiffness()).sqrt() / plan.spacing;
    let longest_span = plan.spans().map(Extent::length).fold(0.0, f64::max);
    let cells = ((longest_span / handover).ceil() as usize).clamp(1, MOST_CELLS);
    cells.div_ceil(model.cells_per_span)
}

impl RefinedDeck {
    /// `None` if that grid is too large, or if some arrangement has no solution on it.
    pub(crate) fn new(case: DeckCase, parts: usize, chosen: &[usize]) -> Option<Self> {
        let given = case.response;
        // The size of a deck is limited so that its own cells can always be halved.
        if parts > 2 && parts * case.deck.grillage().cell_count() > MOST_CELLS_IN_ALL {
            return None;
        }
        let mut structure = case.deck.refined(parts).ok()?;
        structure.moment_margin = MOMENT_MARGIN;
        let deck = Deck { structure: &structure, ..case.deck };
        let arrangements = Arc::new(given.arrangements.chosen_on(case.deck, deck, chosen));
        let material = Arc::new(given.material.on_grid_of(deck));
        let brief = given.brief.as_ref().map(|brief| Arc::new(brief.on_grid_of(deck)));
        let loading = DeckLoading {
            deck,
            arrangements: &arrangements,
            material: &material,
            acting: Acting::Sustained,
            progress: &Progress::default(),
        };
        let mut gathered = gather(loading, brief.as_deref(), false).ok()?;
        let mut response = DeckCombination::new(
            &mut gathered,
            arrangements.clone(),
            material.clone(),
            brief.clone(),
        );
        for (span, coarse) in response.spans.iter_mut().zip(&given.spans) {
            span.response.history.clone_from(&coarse.response.history);
        }
        Some(Self { structure, response })
    }

    /// As a case like the `coarse` one from which it was made.
    pub(crate) fn case<'a>(&'a self, coarse: DeckCase<'a>) -> DeckCase<'a> {
        let deck = Deck { structure: &self.structure, ..coarse.deck };
        DeckCase { deck, response: &self.response, ..coarse }
    }
}

//! One span of a rib under one arrangement, as the checks of a beam take it.

use super::spans::RibSpan;
use super::structure::Deck;
use crate::analysis::beam::elastic::{self, ElasticPeak};
use crate::analysis::twist::TwistStation;
use crate::basics::Extent;
use crate::beam::{Load, MomentAt, Solution};
use crate::deck::{AppliedLoads, DeckLaws, DeckState, RibView};
use crate::section::Bending;

/// The forces of one span. Outside the reach of its checks, the rib has none.
#[derive(Debug, Clone)]
pub(crate) struct SpanForces {
    pub solution: Solution,
    pub twist: Vec<TwistStation>,
    /// What an uncracked deck would have. Their arrangement is not set.
    pub elastic_peaks: Vec<ElasticPeak>,
    /// The line loads that come straight on to it, if its shear is checked.
    pub loads: Vec<Load>,
    /// How many of those, from the first, are neither patterned nor traffic.
    pub fixed_count: usize,
}

/// A deck under one arrangement.
#[derive(Debug, Clone)]
pub(super) struct LoadedDeck {
    pub fixed: AppliedLoads,
    pub variable: AppliedLoads,
    /// Under `factor` times those loads.
    pub cracked: DeckState,
    pub factor: f64,
    pub elastic: DeckState,
}

/// A span's deflections and forces in one state.
pub(super) fn solution(deck: Deck, span: &RibSpan, laws: &DeckLaws, state: &DeckState) -> Solution {
    let view = RibView::new(deck.grillage(), span.rib, span.reach);
    Solution::of_stations(view.stations(laws, state), view.reactions(state))
}

impl LoadedDeck {
    /// Under a factor below 1, the forces are divided by it, and there are no deflections.
    pub(super) fn span(&self, deck: Deck, span: &RibSpan, laws: &DeckLaws) -> SpanForces {
        let view = RibView::new(deck.grillage(), span.rib, span.reach);
        let member = deck.member(span.rib);
        let scale = 1.0 / self.factor;
        let solved = solution(deck, span, laws, &self.cracked);

        let mut twist = Vec::new();
        for cell in RibView::new(deck.grillage(), span.rib, span.over).twists(&self.cracked) {
            let table = deck.twist_table(span.rib, cell.over.middle());
            let station = |x: f64, moment: f64, torque: f64| {
                table.station(x, scale * moment, scale * torque, cell.stiffness)
            };
            twist.push(station(cell.over.from, cell.moments.left, cell.torques.left));
            twist.push(station(cell.over.to, cell.moments.right, cell.torques.right));
        }
        let uncracked = solution(deck, span, &deck.structure.elastic_laws, &self.elastic);
        let greatest = |over: Extent, bending: Bending| {
            let moments = uncracked
                .across(over)
                .map(|station| MomentAt { x: station.x, moment: bending.sign() * station.moment });
            moments.min_by(|a, b| b.moment.total_cmp(&a.moment))
        };
        let [fixed, variable] = [&self.fixed, &self.variable].map(|loads| {
            if member.model.checks_shear { view.line_loads(loads) } else { Vec::new() }
        });
        SpanForces {
            solution: if self.factor < 1.0 { solved.forces_times(scale) } else { solved },
            twist,
            elastic_peaks: elastic::peaks_within(member, span.over, 0, greatest),
            fixed_count: fixed.len(),
            loads: [fixed, variable].concat(),
        }
    }
}

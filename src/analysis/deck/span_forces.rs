//! One span of a rib under one arrangement, as the checks of a beam take it.

use super::spans::RibSpan;
use super::structure::Deck;
use crate::analysis::beam::elastic::{self, ElasticPeak};
use crate::analysis::twist::TwistStation;
use crate::basics::{Extent, Position, Side};
use crate::beam::twist::AtCellEnds;
use crate::beam::{Load, MomentAt, Solution};
use crate::deck::{AppliedLoads, CellTwist, DeckLaws, DeckState, Grillage, RibView};
use crate::section::Bending;

/// Nodes that are closer than this, in m, are the same.
const ROUNDING: f64 = 1e-6;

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

/// Both ends of each of a span's cells on any `grillage`, with a `scale` on the forces.
///
/// Where cracking begins the estimate drops at once, while the torque takes some length to fall with
/// G J. No cell is short enough to show that, so the last uncracked node gets the cracked estimate.
pub(super) fn twists(
    deck: Deck,
    grillage: &Grillage,
    span: &RibSpan,
    state: &DeckState,
    scale: f64,
) -> Vec<TwistStation> {
    let cells: Vec<_> = RibView::new(grillage, span.rib, span.over).twists(state).collect();
    let table = |cell: &CellTwist| deck.twist_table(span.rib, cell.over.middle());
    let moment_scale = scale * deck.structure.moment_margin;
    let mut stations = Vec::with_capacity(2 * cells.len());
    for cell in &cells {
        let station = |x: f64, moment: f64, torque: f64| {
            table(cell).station(x, moment_scale * moment, scale * torque, cell.stiffness)
        };
        stations.push(station(cell.over.from, cell.moments.left, cell.torques.left));
        stations.push(station(cell.over.to, cell.moments.right, cell.torques.right));
    }
    for (index, cell) in cells.iter().enumerate() {
        let AtCellEnds { left, right } = cell.moments;
        for (x, near, far) in [(cell.over.from, left, right), (cell.over.to, right, left)] {
            let Some(moment) = table(cell).first_cracks(moment_scale * near, moment_scale * far)
            else {
                continue;
            };
            let cracked = table(cell).station(x, moment, 0.0, cell.stiffness).strength;
            // At an edge the torque may really jump, and the next cell's says nothing of this one's.
            let mut edges = span.points.iter().filter(|point| point.is_edge);
            let beyond = usize::from(edges.all(|edge| (edge.end.at.x - x).abs() > ROUNDING));
            let around = stations
                .iter_mut()
                .take(2 * index + 2 + beyond)
                .skip((2 * index).saturating_sub(beyond));
            for station in around.filter(|station| station.x == x && cracked < station.strength) {
                station.strength = cracked;
            }
        }
    }
    stations
}

impl SpanForces {
    /// That of the station on its side of a node, and otherwise of the last one before it.
    pub(super) fn torque_at(&self, at: Position) -> f64 {
        let passed = self.twist.partition_point(|station| at.is_past(station.x));
        let on_node = self.twist.get(passed).filter(|next| at.side == Side::Left && next.x == at.x);
        on_node.unwrap_or(&self.twist[passed.max(1) - 1]).torque
    }
}

impl LoadedDeck {
    /// Under a factor below 1, the forces are divided by it, and there are no deflections.
    pub(super) fn span(&self, deck: Deck, span: &RibSpan, laws: &DeckLaws) -> SpanForces {
        let view = RibView::new(deck.grillage(), span.rib, span.reach);
        let member = deck.member(span.rib);
        let scale = 1.0 / self.factor;
        let solved = solution(deck, span, laws, &self.cracked);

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
            twist: twists(deck, deck.grillage(), span, &self.cracked, scale),
            elastic_peaks: elastic::peaks_within(member, span.over, 0, greatest),
            fixed_count: fixed.len(),
            loads: [fixed, variable].concat(),
        }
    }
}

//! A bound on what the combinations of a beam may ask for, so that none exhausts the memory.

use crate::input::syntax::{Fault, Field};

/// Over all arrangements of all combinations. Each takes about 50 bytes.
const MOST_NODES: usize = 40_000_000;
/// Of a grid that refines itself, roughly.
const NODES_A_SPAN: usize = 100;
const NODES_AN_EDGE: usize = 6;

pub(super) struct Effort {
    spans: usize,
    /// The ends of loads and of stirrups, at which traffic is placed too.
    edges: usize,
    /// The nodes of one arrangement.
    nodes: usize,
    total: usize,
}

impl Effort {
    pub(super) fn new(spans: usize, cells: Option<&[usize]>, edges: usize, slices: usize) -> Self {
        let cells = cells.map_or(NODES_A_SPAN * spans, |counts| counts.iter().sum());
        Self { spans, edges, nodes: cells + NODES_AN_EDGE * (edges + slices), total: 0 }
    }

    /// Counts a combination, with that many patterns or with traffic.
    pub(super) fn add(
        &mut self,
        combination: Field,
        patterns: usize,
        has_traffic: bool,
    ) -> Result<(), Fault> {
        let arrangements = if has_traffic { 200 * self.spans + 8 * self.edges } else { patterns };
        self.total = self.total.saturating_add(arrangements.saturating_mul(self.nodes));
        if self.total <= MOST_NODES {
            return Ok(());
        }
        let cause = format!(
            "with this combination's {arrangements} arrangements of about {} nodes, the beam needs more than {MOST_NODES} in all",
            self.nodes
        );
        Err(combination.fault(cause, "give fewer spans, cells, loads or combinations in one model"))
    }
}

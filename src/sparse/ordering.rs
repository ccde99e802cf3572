//! An order of elimination with little fill, and the structure of the factor that it gives.

use faer::Side;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::{
    SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky,
};

use super::pattern::Pattern;

/// Up to this many unknowns, permuting each matrix costs more than the fill that it spares.
const MOST_UNORDERED: usize = 40;

/// The structure of a pattern's Cholesky factor, or `None` if there is no memory for it.
pub(super) fn analyse(pattern: &Pattern) -> Option<SymbolicCholesky<usize>> {
    let structure = pattern.structure.as_ref();
    let in_order = |ordering| {
        factorize_symbolic_cholesky(structure, Side::Upper, ordering, Default::default()).ok()
    };
    if pattern.size() <= MOST_UNORDERED {
        return in_order(SymmetricOrdering::Identity);
    }
    let order = minimum_degree_order(pattern)?;
    let mut inverse = vec![0; order.len()];
    for (place, &unknown) in order.iter().enumerate() {
        inverse[unknown] = place;
    }
    in_order(SymmetricOrdering::Custom(PermRef::new_checked(&order, &inverse, order.len())))
}

/// Approximate minimum degree on the graph of nodes, which is ten times smaller than that of the
/// unknowns. A node is a run of unknowns whose columns differ only by one another.
fn minimum_degree_order(pattern: &Pattern) -> Option<Vec<usize>> {
    let mut first_unknowns = Vec::new();
    let mut node_of = Vec::with_capacity(pattern.size());
    for column in 0..pattern.size() {
        let rows = pattern.column(column);
        if column == 0 || rows[..rows.len() - 1] != *pattern.column(column - 1) {
            first_unknowns.push(column);
        }
        node_of.push(first_unknowns.len() - 1);
    }

    let mut starts = vec![0];
    let mut neighbours = Vec::new();
    for &first in &first_unknowns {
        for same_node in pattern.column(first).chunk_by(|&a, &b| node_of[a] == node_of[b]) {
            neighbours.push(node_of[same_node[0]]);
        }
        starts.push(neighbours.len());
    }
    let count = first_unknowns.len();
    let graph = SymbolicSparseColMatRef::new_checked(count, count, &starts, None, &neighbours);

    let mut order = vec![0; count];
    let mut inverse = vec![0; count];
    let mut scratch =
        MemBuffer::try_new(amd::order_scratch::<usize>(count, neighbours.len())).ok()?;
    amd::order(&mut order, &mut inverse, graph, Default::default(), MemStack::new(&mut scratch))
        .ok()?;
    first_unknowns.push(pattern.size());
    let unknowns_of = |node: usize| first_unknowns[node]..first_unknowns[node + 1];
    Some(order.into_iter().flat_map(unknowns_of).collect())
}

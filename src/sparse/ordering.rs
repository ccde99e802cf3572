//! An order of elimination with little fill, and the structure of the factor that it gives.

use faer::Side;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::{
    SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky,
};

use super::Pattern;

/// Up to this many unknowns, permuting each matrix costs more than the fill that it spares.
const SMALL: usize = 40;

/// `None` if there is no memory for it.
pub(super) fn analyse(pattern: &Pattern) -> Option<SymbolicCholesky<usize>> {
    let with = |ordering| {
        factorize_symbolic_cholesky(
            pattern.structure.as_ref(),
            Side::Upper,
            ordering,
            Default::default(),
        )
        .ok()
    };
    if pattern.size() <= SMALL {
        return with(SymmetricOrdering::Identity);
    }
    let order = by_nodes(pattern)?;
    let mut inverse = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, &unknown)| inverse[unknown] = place);
    with(SymmetricOrdering::Custom(PermRef::new_checked(&order, &inverse, order.len())))
}

/// Approximate minimum degree on the graph of nodes, which is ten times smaller than that of the
/// unknowns. A node is a run of unknowns whose columns differ only by one another.
fn by_nodes(pattern: &Pattern) -> Option<Vec<usize>> {
    let (mut firsts, mut nodes) = (Vec::new(), Vec::with_capacity(pattern.size()));
    for column in 0..pattern.size() {
        let rows = pattern.column(column);
        if column == 0 || rows[..rows.len() - 1] != *pattern.column(column - 1) {
            firsts.push(column);
        }
        nodes.push(firsts.len() - 1);
    }
    let (count, mut starts, mut rows) = (firsts.len(), vec![0], Vec::new());
    for &first in &firsts {
        rows.extend(
            pattern
                .column(first)
                .chunk_by(|&a, &b| nodes[a] == nodes[b])
                .map(|same| nodes[same[0]]),
        );
        starts.push(rows.len());
    }
    let (mut order, mut inverse) = (vec![0; count], vec![0; count]);
    let mut scratch = MemBuffer::try_new(amd::order_scratch::<usize>(count, rows.len())).ok()?;
    let graph = SymbolicSparseColMatRef::new_checked(count, count, &starts, None, &rows);
    amd::order(&mut order, &mut inverse, graph, Default::default(), MemStack::new(&mut scratch))
        .ok()?;
    firsts.push(pattern.size());
    Some(order.into_iter().flat_map(|node| firsts[node]..firsts[node + 1]).collect())
}

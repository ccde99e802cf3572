//! The sets of spans on which a patterned load is placed.

/// With patterned load on more spans than this, not every arrangement is tried.
pub(crate) const MOST_SPANS_FOR_ALL: usize = 6;

/// The number of sets that [`sets`] gives for so many spans, without those that are adverse elastically.
pub(crate) fn count(spans: usize) -> usize {
    if spans <= MOST_SPANS_FOR_ALL { 1 << spans } else { 4 + 2 * (spans - 1) }
}

/// Every set of the spans or, if they are many: all, none, alternate spans, and each two adjacent
/// spans with and without the alternate ones beyond them. The first set is all the spans.
pub(crate) fn sets(spans: &[usize]) -> Vec<Vec<usize>> {
    let those = |is_loaded: &dyn Fn(usize) -> bool| -> Vec<usize> {
        (0..spans.len()).filter(|&index| is_loaded(index)).map(|index| spans[index]).collect()
    };
    if spans.len() <= MOST_SPANS_FOR_ALL {
        let masks = (0..count(spans.len())).rev();
        return masks.map(|mask| those(&|index| mask >> index & 1 == 1)).collect();
    }
    let mut sets = vec![
        spans.to_vec(),
        Vec::new(),
        those(&|index| index % 2 == 0),
        those(&|index| index % 2 == 1),
    ];
    for left in 0..spans.len() - 1 {
        let right = left + 1;
        sets.push(those(&|index| index == left || index == right));
        sets.push(those(&|index| {
            if index <= left { (left - index) % 2 == 0 } else { (index - right) % 2 == 0 }
        }));
    }
    sets
}

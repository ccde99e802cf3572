//! The closed cells of a girder's section.

use crate::box_girder::girder::Girder;

/// The indices of the plates that bound a cell. Cantilevers do not, nor does a slab that only joins
/// two boxes.
pub(super) fn walls(girder: &Girder) -> Vec<usize> {
    (0..girder.plates.len()).filter(|&plate| has_way_round(girder, plate)).collect()
}

/// Whether the other plates lead from one joint of a plate to its other.
fn has_way_round(girder: &Girder, plate: usize) -> bool {
    let [start, goal] = girder.plates[plate].joints;
    let mut is_reached = vec![false; girder.joints.len()];
    is_reached[start] = true;
    let mut to_leave = vec![start];
    while let Some(joint) = to_leave.pop() {
        for (index, other) in girder.plates.iter().enumerate() {
            if index == plate || !other.joints.contains(&joint) {
                continue;
            }
            for end in other.joints {
                if !is_reached[end] {
                    is_reached[end] = true;
                    to_leave.push(end);
                }
            }
        }
    }
    is_reached[goal]
}

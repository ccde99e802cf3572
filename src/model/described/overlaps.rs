//! Top bars of two bearings that meet in the bay between them.

use super::description::Description;
use crate::basics::Side;
use crate::section::Bending;

impl Description {
    /// The bays of a beam in which the two sets would lie side by side with too little room. The
    /// check of fit sees only the set that counts.
    pub(super) fn bays_with_crowded_tops(&self) -> impl Iterator<Item = usize> {
        let stirrup = self.stirrups.iter().map(|zone| zone.diameter).fold(0.0, f64::max);
        let is_crowded = move |&bay: &usize| {
            let [left, right] = [&self.sets.top[bay], &self.sets.top[bay + 1]];
            let ends = left.groups.iter().map(|group| group.cuts[Side::Right].unwrap_or(f64::MAX));
            let starts =
                right.groups.iter().map(|group| group.cuts[Side::Left].unwrap_or(f64::MIN));
            let end = ends.fold(f64::MIN, f64::max);
            let start = starts.fold(f64::MAX, f64::min);
            let meeting = left
                .groups
                .iter()
                .filter(|group| group.cuts.right.is_none_or(|x| x > start))
                .chain(right.groups.iter().filter(|group| group.cuts.left.is_none_or(|x| x < end)));
            let count: usize = meeting.clone().filter_map(|group| group.notation.count).sum();
            let largest = meeting.map(|group| group.diameter()).fold(0.0, f64::max);
            start < end
                && count > self.section.bar_space(Bending::Hogging, largest, stirrup).capacity
        };
        (0..self.bearings.all.len() - 1).filter(is_crowded)
    }
}

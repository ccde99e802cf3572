//! A solution cut down to the few stations that its forces and its peaks need.

use super::solution::{Solution, Station};
use crate::basics::is_straight;

/// Neighbours that differ by less than this share are level, and the first is named as a peak.
const LEVEL: f64 = 1e-9;

impl Solution {
    /// The same moments and shears everywhere, and the same peaks of deflection, from a tenth of
    /// the stations. Deformations mean nothing between those. The rising `edges` keep theirs.
    pub(crate) fn outline(&self, edges: &[f64]) -> Self {
        let stations = self.stations();
        let mut kept = vec![stations[0]];
        let mut edges = edges.iter().copied().peekable();
        for [before, station, after] in stations.array_windows() {
            while edges.next_if(|&edge| edge <= before.x).is_some() {}
            let is_needed = edges.peek().is_some_and(|&edge| edge < after.x)
                || before.x == station.x
                || station.x == after.x
                || !is_shear_straight(&kept[kept.len() - 1], station, after)
                || (before.moment < 0.0) != (station.moment < 0.0)
                || (station.moment < 0.0) != (after.moment < 0.0)
                || turns(before.moment, station.moment, after.moment)
                || turns(before.deflection, station.deflection, after.deflection);
            if is_needed {
                kept.push(*station);
            }
        }
        kept.push(stations[stations.len() - 1]);
        kept.shrink_to_fit();
        self.with_stations(kept)
    }
}

/// Where it is, the moment is the parabola by which a solution is read between its stations.
fn is_shear_straight(left: &Station, middle: &Station, right: &Station) -> bool {
    is_straight([left, middle, right].map(|station| [station.x, station.shear]))
}

fn turns(before: f64, value: f64, after: f64) -> bool {
    (value - before) * (after - value) < 0.0 || (after - value).abs() < LEVEL * value.abs()
}

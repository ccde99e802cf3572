//! The places of some lanes, which may not overlap, that give the greatest sum.
//!
//! It is dynamic programming from one kerb to the other. A *set* says how many lanes of each kind
//! have been placed, as the digits of one number.

/// Lanes that carry the same load.
#[derive(Debug, Clone, Copy)]
struct LaneKind {
    /// The first of them, among all the lanes.
    first: usize,
    count: usize,
    /// What one of them adds to the number of a set.
    unit: usize,
}

/// The lanes of a carriageway, and the centres that are tried for them.
#[derive(Debug, Clone)]
pub(super) struct Packing {
    kinds: Vec<LaneKind>,
    /// For each centre: how many centres leave room for a lane before it.
    room: Vec<usize>,
    set_count: usize,
    /// The sets of no lane, of the first, of the first two, and so on.
    allowed: Vec<usize>,
}

/// One lane at one centre.
#[derive(Debug, Clone, Copy)]
pub(super) struct PackedLane {
    pub lane: usize,
    pub centre: usize,
}

/// Some lanes in their places, with their sum.
pub(super) struct Packed {
    pub sum: f64,
    pub lanes: Vec<PackedLane>,
}

impl Packing {
    /// `centres` rise.
    pub(super) fn new<L: PartialEq>(lanes: &[L], centres: &[f64], width: f64) -> Self {
        let mut kinds = Vec::new();
        let mut allowed = vec![0];
        let mut set_count = 1;
        for alike in lanes.chunk_by(|a, b| a == b) {
            kinds.push(LaneKind { first: allowed.len() - 1, count: alike.len(), unit: set_count });
            for _ in alike {
                allowed.push(allowed[allowed.len() - 1] + set_count);
            }
            set_count *= alike.len() + 1;
        }
        let room = |centre: &f64| centres.partition_point(|other| other + width <= centre + 1e-6);
        Self { kinds, room: centres.iter().map(room).collect(), set_count, allowed }
    }

    /// `gain` is what a lane adds at a centre, and `total` makes the effect of so many lanes of
    /// their sum.
    pub(super) fn best(
        &self,
        gain: impl Fn(PackedLane) -> f64,
        total: impl Fn(usize, f64) -> f64,
    ) -> Packed {
        // best[i][set]: the greatest sum of a set on the first i centres.
        let mut best = vec![f64::NEG_INFINITY; self.set_count * (self.room.len() + 1)];
        let mut added: Vec<Option<u8>> = vec![None; best.len()];
        let at = |centres: usize, set: usize| centres * self.set_count + set;
        best[0] = 0.0;
        for (centre, &room) in self.room.iter().enumerate() {
            best.copy_within(at(centre, 0)..at(centre + 1, 0), at(centre + 1, 0));
            for (index, kind) in self.kinds.iter().enumerate() {
                let gain = gain(PackedLane { lane: kind.first, centre });
                let period = kind.unit * (kind.count + 1);
                for start in (0..self.set_count).step_by(period) {
                    for set in start + kind.unit..start + period {
                        let sum = best[at(room, set - kind.unit)] + gain;
                        if sum - 1e-9 * sum.abs() > best[at(centre + 1, set)] {
                            best[at(centre + 1, set)] = sum;
                            added[at(centre + 1, set)] = Some(index as u8);
                        }
                    }
                }
            }
        }

        let mut centres = self.room.len();
        let mut set = 0;
        let mut sum = total(0, 0.0);
        for (count, &allowed) in self.allowed.iter().enumerate().skip(1) {
            let found = total(count, best[at(centres, allowed)]);
            if found > sum * (1.0 + 1e-9) {
                sum = found;
                set = allowed;
            }
        }
        let mut lanes = Vec::new();
        while set != 0 {
            let centre = centres - 1;
            let Some(kind) = added[at(centres, set)].map(|index| self.kinds[usize::from(index)])
            else {
                centres = centre;
                continue;
            };
            set -= kind.unit;
            lanes
                .push(PackedLane { lane: kind.first + set / kind.unit % (kind.count + 1), centre });
            centres = self.room[centre];
        }
        lanes.sort_by_key(|packed| packed.lane);
        Packed { sum, lanes }
    }
}
